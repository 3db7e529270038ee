import { useRef } from 'preact/hooks';
import type { Point } from '../../../project/project.ts';
import { pointInArt } from './Art.tsx';

/** In pixels. A press that moves further is a drag. */
const CLICK_SLACK = 8;

interface Press {
  readonly down: PointerEvent;
  readonly from: Point;
  move?: (by: Point) => void;
  isOver?: boolean;
}

interface DragHandlers {
  onPointerDown(event: PointerEvent): void;
  onPointerMove(event: PointerEvent): void;
  onLostPointerCapture(event: PointerEvent): void;
  onClick(event: MouseEvent): void;
}

/**
 * For a button on a stage that can be dragged as well as clicked. `grab` is called as a drag begins, and gives
 * what to do with the way that the pointer has come since, in the drawing's units.
 */
export function useDrag(grab: () => (by: Point) => void, click: () => void): DragHandlers {
  const press = useRef<Press>(undefined);
  const pressOf = ({ pointerId }: PointerEvent): Press | undefined =>
    press.current?.down.pointerId === pointerId && !press.current.isOver ? press.current : undefined;
  return {
    onPointerDown(down) {
      if (down.button !== 0) return;
      (down.currentTarget as Element).setPointerCapture(down.pointerId);
      press.current = { down, from: pointInArt(down) };
    },
    onPointerMove(event) {
      const held = pressOf(event);
      if (!held) return;
      if (Math.hypot(event.x - held.down.x, event.y - held.down.y) > CLICK_SLACK) held.move ??= grab();
      const { x, y } = pointInArt(event);
      held.move?.({ x: x - held.from.x, y: y - held.from.y });
    },
    onLostPointerCapture(event) {
      const held = pressOf(event);
      if (held) held.isOver = true;
    },
    onClick({ detail }) {
      // A drag ends in a click too.
      if (detail === 0 || !press.current?.move) click();
    },
  };
}
