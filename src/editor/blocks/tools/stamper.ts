import { type BlockSvg, KeyboardMover, renderManagement, serialization, utils } from 'blockly/core';
import type { Studio } from '../../studio/studio.ts';
import { along } from '../direction.ts';
import { isInWorkArea, markAsCopy, StackDragger } from '../dragging.ts';
import { BlockEditor } from '../editor.ts';

const { Coordinate, svgMath } = utils;
/** The copy starts a little off the original, so that it can be seen. In pixels. */
const LIFT = 16;
const SMALLEST_DRAG = 24;

/** Copies a block and all beneath it, and carries the copy until the next click. */
export class Stamper {
  private carrying: { readonly dragger: StackDragger; readonly from: utils.Coordinate } | undefined;
  private readonly editor: BlockEditor;

  constructor(studio: Studio) {
    this.editor = studio.get(BlockEditor);
  }

  /** With no pointer, the copy is moved by the arrow keys. */
  pickUp(block: BlockSvg, event?: PointerEvent): void {
    const { editor } = this;
    editor.settle();
    const state = serialization.blocks.save(block, { saveIds: false });
    if (!state) return;
    const onScreen = svgMath.wsToScreenCoordinates(block.workspace, block.getRelativeToSurfaceXY());
    const { x, y } = svgMath.screenToWsCoordinates(
      editor.workspace,
      onScreen.translate(along(block, LIFT), LIFT),
    );
    const copy = serialization.blocks.append(
      { ...state, x: along(block, x), y },
      editor.workspace,
    ) as BlockSvg;
    renderManagement.triggerQueuedRenders();
    copy.setConnectionTracking(true);
    markAsCopy(copy);
    if (!event) {
      // Shift is how Blockly is told to move a whole stack.
      KeyboardMover.mover.startMove(copy, new KeyboardEvent('keydown', { shiftKey: true }));
      return;
    }
    const dragger = new StackDragger(copy);
    this.carrying = { dragger, from: this.placeOf(event) };
    editor.gesture.carry = { cancel: () => this.finish(() => dragger.onDragRevert()) };
    dragger.onDragStart();
  }

  carry(event: PointerEvent): void {
    this.carrying?.dragger.onDrag(event, this.distanceTo(event));
  }

  /** The lifting that ends the first click keeps the copy in hand, unless that click was really a drag. */
  release(event: PointerEvent, isFirstPress: boolean): void {
    const { carrying, editor } = this;
    if (!carrying || (isFirstPress && Coordinate.magnitude(this.distanceTo(event)) < SMALLEST_DRAG)) return;
    this.carry(event);
    if (isInWorkArea(editor.workspace, event.clientX, event.clientY))
      this.finish(() => carrying.dragger.onDragEnd(event));
    else editor.gesture.cancel();
  }

  private finish(endDrag: () => void): void {
    this.carrying = undefined;
    this.editor.gesture.carry = undefined;
    endDrag();
  }

  /** On the workspace, which may be scrolled or zoomed while the copy is carried. */
  private placeOf({ clientX, clientY }: PointerEvent): utils.Coordinate {
    return svgMath.screenToWsCoordinates(this.editor.workspace, new Coordinate(clientX, clientY));
  }

  /** In pixels. */
  private distanceTo(event: PointerEvent): utils.Coordinate {
    const place = this.placeOf(event);
    return Coordinate.difference(place, this.carrying?.from ?? place).scale(this.editor.workspace.scale);
  }
}
