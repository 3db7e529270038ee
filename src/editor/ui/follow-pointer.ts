/** Small hands wobble, so a shorter move is still a click. */
const CLICK_RADIUS = 8;

export interface Drag<Place = PointerEvent> {
  move(place: Place): void;
  finish(hasMoved: boolean): void;
  cancel(): void;
}

/** Follows one pointer from its press. Escape, another finger or a lost release calls the drag off. */
export function followPointer(press: PointerEvent, drag: Drag): void {
  const over = new AbortController();
  const options = { signal: over.signal, capture: true };
  let hasMoved = false;
  const cancel = (): void => {
    over.abort();
    drag.cancel();
  };
  const onMove = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_RADIUS;
    if (hasMoved) drag.move(event);
  };
  const onUp = ({ pointerId }: PointerEvent): void => {
    if (pointerId !== press.pointerId) return;
    over.abort();
    drag.finish(hasMoved);
  };
  const onKey = (event: KeyboardEvent): void => {
    // Other keys would edit the piece from under the drag.
    event.stopPropagation();
    if (event.key !== 'Escape') return;
    event.preventDefault();
    cancel();
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onUp, options);
  window.addEventListener('keydown', onKey, options);
  for (const type of ['pointercancel', 'pointerdown']) window.addEventListener(type, cancel, options);
  window.addEventListener('blur', cancel, { signal: over.signal });
}
