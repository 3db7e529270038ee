import './palette-buttons.css';
import { effect, signal, untracked } from '@preact/signals';
import type { WorkspaceSvg } from 'blockly/core';
import { devicesOf } from '../../language/body.ts';
import type { Program } from '../../language/program/program.ts';
import type { Category } from '../../parts/shared/word.ts';
import { languageCode } from '../i18n/translate.ts';
import type { Studio } from '../studio/studio.ts';
import { DOUBLE_CLICK_TIME } from '../ui/double-click.ts';
import type { Plugged } from './categories.ts';
import { BlockExtras } from './extras.ts';
import { BlockNotes } from './notes/notes.ts';
import { type PaletteControls, paletteOf, unlessTaken } from './palette.ts';

const GAP = 16;
/** In milliseconds. */
const TYPING_PAUSE = 600;

/** Keeps the open category's blocks in the workspace's flyout, as the program gains and loses names and parts. */
export function keepPaletteFilled(studio: Studio, workspace: WorkspaceSvg, addLogger: () => void): void {
  let shown:
    | { readonly category: Category; readonly language: string; readonly contents: string }
    | undefined;
  let plugged: Plugged = [];
  const { paletteTrim } = studio.get(BlockExtras);
  let lastAdded = Number.NEGATIVE_INFINITY;

  const controls: PaletteControls = {
    pagesTurned: signal(0),
    makeComposition: (make) => (studio.get(BlockExtras).compositionRequest.value = { make }),
    addLogger() {
      if (performance.now() - lastAdded > DOUBLE_CLICK_TIME) addLogger();
      lastAdded = performance.now();
    },
  };
  // Blockly presses a button whenever a pointer is lifted over it, even one that was scrolling the palette.
  let isEndOfDrag = false;
  studio.listen('pointerup', () => (isEndOfDrag = workspace.isDragging()));
  studio.listen('keydown', () => (isEndOfDrag = false));

  function fill(category: Category, now: Program): void {
    const all = paletteOf(category, now, controls, plugged);
    const contents = (paletteTrim.peek()?.(all) ?? all).map((offered) => {
      const entry = unlessTaken(offered, now);
      if (typeof entry === 'string') return { kind: 'label', text: entry, gap: 8 };
      if ('type' in entry) return { kind: 'block', gap: GAP, ...entry };
      workspace.registerButtonCallback(entry.label, () => isEndOfDrag || entry.act());
      return { kind: 'button', text: entry.label, callbackkey: entry.label, gap: GAP };
    });
    const before = shown;
    shown = { category, language: languageCode.peek(), contents: JSON.stringify(contents) };
    if (shown.contents === before?.contents && shown.language === before.language) return;
    untracked(() => {
      workspace.updateToolbox({ kind: 'flyoutToolbox', contents });
      if (category !== before?.category) workspace.getFlyout()?.scrollToStart();
      studio.get(BlockNotes).move();
    });
  }

  effect(() => {
    const [category, now] = [studio.tools.openCategory.value, studio.project.program.value];
    controls.pagesTurned.value;
    paletteTrim.value;
    // Trying a block under More plugs its part in, and the block must not vanish from under the wand.
    const isTrying =
      category === 'more' && shown?.category === 'more' && studio.tools.chosen.peek() !== 'arrow';
    plugged = devicesOf(studio.runtime.facing.value.kit.value)
      .map(({ kind }) => kind)
      .filter((kind) => !isTrying || plugged.includes(kind));
    const isOther = languageCode.value !== shown?.language || category !== shown.category;
    if (studio.view.value === 'blocks' || isOther) return fill(category, now);
    // Each letter of a new name would otherwise redraw all of My Blocks.
    const timer = setTimeout(() => fill(category, now), TYPING_PAUSE);
    return () => clearTimeout(timer);
  });
}
