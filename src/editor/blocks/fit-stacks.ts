import { type BlockSvg, renderManagement, type utils, type WorkspaceSvg } from 'blockly/core';
import type { Studio } from '../studio/studio.ts';
import { MARGIN, TOUCHING } from './arrange.ts';
import { along, boxAlong, scrollTo, stackBox } from './direction.ts';
import { BlockEditor } from './editor.ts';
import { enlargement } from './measure.ts';
import type { Layout } from './sync.ts';

/** Moves each stack along, as far as it takes to clear those before it. */
function separateStacks(workspace: WorkspaceSvg): void {
  renderManagement.triggerQueuedRenders(workspace);
  const leftOf = (top: BlockSvg): number => stackBox(top).left;
  const taken: utils.Rect[] = [];
  for (const top of workspace.getTopBlocks(false).sort((a, b) => leftOf(a) - leftOf(b))) {
    const box = stackBox(top);
    const beside = taken.filter(
      (other) => other.left < box.left && other.top < box.bottom && other.bottom > box.top,
    );
    const reach = Math.max(...beside.map((other) => other.right + TOUCHING));
    if (reach > box.left) top.moveBy(along(top, Math.ceil(reach - box.left)), 0);
    taken.push(stackBox(top));
  }
}

/** Smaller than this, the words on blocks are hard to read. */
const SMALLEST_FIT = 0.65;

/** Shows every stack if it can, in a view that is about to lose `lostHeight` pixels. */
function zoomOutToFit(workspace: WorkspaceSvg, lostHeight: number): void {
  const { right, bottom } = boxAlong(workspace, workspace.getBlocksBoundingBox());
  const { width, height } = workspace.getMetricsManager().getViewMetrics();
  const fit = Math.min(width / (right + MARGIN), (height - lostHeight) / (bottom + MARGIN));
  workspace.setScale(Math.min(workspace.scale, Math.max(fit, SMALLEST_FIT * enlargement())));
  scrollTo(workspace);
}

/**
 * Moves apart any stacks that overlap, zooms out until all can be seen, and gives their positions.
 * `lostHeight` is what the workspace is about to lose, in pixels.
 */
export function fitStacks(studio: Studio, lostHeight: number): Layout['positions'] {
  const { workspace, sync } = studio.get(BlockEditor);
  separateStacks(workspace);
  zoomOutToFit(workspace, lostHeight);
  return sync.positions();
}
