import { effect, signal } from '@preact/signals';
import { devicesOf } from '../../../../language/body.ts';
import { CATEGORIES } from '../../../../parts/shared/word.ts';
import { BlockExtras } from '../../../blocks/extras.ts';
import { type PaletteEntry, paletteOf } from '../../../blocks/palette.ts';
import type { Shape } from '../../../blocks/shape.ts';
import type { Studio } from '../../../studio/studio.ts';
import type { Lesson } from '../format/lesson.ts';
import { blockNameOf } from '../format/trim.ts';

const MADE_BY: Readonly<Record<string, string>> = {
  procedure: 'name',
  local: 'name',
  variable: 'global',
  setter: 'global',
  column: 'columns',
  constant: 'constants',
};

/** What a `palette:` line calls a block. */
export function nameOfShape(shape: Shape): string {
  if (shape.kind === 'word' || shape.kind === 'operator') return blockNameOf(shape.name);
  if (shape.kind === 'declaration') return shape.keyword;
  const kind = shape.kind === 'use' ? shape.of : shape.kind;
  return MADE_BY[kind] ?? kind;
}

export function nameOfEntry(entry: Exclude<PaletteEntry, string>): string | undefined {
  return 'type' in entry ? nameOfShape(entry.extraState) : entry.makes;
}

/** A heading stays only if something under it does. */
export function trimmed(entries: readonly PaletteEntry[], names: readonly string[]): PaletteEntry[] {
  const isOffered = (entry: PaletteEntry | undefined): boolean =>
    typeof entry === 'object' && names.includes(nameOfEntry(entry) ?? '');
  // A button that makes nothing of its own, such as one that turns a page of names, goes with the block after it.
  const isHelper = (entry: PaletteEntry): boolean => typeof entry === 'object' && !nameOfEntry(entry);
  return entries
    .filter((entry, at) => typeof entry === 'string' || isOffered(isHelper(entry) ? entries[at + 1] : entry))
    .filter((entry, at, kept) => typeof entry !== 'string' || typeof kept[at + 1] === 'object');
}

/** Offers only the lesson's blocks and parts. Returns the way to offer them all again. */
export function trimFor(studio: Studio, { palette, tray }: Lesson): () => void {
  const { project, runtime, tools } = studio;
  const controls = { pagesTurned: signal(0), makeComposition: (): void => {}, addLogger: (): void => {} };
  const stop = effect(() => {
    if (!palette) return;
    const plugged = devicesOf(runtime.facing.value.kit.value).map(({ kind }) => kind);
    const categories = CATEGORIES.filter(
      (category) =>
        trimmed(paletteOf(category, project.program.value, controls, plugged), palette).length > 0,
    );
    tools.offeredCategories.value = categories;
    if (categories[0] && !categories.includes(tools.openCategory.value))
      tools.openCategory.value = categories[0];
  });
  const { paletteTrim } = studio.get(BlockExtras);
  paletteTrim.value = palette && ((entries) => trimmed(entries, palette));
  tools.offeredParts.value = tray;
  return () => {
    stop();
    paletteTrim.value = tools.offeredParts.value = undefined;
    tools.offeredCategories.value = CATEGORIES;
  };
}
