const MARGIN = 8;

const within = (wanted: number, most: number): number => Math.min(Math.max(wanted, MARGIN), most);

/** Puts an open popover to one side of `anchor` if asked and able, or else below or above, and always on the screen. */
export function placeBeside(popover: HTMLElement, anchor: Element, side?: 'left' | 'right'): void {
  const { left, right, width, top, bottom } = anchor.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = popover;
  const lowest = innerHeight - offsetHeight - MARGIN;
  const isBeside = side && (side === 'left' ? left : innerWidth - right) >= offsetWidth + 2 * MARGIN;
  const beside = side === 'left' ? left - offsetWidth - MARGIN : right + MARGIN;
  const wanted = isBeside ? beside : left + (width - offsetWidth) / 2;
  const x = within(wanted, innerWidth - offsetWidth - MARGIN);
  const y = isBeside ? (top + bottom - offsetHeight) / 2 : bottom <= lowest ? bottom : top - offsetHeight;
  popover.style.translate = `${Math.round(x)}px ${Math.round(within(y, lowest))}px`;
}
