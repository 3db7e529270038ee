import { clamp } from '../../../../parts/shared/word.ts';
import { endOf, erase, type Note, noteAt, place, replace } from '../model/melody.ts';
import { pitchAt, rowOf } from '../model/piano.ts';
import { followDrag, pointOf, type SheetPoint } from '../window/drag.ts';
import type { Pen } from './pen.ts';

/** In rows. A note that is dragged sideways keeps its pitch, however the hand wavers. */
const WAVER = 0.36;

/** A press on the paper makes a note and stretches it. One on a note moves it, stretches it or rubs it out. */
export function pressRoll(press: PointerEvent, sheet: HTMLElement, pen: Pen): void {
  if (press.button !== 0 || !press.isPrimary || !(press.target instanceof Element)) return;
  const { steps, openComposition } = pen;
  const from = pointOf(press, sheet);
  const stepAt = ({ x }: SheetPoint): number => clamp(Math.floor(x), [0, steps.length - 1]);
  const old = press.target.closest('.roll-note') ? noteAt(steps, stepAt(from)) : undefined;
  const isOnEnd = !!press.target.closest('.roll-note-end');
  const first: Note = old ?? { start: stepAt(from), length: 1, pitch: pitchAt(from.y) };
  // A finger on the paper may be about to scroll it, so its note waits until it is lifted or goes sideways.
  let isWaiting = !old && press.pointerType !== 'mouse';

  let note = first;
  let isStretching: boolean | undefined = old ? undefined : true;
  const result = (): typeof steps => (old ? replace(steps, old, note) : place(steps, note));
  const show = (): void => {
    openComposition.draft.value = { kind: 'melody', steps: result() };
  };
  const dragged = (to: SheetPoint): Note => {
    isStretching ??= isOnEnd && Math.abs(to.x - from.x) >= Math.abs(to.y - from.y) / 2;
    if (isStretching) {
      const start = old ? first.start : Math.min(first.start, stepAt(to));
      return { ...first, start, length: Math.max(first.start, stepAt(to)) - start + 1 };
    }
    const rows = to.y - from.y;
    return {
      ...first,
      start: clamp(first.start + Math.round(to.x - from.x), [0, steps.length - first.length]),
      pitch: Math.abs(rows) < WAVER ? first.pitch : pitchAt(rowOf(first.pitch) + 0.5 + rows),
    };
  };

  if (!isWaiting) {
    pen.hear(note.pitch);
    if (!old) show();
  }
  followDrag(press, sheet, {
    move(to) {
      const before = note;
      note = dragged(to);
      if (JSON.stringify(note) === JSON.stringify(before)) return;
      if (isWaiting || note.pitch !== before.pitch) pen.hear(note.pitch);
      isWaiting = false;
      show();
    },
    finish(hasMoved) {
      if (isWaiting) pen.hear(note.pitch);
      if (old && !hasMoved) pen.write(erase(steps, old), { step: old.start, pitch: old.pitch }, undefined);
      else pen.write(result(), { step: endOf(note), pitch: note.pitch }, note);
    },
    cancel: () => (openComposition.draft.value = undefined),
  });
}
