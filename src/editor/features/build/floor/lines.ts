// What a child means by a stroke of tape or of wall.
import { TAPE_WIDTH, WALL, WALL_WIDTH } from '../../../../invention/floors/floors.ts';
import { boundsOf, distanceToEdge } from '../../../../invention/geometry/polygon.ts';
import { vertexOf } from '../../../../invention/geometry/space.ts';
import { type Invention, matSizeOf, type Spot, type Tape } from '../../../../invention/invention.ts';
import { extentOf, loopOf } from '../make/geometry/freehand.ts';
import { type Line, rounded, simplified, smoothed } from '../make/geometry/lines.ts';
import type { NewPiece } from '../make/geometry/ready-shapes.ts';
import { thickened } from '../make/geometry/regions.ts';
import { aboutItsMiddle, storableShapes } from '../make/geometry/storable.ts';

/** In pixels: a stroke that strays no further is meant to be straight. */
const WOBBLE = 9;
/** A straight one that slopes less than this is meant to be level or upright. */
const NEARLY_SQUARE = 0.08;

function straightened(stroke: Line, pixel: number): Line | undefined {
  const [from, to, bend] = simplified(stroke, WOBBLE * pixel);
  if (!from || !to || bend) return undefined;
  const [across, up] = [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])];
  return [
    from,
    [across < NEARLY_SQUARE * up ? from[0] : to[0], up < NEARLY_SQUARE * across ? from[1] : to[1]],
  ];
}

/** With a margin, so that all of its width is on the mat. */
function keptOn(invention: Invention, line: Line, margin: number): Line {
  const [width, height] = matSizeOf(invention);
  const within = (value: number, most: number): number => Math.max(margin, Math.min(most - margin, value));
  return line.map(([x, y]) => [within(x, width), within(y, height)]);
}

/** Ends that nearly meet are joined, so that a robot can go round. Nothing, if it is only a dab. */
export function tapeFrom(invention: Invention, stroke: Line, pixel: number): Tape | undefined {
  const line = keptOn(invention, stroke, TAPE_WIDTH / 2);
  if (extentOf(line) < TAPE_WIDTH) return undefined;
  const loop = loopOf(line, pixel);
  const points = loop
    ? smoothed([...loop, ...loop.slice(0, 1)], pixel)
    : (straightened(line, pixel) ?? smoothed(line, pixel));
  return { points: rounded(points), width: TAPE_WIDTH };
}

export function wallFrom(invention: Invention, stroke: Line, pixel: number): NewPiece | undefined {
  const line = keptOn(invention, stroke, WALL_WIDTH / 2);
  if (extentOf(line) < WALL_WIDTH) return undefined;
  const [shape] = storableShapes(thickened(straightened(line, pixel) ?? smoothed(line, pixel), WALL_WIDTH));
  return shape && { ...aboutItsMiddle(shape), ...WALL };
}

/** The number of the topmost tape there, or -1. */
export function tapeAt({ tape = [] }: Invention, spot: Spot, reach: number): number {
  return tape.findLastIndex(({ points, width }) =>
    points.some(
      (from, index) =>
        distanceToEdge(from, points[index + 1] ?? from, vertexOf(spot)) <= Math.max(width / 2, reach),
    ),
  );
}

export function changeTape(invention: Invention, index: number, change: Partial<Tape>): Invention {
  return {
    ...invention,
    tape: invention.tape?.map((each, at) => (at === index ? { ...each, ...change } : each)),
  };
}

/** The mat's edges stop it. */
export function moveTape(invention: Invention, index: number, shift: Spot): Invention {
  const { points = [] } = invention.tape?.[index] ?? {};
  const [{ left, bottom, right, top }, [width, height]] = [boundsOf(points), matSizeOf(invention)];
  const across = Math.max(-left, Math.min(width - right, shift.x));
  const up = Math.max(-bottom, Math.min(height - top, shift.y));
  return changeTape(invention, index, { points: rounded(points.map(([x, y]) => [x + across, y + up])) });
}
