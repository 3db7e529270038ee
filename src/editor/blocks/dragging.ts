import {
  BlockSvg,
  type Connection,
  ConnectionChecker,
  DragDisposition,
  dragging,
  type IDraggable,
  type RenderedConnection,
  Toast,
  utils,
  type WorkspaceSvg,
} from 'blockly/core';
import { BlockExtras, type CopyTarget } from './extras.ts';
import { Snapping } from './snapping.ts';
import { studioOf } from './studio-of.ts';

/** The part of the screen where stacks can stand: the workspace without its palette. */
export function workArea(workspace: WorkspaceSvg): DOMRect {
  const { x, y, width, height } = workspace.getInjectionDiv().getBoundingClientRect();
  const palette = workspace.getFlyout()?.getWidth() ?? 0;
  return new DOMRect(workspace.RTL ? x : x + palette, y, width - palette, height);
}

export function isInWorkArea(workspace: WorkspaceSvg, x: number, y: number): boolean {
  const { left, right, top, bottom } = workArea(workspace);
  // A pointer cannot leave a full-screen window, so its last pixels count as outside.
  const [leftEdge, rightEdge] = workspace.RTL ? [left + 2, right] : [left, right - 2];
  return x >= leftEdge && x < rightEdge && y >= top && y < bottom - 2;
}

const copies = new WeakSet<object>();

/** A fresh copy has no place to go back to, so giving up its first drag throws it away. */
export function markAsCopy(block: BlockSvg): void {
  copies.add(block);
}

/** Dragging off the workspace, in any direction, deletes. */
export class StackDragger extends dragging.Dragger {
  private isOver = false;
  private snapping: Snapping | undefined;

  constructor(draggable: IDraggable) {
    super(draggable);
    if (copies.delete(draggable)) this.revertShouldDelete = true;
  }

  /** A copy that is still in hand has no place to go back to. */
  private get copyTarget(): CopyTarget | undefined {
    return this.revertShouldDelete ? undefined : studioOf(this.draggable).get(BlockExtras).copyTarget;
  }

  override onDrag(event: PointerEvent | KeyboardEvent | undefined, moved: utils.Coordinate): void {
    const drag = (): void => super.onDrag(event, moved);
    if (event instanceof PointerEvent && this.draggable instanceof BlockSvg) {
      this.snapping ??= new Snapping(this.draggable);
      this.snapping.during(event, drag);
    } else drag();
  }

  protected override wouldDeleteDraggable(at: utils.Coordinate): boolean {
    return !this.copyTarget?.hover(at) && !isInWorkArea(this.draggable.workspace, at.x, at.y);
  }

  /** A drag that the browser cancelled ends at no real place, so the blocks go back instead of being deleted. */
  override onDragEnd(event?: PointerEvent | KeyboardEvent): void {
    // Throwing the block away cancels its gesture, which ends the drag a second time.
    if (this.isOver) return;
    this.isOver = true;
    const { copyTarget, draggable } = this;
    // Blockly's hint about moving by keys would stay, and lie over the block.
    Toast.hide(draggable.workspace);
    const at = event instanceof PointerEvent && new utils.Coordinate(event.clientX, event.clientY);
    if (at && event.type !== 'pointerup') this.onDragRevert(event);
    else if (at && copyTarget?.hover(at)) {
      this.onDragRevert(event);
      // Blockly counts the drag as over only once this handler has returned.
      if (draggable instanceof BlockSvg) queueMicrotask(() => copyTarget.take(draggable, at));
    } else super.onDragEnd(event);
    copyTarget?.hover(undefined);
  }

  /** Blockly leaves a drag that was given up unfinished, and the workspace then stops growing with its stacks. */
  override onDragRevert(event?: PointerEvent | KeyboardEvent): void {
    super.onDragRevert(event);
    if (!this.revertShouldDelete) this.draggable.endDrag(event, DragDisposition.REVERT);
  }
}

/** Text may put any value in any slot, and must still become blocks. Only a hand is held to the shapes. */
export class ShapeChecker extends ConnectionChecker {
  override doTypeChecks(_a: Connection, _b: Connection): boolean {
    return true;
  }

  override doDragChecks(a: RenderedConnection, b: RenderedConnection, distance: number): boolean {
    return super.doTypeChecks(a, b) && super.doDragChecks(a, b, distance);
  }
}
