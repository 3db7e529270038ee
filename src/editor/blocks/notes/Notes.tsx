import './notes.css';
import { arrow, computePosition, flip, offset, shift } from '@floating-ui/dom';
import type { BlockSvg } from 'blockly/core';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useStudio } from '../../studio/context.ts';
import { NoteBody } from '../../ui/NoteBody.tsx';
import { workArea } from '../dragging.ts';
import { BlockNotes, type ShownNote } from './notes.ts';

/** A note points at a block's top row, however tall the block is. */
const TOP_ROW = 52;

function topRowOf(block: BlockSvg): DOMRect {
  const { x, y, width, height } = block.pathObject.svgPath.getBoundingClientRect();
  return new DOMRect(x, y, width, Math.min(height, TOP_ROW * block.workspace.scale));
}

function isInSight(block: BlockSvg): boolean {
  const row = topRowOf(block);
  const frame = block.isInFlyout
    ? block.workspace.getParentSvg().getBoundingClientRect()
    : workArea(block.workspace);
  return row.right > frame.left && row.left < frame.right && row.bottom > frame.top && row.top < frame.bottom;
}

async function place(block: BlockSvg, bubble: HTMLElement, pointer: HTMLElement): Promise<void> {
  // A note inside a block would cover the rest of it, so it goes under one that is plugged into another.
  // Above the top of a stack there is free room, so there the note grows upward.
  const isInside = !!block.outputConnection?.isConnected();
  const side = block.RTL ? 'left' : 'right';
  const boundary = block.workspace.getInjectionDiv();
  const { x, y, placement, middlewareData } = await computePosition(
    { getBoundingClientRect: () => topRowOf(block) },
    bubble,
    {
      strategy: 'fixed',
      placement: isInside ? 'bottom' : block.getParent() ? side : `${side}-end`,
      middleware: [
        offset(14),
        flip({
          boundary,
          fallbackPlacements: ['bottom', 'top'],
          crossAxis: false,
          fallbackStrategy: 'initialPlacement',
        }),
        shift({ boundary, padding: 8 }),
        arrow({ element: pointer, padding: 14 }),
      ],
    },
  );
  const along = middlewareData.arrow;
  bubble.dataset.side = placement.replace('-end', '');
  Object.assign(bubble.style, {
    left: `${x}px`,
    top: `${y}px`,
    visibility: isInSight(block) ? 'visible' : 'hidden',
  });
  Object.assign(pointer.style, {
    left: along?.x === undefined ? '' : `${along.x}px`,
    top: along?.y === undefined ? '' : `${along.y}px`,
  });
}

function Bubble({ note }: { note: ShownNote }): JSX.Element {
  const notes = useStudio().get(BlockNotes);
  const bubble = useRef<HTMLDivElement>(null);
  const pointer = useRef<HTMLSpanElement>(null);
  const { block, tone } = note;
  const moves = notes.moves.value;

  useLayoutEffect(() => {
    if (bubble.current && pointer.current && !block.isDeadOrDying())
      void place(block, bubble.current, pointer.current);
  }, [note, moves]);
  useLayoutEffect(() => {
    block.addClass(`has-${tone}`);
    return () => block.removeClass(`has-${tone}`);
  }, [block, tone]);

  const close = (): void => notes.dismiss(note);
  return (
    <div ref={bubble} class={`note ${tone}`}>
      <span ref={pointer} class="note-pointer" />
      <NoteBody saying={note} onFix={close} onClose={close} />
    </div>
  );
}

export function Notes(): JSX.Element {
  const note = useStudio().get(BlockNotes).shown.value;
  return (
    <div class="notes" aria-live="polite">
      {note && <Bubble key={note.block.id} note={note} />}
    </div>
  );
}
