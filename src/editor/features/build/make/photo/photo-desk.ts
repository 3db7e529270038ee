import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { pictureKey } from '../../../../../invention/format/pictures.ts';
import { matSizeOf } from '../../../../../invention/invention.ts';
import { writeProject } from '../../../../../project/project-text.ts';
import { MAX_PROJECT_BYTES, tooBig } from '../../../../../project/refusal.ts';
import { t } from '../../../../i18n/translate.ts';
import type { Studio } from '../../../../studio/studio.ts';
import { addPiece } from '../../edits/pieces.ts';
import { Builder } from '../../state/builder.ts';
import { photoPieces } from '../geometry/decals.ts';
import type { Region } from '../geometry/regions.ts';
import { addAll, named } from '../shared/adding.ts';
import { correctedCut, firstCut, type Mark } from './cut-out.ts';
import { type Photo, pictureIn, readPhoto } from './picture-file.ts';

/** Of the mat's height, as far as it shows. */
const DRAWING_SHARE = 0.5;

/** The photo that is being cut out. It waits here if its window is closed, and is never stored whole. */
export class PhotoDesk {
  readonly photo: Signal<Photo | undefined> = signal(undefined);
  readonly more: Signal<number> = signal(0);
  readonly marks: Signal<readonly Mark[]> = signal([]);
  readonly brush: Signal<Mark['brush']> = signal('keep');
  readonly trouble: Signal<string | undefined> = signal(undefined);
  readonly isReading: Signal<boolean> = signal(false);
  private readonly uncorrected = computed(() =>
    this.photo.value ? firstCut(this.photo.value.strength, this.more.value) : [],
  );
  readonly cuts: ReadonlySignal<Region[]> = computed(() =>
    this.photo.value ? correctedCut(this.uncorrected.value, this.marks.value, this.photo.value.strength) : [],
  );

  constructor(private readonly studio: Studio) {}

  take(photo: Photo | undefined): void {
    batch(() => {
      this.photo.value = photo;
      this.more.value = 0;
      this.marks.value = [];
      this.brush.value = 'keep';
      this.trouble.value = undefined;
    });
  }

  undo(): void {
    this.marks.value = this.marks.peek().slice(0, -1);
  }

  async read(file: File | undefined): Promise<void> {
    if (!file || this.isReading.peek()) return;
    this.isReading.value = true;
    const photo = await readPhoto(file).catch(() => 'notPicture' as const);
    this.isReading.value = false;
    if (typeof photo === 'string') this.trouble.value = t(`make.photo.faults.${photo}`, { name: file.name });
    else this.take(photo);
  }

  /** Puts the pieces on the mat, with the Arrow in hand. */
  cutOut(): void {
    const builder = this.studio.get(Builder);
    const [photo, invention] = [this.photo.peek(), builder.invention.peek()];
    if (!photo) return;
    const cuts = this.cuts.peek().map((region) => {
      const url = pictureIn(photo, region);
      return { region, url, id: pictureKey(url) };
    });
    const size = (Math.min(...matSizeOf(invention)) * DRAWING_SHARE) / builder.camera.zoom.peek();
    const pieces = photoPieces(cuts, builder.camera.middle.peek(), Math.max(60, size)).map((piece) =>
      named(t('make.photo.piece'), piece),
    );
    const pictures = Object.fromEntries(cuts.map(({ id, url }) => [id, url]));
    const after = { ...pieces.reduce(addPiece, invention), pictures: { ...invention.pictures, ...pictures } };
    if (
      new Blob([writeProject({ ...this.studio.project.history.present.peek(), invention: after })]).size >
      MAX_PROJECT_BYTES
    ) {
      this.trouble.value = t('make.photo.faults.tooBig', { megabytes: tooBig(MAX_PROJECT_BYTES).megabytes });
      return;
    }
    builder.choose(undefined);
    const name = addAll(builder, pieces, pictures);
    if (!name) return;
    builder.selected.value = { kind: 'piece', name };
    this.take(undefined);
  }
}
