import { type Block, BlockSvg, renderManagement, utils } from 'blockly/core';
import { type Program, parseProgram } from '../../language/program/program.ts';
import type { Span } from '../../language/span.ts';
import type { Item } from '../../language/tree.ts';
import type { Point } from '../../project/project.ts';
import { MARGIN } from './arrange.ts';
import { boxAlong, viewBox } from './direction.ts';
import type { BlockEditor } from './editor.ts';
import { drawItem } from './from-tree.ts';
import type { Drawing } from './shape.ts';
import type { Layout, Sync } from './sync.ts';

/** The size of the ring where a whole stack has gone. */
const ONE_BLOCK = { width: 140, height: 56 };
const RING_GAP = 6;
/** In milliseconds. */
const RING_TIME = 1500;

interface Stack {
  readonly item: Item;
  readonly program: Program;
  readonly place: Point;
  readonly key: string;
}

function stacksOf(program: Program, positions: Layout['positions']): Stack[] {
  return program.items.flatMap((item, index) => {
    const place = positions[index];
    const text = program.source.slice(item.span.start, item.span.end);
    return place ? [{ item, program, place, key: `${place.x} ${place.y} ${text}` }] : [];
  });
}

function without(stacks: readonly Stack[], others: readonly Stack[]): Stack[] {
  const keys = new Set(others.map(({ key }) => key));
  return stacks.filter(({ key }) => !keys.has(key));
}

/** Every block of a drawing in reading order. A number in a slot has the span of the block around it. */
function blocksOf(drawing: Drawing | undefined, path = '', around?: Span): { look: string; span?: Span }[] {
  const blocks: ReturnType<typeof blocksOf> = [];
  for (let part = drawing; part; part = part.next?.block) {
    const span = part.span ?? around;
    blocks.push({ look: JSON.stringify([path, part.extraState, part.fields]), span });
    for (const [name, { block, shadow }] of Object.entries(part.inputs ?? {}))
      blocks.push(...blocksOf(block ?? shadow, path + name, span));
  }
  return blocks;
}

/** The first block that differs, or the last one if only those after it have gone. */
function changedBlock(sync: Sync, now: Stack, old: Stack | undefined): Block | undefined {
  const [blocks, oldBlocks] = [
    blocksOf(drawItem(now.item, now.program)),
    blocksOf(old && drawItem(old.item, old.program)),
  ];
  const { span } = blocks.find(({ look }, index) => look !== oldBlocks[index]?.look) ?? blocks.at(-1) ?? {};
  return (span && sync.locator([now.item]).blockAt(span)) ?? sync.topOf(now.item);
}

function changedAreas(sync: Sync, before: Layout): utils.Rect[] {
  const old = stacksOf(parseProgram(before.source), before.positions);
  const now = stacksOf(sync.parsed, sync.positions());
  const [come, gone] = [without(now, old), without(old, now)];
  if (come.length === 0)
    return gone.map(({ place: { x, y } }) =>
      boxAlong(sync.workspace, new utils.Rect(y, y + ONE_BLOCK.height, x, x + ONE_BLOCK.width)),
    );
  return come.flatMap((stack) => {
    const was = gone.find(({ place }) => place.x === stack.place.x && place.y === stack.place.y);
    const block = changedBlock(sync, stack, was);
    return block instanceof BlockSvg ? [block.getBoundingRectangleWithoutChildren()] : [];
  });
}

/** If nothing that differs from `before` is in view, scrolls to it and rings it for a moment. */
export function showChange({ workspace, sync }: BlockEditor, before: Layout): void {
  renderManagement.triggerQueuedRenders(workspace);
  const areas = changedAreas(sync, before);
  const { top, bottom, left, right } = viewBox(workspace);
  const view = new utils.Rect(top, bottom - MARGIN, left, right - MARGIN);
  const [first] = areas;
  if (!first || areas.some((area) => view.contains(boxAlong(workspace, area).left, area.top))) return;
  workspace.scrollBoundsIntoView(first, 3 * MARGIN);
  const ring = utils.dom.createSvgElement(
    utils.Svg.RECT,
    {
      class: 'change-ring',
      x: first.left - RING_GAP,
      y: first.top - RING_GAP,
      width: first.getWidth() + 2 * RING_GAP,
      height: first.getHeight() + 2 * RING_GAP,
    },
    workspace.getBubbleCanvas(),
  );
  window.setTimeout(() => ring.remove(), RING_TIME);
}
