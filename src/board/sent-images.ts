import type { Image, WhenImage } from '../compiler/image.ts';
import { MAX_WHENS } from '../language/limits.ts';
import type { NumberedImage } from './requests.ts';

/** Stands for a program that the board had saved before this computer met it. */
export const SAVED_IMAGE: Image = { bytes: new Uint8Array(), cellCount: 0, layout: '' };

/** The ids from here up are for `when` stacks, which take a row of them. */
const FIRST_WHEN_ID = 192;
const ID_COUNT = 256;

const isSameCode = (one: Image | undefined, other: Image): boolean =>
  one?.layout === other.layout && one.bytes.join() === other.bytes.join();

/** The board knows an image by a number of one byte, which is used again once the board has no use for it. */
export class SentImages {
  /** What was last delivered for each wand and for the `when` stacks, which the button may start again at any time. */
  readonly kept: { first?: NumberedImage; second?: NumberedImage; whens?: NumberedImage } = {};
  runningIds: readonly number[] = [];
  private readonly images = new Map<number, Image>();
  private lastId = 0;
  private lastWhenId = FIRST_WHEN_ID;

  add(image: Image): NumberedImage {
    do this.lastId = (this.lastId % (FIRST_WHEN_ID - 1)) + 1;
    while (this.isTaken(this.lastId));
    this.images.set(this.lastId, image);
    return { id: this.lastId, image };
  }

  /** The same code gets the same id, by which the board knows to let them watch on. */
  addWhens(whens: readonly WhenImage[]): NumberedImage | undefined {
    const [image] = whens;
    if (!image) return undefined;
    const { whens: kept } = this.kept;
    const id = kept && isSameCode(kept.image, image) ? kept.id : this.nextWhenId();
    for (const [place, when] of whens.entries()) this.images.set(id + place, when);
    return { id, image };
  }

  /** Whatever the board still holds is from now on only SAVED_IMAGE. */
  forget(): void {
    this.images.clear();
    this.kept.first = this.kept.second = this.kept.whens = undefined;
  }

  imageOf(id: number): Image {
    return this.images.get(id) ?? SAVED_IMAGE;
  }

  private isTaken(id: number): boolean {
    return this.runningIds.includes(id) || Object.values(this.kept).some((kept) => kept?.id === id);
  }

  private nextWhenId(): number {
    do this.lastWhenId = (this.lastWhenId + MAX_WHENS) % ID_COUNT || FIRST_WHEN_ID;
    while (this.isTaken(this.lastWhenId));
    return this.lastWhenId;
  }
}
