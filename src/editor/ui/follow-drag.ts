/** A mouse drag ends with a click, which would open the menu of the button that it began on. */
function swallowClick(): void {
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => done.abort(), options);
  addEventListener(
    'click',
    (click) => {
      done.abort();
      if (click.detail === 0) return;
      click.preventDefault();
      click.stopPropagation();
    },
    options,
  );
}

interface Dragging {
  move(event: PointerEvent): void;
  /** Only after a `move`. */
  end(isDropped: boolean): void;
}

/**
 * Follows a press once the pointer has moved `slack` pixels. Whatever is unexpected, such as another
 * finger, ends it, so that no drag can be left hanging.
 */
export function followDrag(down: PointerEvent, dragging: Dragging, slack = 8): void {
  if (down.button !== 0) return;
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  let hasMoved = false;

  function end(isDropped: boolean): void {
    done.abort();
    if (!hasMoved) return;
    if (isDropped) swallowClick();
    dragging.end(isDropped);
  }

  function move(event: PointerEvent): void {
    if (event.pointerId !== down.pointerId) return;
    hasMoved ||= event.buttons !== 0 && Math.hypot(event.x - down.x, event.y - down.y) > slack;
    if (event.buttons === 0) end(false);
    else if (hasMoved) dragging.move(event);
  }

  addEventListener('pointermove', move, options);
  addEventListener('pointerup', ({ pointerId }) => pointerId === down.pointerId && end(true), options);
  addEventListener('pointerdown', () => end(false), options);
  addEventListener('pointercancel', () => end(false), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), options);
  addEventListener('blur', () => end(false), { signal: done.signal });
}
