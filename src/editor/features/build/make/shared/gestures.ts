import { type Signal, signal } from '@preact/signals';
import { vertexOf } from '../../../../../invention/geometry/space.ts';
import type { Builder } from '../../state/builder.ts';
import type { Gesture, Point } from '../../state/tool.ts';
import type { Line } from '../geometry/lines.ts';

/** The line that Draw, Paint or Holes is in the middle of. */
export class Pen {
  readonly line: Signal<Line> = signal([]);
}

/** Follows the pointer, and hands over the whole line at the end. */
export function penStroke(
  builder: Builder,
  start: Point,
  finish: (line: Line, end: Point) => void,
  follow?: (line: Line) => void,
): Gesture {
  const { line } = builder.studio.get(Pen);
  const cancel = (): void => {
    line.value = [];
  };
  const move = (point: Point): void => {
    line.value = [...line.peek(), vertexOf(point)];
    follow?.(line.peek());
  };
  move(start);
  return {
    move,
    cancel,
    up(end) {
      const whole = line.peek();
      cancel();
      finish(whole, end);
    },
  };
}

/** An open path. A single point shows as a dot. */
export function pathOfLine(line: Line): string {
  return line.length > 0 ? `M${line.join('L')}h0` : '';
}

/** For what is put down by a click or dragged out. `shown` holds what the drag would make, and a click has no `to`. */
export function dragOut<Made>(
  shown: Signal<Made | undefined>,
  make: (to?: Point) => Made,
  finish: (made: Made) => void,
): Gesture {
  const cancel = (): void => {
    shown.value = undefined;
  };
  return {
    cancel,
    move(to) {
      shown.value = make(to);
    },
    up(to, isTap) {
      cancel();
      finish(make(isTap ? undefined : to));
    },
  };
}
