import type { Image } from '../compiler/image.ts';
import type { Numbered } from './requests.ts';

/** Stands for a program that the board had saved before this computer met it. */
export const SAVED_IMAGE: Image = { bytes: new Uint8Array(), cellCount: 0, layout: '' };

const LAST_ID = 255;

/** The board knows an image by a number of one byte. */
export class SentImages {
  /** What each wand last delivered, which the button may start again at any time. */
  readonly wands: { first?: Numbered; second?: Numbered } = {};
  private readonly images = new Map<number, Image>();
  private lastId = 0;

  add(image: Image, running: readonly Image[]): Numbered {
    const kept = [this.wands.first?.id, this.wands.second?.id];
    const isTaken = (id: number): boolean =>
      kept.includes(id) ||
      (this.imageOf(id) !== image && running.some((other) => other === this.images.get(id)));
    let tries = 0;
    do this.lastId = (this.lastId % LAST_ID) + 1;
    while (isTaken(this.lastId) && ++tries < LAST_ID);
    this.images.set(this.lastId, image);
    return { id: this.lastId, image };
  }

  imageOf(id: number): Image {
    return this.images.get(id) ?? SAVED_IMAGE;
  }
}
