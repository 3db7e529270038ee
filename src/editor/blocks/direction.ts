// A stored x counts from the side where reading starts, so a project is its own mirror image in Arabic.
// Blockly's x always runs to the right. Code that lays stacks out works in stored x, through these.
import { type BlockSvg, utils, type Workspace, type WorkspaceSvg } from 'blockly/core';

/** A block keeps the direction that it was drawn in. */
type Sided = Pick<Workspace, 'RTL'>;

/** From Blockly's x to the stored one, or back. */
export function along({ RTL }: Sided, x: number): number {
  return RTL ? 0 - x : x;
}

/** The same for a box. */
export function boxAlong({ RTL }: Sided, box: utils.Rect): utils.Rect {
  return RTL ? new utils.Rect(box.top, box.bottom, -box.right, -box.left) : box;
}

export function stackBox(top: BlockSvg): utils.Rect {
  return boxAlong(top, top.getBoundingRectangle());
}

export function blockBox(block: BlockSvg): utils.Rect {
  return boxAlong(block, block.getBoundingRectangleWithoutChildren());
}

export function viewBox(workspace: WorkspaceSvg): utils.Rect {
  const { left, top, width, height } = workspace.getMetricsManager().getViewMetrics(true);
  return boxAlong(workspace, new utils.Rect(top, top + height, left, left + width));
}

/** Puts this stored point in the view's first corner. */
export function scrollTo(workspace: WorkspaceSvg, x = 0, y = 0): void {
  const { width } = workspace.getMetricsManager().getViewMetrics();
  const { scale } = workspace;
  workspace.scroll(workspace.RTL ? width + x * scale : -x * scale, -y * scale);
}

/** When the window is resized Blockly holds the left edge still, and right to left the stacks start from the other. */
export function holdStartOfView(workspace: WorkspaceSvg): void {
  const setSize = workspace.setCachedParentSvgSize.bind(workspace);
  workspace.setCachedParentSvgSize = (width, height): void => {
    if (workspace.RTL && width !== null) {
      workspace.scrollX += width - workspace.getCachedParentSvgSize().width;
      workspace.translate(workspace.scrollX, workspace.scrollY);
    }
    setSize(width, height);
  };
}

/** Blockly means its direction to be set once, but everything holds on to this workspace. Blocks must be drawn again. */
export function turn(workspace: WorkspaceSvg, isRightToLeft: boolean): void {
  const flyout = workspace.getFlyout();
  if (!flyout) return;
  const { LEFT, RIGHT } = utils.toolbox.Position;
  const sides = { RTL: isRightToLeft, toolboxPosition: isRightToLeft ? RIGHT : LEFT };
  for (const each of [workspace, flyout.getWorkspace()]) {
    Object.assign(each, sides);
    Object.assign(each.options, sides);
  }
  Object.assign(flyout, { RTL: sides.RTL, toolboxPosition_: sides.toolboxPosition });
  workspace.getInjectionDiv().classList.toggle('blocklyRTL', isRightToLeft);
  workspace.resize();
}
