import { effect } from '@preact/signals';
import { Pointer as Hand } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { BlockEditor } from '../../../blocks/editor.ts';
import { useStudio } from '../../../studio/context.ts';
import { Panes } from '../../../studio/panes.ts';
import { afterDrawing, type Target, targetFor } from './targets.ts';
import type { Tour } from './tour.ts';

const TOOL_CHANGES = { subtree: true, childList: true, attributeFilter: ['aria-pressed'] };

/** The nearest part of the page that scrolls it. */
function frameOf({ element, frame }: Target): DOMRect | undefined {
  if (frame) return frame();
  let around = element.parentElement;
  while (around && !getComputedStyle(around).overflow.includes('auto')) around = around.parentElement;
  return around?.getBoundingClientRect();
}

/** What can be seen of a target, if that is enough to press. */
function boxOf(target: Target): DOMRect | undefined {
  const box = target.onMat?.box ?? target.element.getBoundingClientRect();
  const frame = frameOf(target) ?? box;
  const [left, top] = [Math.max(box.left, frame.left), Math.max(box.top, frame.top)];
  const [width, height] = [Math.min(box.right, frame.right) - left, Math.min(box.bottom, frame.bottom) - top];
  return Math.min(width, height) >= 16 ? new DOMRect(left, top, width, height) : undefined;
}

/** A ring and a hand on a place. They follow it by events alone, and take no presses. */
export function Pointer({ tour }: { tour: Tour }): JSX.Element | null {
  const studio = useStudio();
  const { element, isBuilding, project, roomView, tools, view } = studio;
  const { place } = tour;
  const asks = tour.asks.value;
  const editor = studio.get(BlockEditor);
  const panes = studio.get(Panes);
  const ring = useRef<HTMLDivElement>(null);
  const arrow = useRef<HTMLSpanElement>(null);

  useLayoutEffect(() => {
    if (!place) return undefined;
    const stopping = new AbortController();
    const { signal } = stopping;
    let target: Target | undefined;
    let isDue = false;

    const update = (): void => {
      isDue = false;
      if (signal.aborted || !ring.current) return;
      const before = target?.element;
      target = targetFor(studio, place);
      if (target && target.element !== before && !editor.isBusy) target.reveal();
      if (target?.isChosen) tour.noteChosen(place);
      // Build comes late, and its mat is zoomed and slid by a transform.
      for (const part of element.querySelectorAll('.build-room')) changes.observe(part, TOOL_CHANGES);
      for (const part of element.querySelectorAll('[data-place="millimetres"]'))
        changes.observe(part, { attributes: true });
      // What the child has scrolled away is not pulled back. The button that brings it back is pointed at.
      const box = target && (boxOf(target) ?? element.querySelector('.lesson-show')?.getBoundingClientRect());
      ring.current.hidden = !box || editor.isBusy;
      for (const side of ['left', 'top', 'width', 'height'] as const)
        ring.current.style[side] = `${box?.[side] ?? 0}px`;
      ring.current.dataset.isOnMat = String(!!target?.onMat);
      if (!arrow.current) return;
      const { x = 0, y = 0 } = target?.onMat?.drag ?? {};
      arrow.current.hidden = !x && !y;
      Object.assign(arrow.current.style, {
        width: `${Math.hypot(x, y)}px`,
        rotate: `${Math.atan2(y, x)}rad`,
      });
    };
    function updateSoon(): void {
      if (!isDue) afterDrawing(update);
      isDue = true;
    }
    function notePress(event: Event): void {
      if (!target?.isOnTheWay && target?.element.contains(event.target as Node)) tour.notePress();
    }

    const stopFollowing = effect(() => {
      void [
        tools.openCategory.value,
        view.value,
        roomView.isShown.value,
        panes.showsTable.value,
        panes.compact.value,
        studio.dock.shownTab.value,
        isBuilding.value,
        project.setup.value,
      ];
      updateSoon();
    });
    const resizes = new ResizeObserver(updateSoon);
    for (const part of element.querySelectorAll('.rooms > *, .workspace, .mat')) resizes.observe(part);
    // Blockly scrolls and drags by transforms, and the text view and the table's tabs come a moment late.
    const changes = new MutationObserver(updateSoon);
    for (const part of element.querySelectorAll('.workspace, .text-room, .table-top'))
      changes.observe(part, { subtree: true, childList: true, attributeFilter: ['transform'] });
    for (const type of ['scroll', 'pointerup'])
      window.addEventListener(type, updateSoon, { capture: true, signal });
    for (const type of ['click', 'input'])
      window.addEventListener(type, notePress, { capture: true, signal });
    return () => {
      stopping.abort();
      stopFollowing();
      resizes.disconnect();
      changes.disconnect();
    };
  }, [place, asks]);

  if (!place) return null;
  return (
    <div key={`${JSON.stringify(place)} ${asks}`} ref={ring} class="lesson-pointer" hidden aria-hidden="true">
      <span ref={arrow} class="lesson-drag" hidden />
      <Hand size={30} />
    </div>
  );
}
