/** From one press to the next, in milliseconds. */
export const DOUBLE_CLICK_TIME = 500;
/** How far apart, in pixels, the two halves of a double click can land. */
const REACH = { mouse: 5, finger: 20 };

/** A tick box and a heading that unfolds count too, since their second click would undo the first. */
function buttonOf({ target }: Event): Element | null {
  if (!(target instanceof Element)) return null;
  return (target.closest('label')?.control ?? target).closest('button, summary, [type=checkbox]');
}

/**
 * Makes a double click on a button do what one click does, whatever the first click has moved under the pointer.
 * A button whose clicks add up, as Undo's do, has `data-repeats` on it or around it. Call it before any other listens.
 */
export function ignoreSecondClicks(): void {
  let first: { readonly event: MouseEvent; readonly button: Element; readonly time: number } | undefined;
  let isSecondTap = false;

  const isRecent = (): boolean => !!first && performance.now() - first.time < DOUBLE_CLICK_TIME;
  // The system counts a mouse's clicks, at the speed that its user has set. Safari counts no taps.
  // A label passes its click on to its box, with the same count.
  const isSecond = ({ detail }: MouseEvent): boolean =>
    !!first && detail > 0 && (isSecondTap || (detail > first.event.detail && (detail === 2 || isRecent())));

  function onPointerDown(event: PointerEvent): void {
    const isMouse = event.pointerType === 'mouse';
    const distance = first && Math.hypot(event.x - first.event.x, event.y - first.event.y);
    const isEcho = isRecent() && (distance ?? 0) <= (isMouse ? REACH.mouse : REACH.finger);
    isSecondTap = isEcho && !isMouse;
    // Blocks and the table act on the press, and a window that has just closed may have covered them.
    if (isEcho && buttonOf(event) !== first?.button) event.stopImmediatePropagation();
  }

  function onClick(event: MouseEvent): void {
    if (isSecond(event)) {
      event.stopImmediatePropagation();
      event.preventDefault();
    } else if (event.detail > 0) {
      const button = buttonOf(event);
      first =
        button && !button.closest('[data-repeats]') ? { event, button, time: performance.now() } : undefined;
    }
  }

  window.addEventListener('pointerdown', onPointerDown, true);
  // Or it would take the focus from where the first click put it.
  window.addEventListener('mousedown', (event) => isSecond(event) && event.preventDefault(), true);
  window.addEventListener('click', onClick, true);
}
