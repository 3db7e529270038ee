import { type Block, BlockSvg, Events, renderManagement, utils, type WorkspaceSvg } from 'blockly/core';
import { along, blockBox, stackBox, viewBox } from './direction.ts';

export const MARGIN = 32;

/** Each event would have the editor read every stack again. Whoever lays many out reads them once, afterwards. */
function moveQuietly(top: BlockSvg, across: number, down: number): void {
  Events.disable();
  try {
    top.moveBy(along(top, across), down);
  } finally {
    Events.enable();
  }
}

/** Top to bottom, with a new column whenever the view is full. */
export function arrangeInColumns(workspace: WorkspaceSvg): void {
  const { height } = workspace.getMetricsManager().getViewMetrics(true);
  let [x, y, columnEnd] = [MARGIN, MARGIN, MARGIN];
  // Blockly would otherwise measure the whole workspace again for each stack.
  workspace.setResizesEnabled(false);
  for (const top of workspace.getTopBlocks(true)) {
    const box = stackBox(top);
    if (y > MARGIN && y + box.getHeight() > height) [x, y] = [columnEnd + MARGIN, MARGIN];
    moveQuietly(top, x - box.left, y - box.top);
    y += box.getHeight() + MARGIN;
    columnEnd = Math.max(columnEnd, x + box.getWidth());
  }
  workspace.setResizesEnabled(true);
}

/** Gives each new stack the first place down the near side of the view where it touches no other. */
export function placeNewStacks(workspace: WorkspaceSvg, added: readonly Block[]): void {
  renderManagement.triggerQueuedRenders(workspace);
  const view = viewBox(workspace);
  const left = view.left + MARGIN;
  const isNew = new Set(added);
  const taken = workspace.getTopBlocks(false).flatMap((top) => (isNew.has(top) ? [] : [stackBox(top)]));
  for (const top of added) {
    if (!(top instanceof BlockSvg)) continue;
    const box = stackBox(top);
    let y = view.top + MARGIN;
    for (const other of taken.sort((a, b) => a.top - b.top)) {
      const isInColumn = other.right > left && other.left < left + box.getWidth();
      if (isInColumn && other.top < y + box.getHeight() + MARGIN && other.bottom + MARGIN > y)
        y = other.bottom + MARGIN;
    }
    moveQuietly(top, left - box.left, y - box.top);
    taken.push(stackBox(top));
  }
}

/** A stack that comes this close to a block looks joined to it. */
export const TOUCHING = 10;

/** Moves a stack that was dropped or pushed out onto another to the side, so that it does not look joined. */
export function moveClear(top: BlockSvg): void {
  renderManagement.triggerQueuedRenders(top.workspace);
  const first = blockBox(top);
  const corner = new utils.Rect(
    first.top - TOUCHING,
    first.top + 2 * TOUCHING,
    first.left - TOUCHING,
    first.left + TOUCHING,
  );
  const others = top.workspace
    .getTopBlocks(false)
    .filter((other) => other !== top && stackBox(other).intersects(corner))
    .flatMap((other) => other.getDescendants(false))
    .map(blockBox);
  if (!others.some((box) => box.intersects(corner))) return;
  const whole = stackBox(top);
  const beside = others.filter(
    (box) => box.top < whole.bottom + TOUCHING && box.bottom > whole.top - TOUCHING,
  );
  top.moveBy(along(top, Math.max(...beside.map((box) => box.right)) + MARGIN - whole.left), 0);
}

/** A stack's own outline: the box round it all has room for others beside a short block. */
function outlineOf(top: BlockSvg): utils.Rect[] {
  return top.getDescendants(false).map(blockBox);
}

/**
 * Moves aside what the `grown` stacks cover, and then what that covers. `part` is how much of a stack has to stay in
 * sight: a child may have laid one partly over another on purpose.
 */
export function uncoverStacks(
  workspace: WorkspaceSvg,
  grown: readonly Block[],
  part: 'all' | 'first-block',
  unplaced: readonly Block[],
): void {
  if (grown.length === 0) return;
  renderManagement.triggerQueuedRenders(workspace);
  const [isGrown, isUnplaced] = [new Set(grown), new Set(unplaced)];
  const stacks = workspace
    .getTopBlocks(false)
    .filter((top) => !isUnplaced.has(top))
    .map((top) => ({ top, box: stackBox(top), isSuspect: isGrown.has(top) }))
    .sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left);
  type Stack = (typeof stacks)[number];
  const covers = (upper: Stack, lower: Stack): boolean => {
    if (!(upper.isSuspect || lower.isSuspect) || !upper.box.intersects(lower.box)) return false;
    const inSight = part === 'all' ? outlineOf(lower.top) : [blockBox(lower.top)];
    return outlineOf(upper.top).some((box) => inSight.some((other) => box.intersects(other)));
  };
  const settled: Stack[] = [];
  for (const stack of stacks) {
    const findCover = (): Stack | undefined => settled.find((other) => covers(other, stack));
    for (let cover = findCover(); cover; cover = findCover()) {
      const across = Math.ceil(cover.box.right + MARGIN - stack.box.left);
      const down = Math.ceil(cover.box.bottom + MARGIN - stack.box.top);
      if (across < down) moveQuietly(stack.top, across, 0);
      else moveQuietly(stack.top, 0, down);
      stack.box = stackBox(stack.top);
      stack.isSuspect = true;
    }
    settled.push(stack);
  }
}
