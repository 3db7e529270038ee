import { DOUBLE_CLICK_TIME } from '../../../ui/double-click.ts';
import type { Builder } from '../state/builder.ts';
import type { Gesture, Point } from '../state/tool.ts';

const MIDDLE_BUTTON = 1;
/** A wheel's notch is about 100 of these pixels, and a trackpad's pinch far fewer. */
const ZOOM_PER_PIXEL = { wheel: 0.002, pinch: 0.01 };

/** Turns the mouse and one finger into a tool's gestures. Two fingers, the wheel and the middle button move the camera. */
export class Pointers {
  /** The latest event of each pointer that is down. */
  private readonly pressed = new Map<number, PointerEvent>();
  private lastPress: PointerEvent | undefined;
  /** It was the second half of a double click, so no tool has heard of it. */
  private isPressIgnored = false;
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
    const { builder } = this;
    const said = builder.message.peek();
    event.currentTarget.focus({ preventScroll: true });
    // A name box has just lost the focus, and refused its name. A press would take the reason away.
    if (builder.message.peek() !== said) return;
    if (event.isPrimary) this.pressed.clear();
    event.currentTarget.setPointerCapture(event.pointerId);
    this.pressed.set(event.pointerId, event);
    this.lastPress = event;
    this.isPanning = this.pressed.size > 1 || event.button === MIDDLE_BUTTON;
    this.isPressIgnored = this.isEcho(event);
    if (this.isPanning) builder.cancel();
    else if (!this.isPressIgnored) builder.press(this.pointOf(event), this.begin);
  }

  move(event: PointerEvent): void {
    const { builder, lastPress } = this;
    const before = this.pressed.get(event.pointerId);
    if (!before) {
      if (this.pressed.size === 0) builder.move(this.pointOf(event));
      return;
    }
    this.pressed.set(event.pointerId, event);
    if (this.isPanning) {
      this.moveCamera(before, event);
      return;
    }
    // A drag that starts just where a click was is no double click.
    if (this.isPressIgnored && lastPress && !isNear(event, lastPress)) {
      this.isPressIgnored = false;
      builder.press(this.pointOf(lastPress), this.begin);
    }
    builder.move(this.pointOf(event));
  }

  up(event: PointerEvent): void {
    if (!this.pressed.delete(event.pointerId)) return;
    this.builder.release(this.pointOf(event));
    const isTap = !this.isPanning && !!this.lastPress && isNear(event, this.lastPress);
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

  /** What lies between two fingers stays between them. */
  private moveCamera(before: PointerEvent, now: PointerEvent): void {
    const { camera } = this.builder;
    const other = [...this.pressed.values()].find(({ pointerId }) => pointerId !== now.pointerId);
    if (other) {
      const middle = {
        clientX: (before.clientX + other.clientX) / 2,
        clientY: (before.clientY + other.clientY) / 2,
      };
      camera.zoomBy(gapBetween(now, other) / (gapBetween(before, other) || 1), camera.spotAt(middle));
    }
    const share = other ? 0.5 : 1;
    camera.pan((now.clientX - before.clientX) * share, (now.clientY - before.clientY) * share);
  }

  /** The second half of a double click. The child's hand may tap as fast as it likes. */
  private isEcho(event: PointerEvent): boolean {
    const { lastTap: tap, builder } = this;
    if (!tap || tap.tool !== builder.tool.peek() || builder.isPlaying.peek()) return false;
    return performance.now() - tap.time < DOUBLE_CLICK_TIME && isNear(event, tap.event);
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
