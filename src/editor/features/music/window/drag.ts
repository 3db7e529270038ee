import { clamp } from '../../../../parts/shared/word.ts';
import { type Drag, followPointer } from '../../../ui/follow-pointer.ts';

const FASTEST_SCROLL = 24;

/** A point on a sheet, in steps across and rows down. */
export interface SheetPoint {
  readonly x: number;
  readonly y: number;
}

export function pointOf({ clientX, clientY }: MouseEvent, sheet: HTMLElement): SheetPoint {
  const body = sheet.querySelector('.sheet-body')?.getBoundingClientRect() ?? new DOMRect();
  const count = (name: string): number => Number(sheet.style.getPropertyValue(name));
  return {
    x: ((clientX - body.left) / body.width) * count('--steps'),
    y: ((clientY - body.top) / body.height) * count('--rows'),
  };
}

function scrollTowards({ clientX, clientY }: PointerEvent, sheet: HTMLElement): void {
  const { right, bottom } = sheet.getBoundingClientRect();
  const corner = sheet.querySelector('.sheet-corner')?.getBoundingClientRect() ?? new DOMRect();
  const beyond = (at: number, low: number, high: number): number =>
    clamp(at - clamp(at, [low, high]), [-FASTEST_SCROLL, FASTEST_SCROLL]);
  sheet.scrollBy(beyond(clientX, corner.right, right), beyond(clientY, corner.bottom, bottom));
}

/** The sheet scrolls when the pointer goes past its edge. */
export function followDrag(press: PointerEvent, sheet: HTMLElement, drag: Drag<SheetPoint>): void {
  followPointer(press, {
    ...drag,
    move(event) {
      scrollTowards(event, sheet);
      drag.move(pointOf(event, sheet));
    },
  });
}
