import { DOUBLE_CLICK_TIME } from '../../../ui/double-click.ts';
import type { Builder } from '../state/builder.ts';
import type { Gesture, Point } from '../state/tool.ts';

const MIDDLE_BUTTON = 1;
/** A wheel's notch is about 100 of these pixels, and a trackpad's pinch far fewer. */
const ZOOM_PER_PIXEL = { wheel: 0.002, pinch: 0.01 };

/** Turns the mouse and one finger into a tool's gestures. Two fingers, the wheel and the middle button move the camera. */
export class Pointers {
  private readonly pressed = new Map<number, PointerEvent>();
  private isPanning = false;
  private lastTap:
    | { readonly event: PointerEvent; readonly time: number; readonly tool: unknown }
    | undefined;

  constructor(
    private readonly builder: Builder,
    private readonly begin: (point: Point) => Gesture | undefined,
  ) {}

  down(event: PointerEvent): void {
    if (event.button > MIDDLE_BUTTON || !(event.currentTarget instanceof HTMLElement)) return;
    if (event.isPrimary) this.pressed.clear();
    event.currentTarget.setPointerCapture(event.pointerId);
    event.currentTarget.focus({ preventScroll: true });
    this.pressed.set(event.pointerId, event);
    this.isPanning = this.pressed.size > 1 || event.button === MIDDLE_BUTTON;
    if (this.isPanning) this.builder.cancel();
    else if (!this.isEcho(event)) this.builder.press(this.pointOf(event), this.begin);
  }

  move(event: PointerEvent): void {
    const before = this.pressed.get(event.pointerId);
    if (!before || !this.isPanning) {
      // A drag that starts just where a click was is no double click.
      if (before && this.lastTap && !this.builder.gesture.peek() && !isNear(event, before)) {
        this.lastTap = undefined;
        this.builder.press(this.pointOf(before), this.begin);
      }
      if (before || this.pressed.size === 0) this.builder.move(this.pointOf(event));
      return;
    }
    const { camera } = this.builder;
    const other = [...this.pressed.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    this.pressed.set(event.pointerId, event);
    if (other)
      camera.zoomBy(gapBetween(event, other) / (gapBetween(before, other) || 1), camera.spotAt(other));
    const share = other ? 0.5 : 1;
    camera.pan((event.clientX - before.clientX) * share, (event.clientY - before.clientY) * share);
  }

  up(event: PointerEvent): void {
    const press = this.pressed.get(event.pointerId);
    if (!press) return;
    this.pressed.delete(event.pointerId);
    this.builder.release(this.pointOf(event));
    const isTap = !this.isPanning && isNear(event, press);
    this.lastTap = isTap ? { event, time: performance.now(), tool: this.builder.tool.peek() } : undefined;
    if (event.pointerType === 'touch') this.leave();
  }

  cancel(event: PointerEvent): void {
    if (this.pressed.delete(event.pointerId)) this.builder.cancel();
  }

  leave(): void {
    if (this.builder.pointer.peek()?.by !== 'keys') this.builder.pointer.value = undefined;
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    const { camera } = this.builder;
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33;
    const isPinch = event.ctrlKey && Math.abs(event.deltaY) < 50;
    if (event.shiftKey || event.deltaX !== 0) camera.pan(-event.deltaX * pixels, -event.deltaY * pixels);
    else {
      const rate = ZOOM_PER_PIXEL[isPinch ? 'pinch' : 'wheel'];
      camera.zoomBy(Math.exp(-event.deltaY * pixels * rate), camera.spotAt(event));
    }
  }

  /** The second half of a double click. */
  private isEcho(event: PointerEvent): boolean {
    const tap = this.lastTap;
    const isSoon = !!tap && performance.now() - tap.time < DOUBLE_CLICK_TIME;
    const isEcho = isSoon && tap.tool === this.builder.tool.peek() && isNear(event, tap.event);
    if (!isEcho) this.lastTap = undefined;
    return isEcho;
  }

  private pointOf(event: PointerEvent): Point {
    const by = event.pointerType === 'touch' ? 'finger' : 'mouse';
    return this.builder.pointAt(this.builder.camera.spotAt(event), by, event.shiftKey);
  }
}

function gapBetween(a: PointerEvent, b: PointerEvent): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

function isNear(a: PointerEvent, b: PointerEvent): boolean {
  return gapBetween(a, b) <= (a.pointerType === 'touch' ? 12 : 4);
}
