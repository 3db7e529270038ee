import { boundsOfPiece } from '../../../../invention/geometry/piece.ts';
import { distanceToEdge } from '../../../../invention/geometry/polygon.ts';
import { directionOf, distanceBetween, spotOf, vertexOf } from '../../../../invention/geometry/space.ts';
import { matSizeOf, type Piece, type Spot } from '../../../../invention/invention.ts';
import type { Frame, Shortfall, Stage } from './stage.ts';
import { Swing } from './swing.ts';

/** In millimetres. A path is measured in paces, so that standing and spinning leave no mark on it. */
const PACE = 10;
const SHORTEST_SIDE = 65;
/** What goes no further than this has stayed on the spot. */
const SPOT = 30;
/** In degrees. */
const STRAIGHT = 6;
const CORNER_SLACK = 12;
/** The longest side, next to the shortest. */
const SIDE_SLACK = 1.3;
/** In millimetres from the robot's middle: tape that it is over, and tape that it has lost. */
const OVER_TAPE = 75;
const LOST_TAPE = 140;
/** In milliseconds with no new tape reached. */
const PATIENCE = 20_000;

/** A straight stretch of a path. */
interface Side {
  readonly from: Spot;
  /** The way that it set off. */
  readonly aim: number;
  direction: number;
  length: number;
}

function robotOf({ invention: { pieces, parts } }: Stage): Piece | undefined {
  return pieces.find(({ name }) => parts.some(({ on, wheel }) => wheel && on === name));
}

/** In degrees, from -180 to 180. */
function turnBetween(from: number, to: number): number {
  return ((to - from + 540) % 360) - 180;
}

function standstill(angle: Swing): Shortfall {
  return { what: angle.range > 45 ? 'spun' : 'not-driven' };
}

function flawIn(sides: readonly Side[], wanted: number): Shortfall | undefined {
  const corners = sides
    .slice(1)
    .map((side, index) => turnBetween(sides[index]?.direction ?? 0, side.direction));
  const right = 360 / wanted;
  const odd = corners.find((corner) => Math.abs(Math.abs(corner) - right) > CORNER_SLACK);
  if (odd !== undefined) {
    const values = { turned: Math.round(Math.abs(odd) / 5) * 5, right: Math.round(right) };
    return { what: Math.abs(odd) < right ? 'small-turn' : 'big-turn', values };
  }
  if (new Set(corners.map(Math.sign)).size > 1) return { what: 'zigzag' };
  if (sides.length < wanted) return { what: 'few-sides', values: { count: sides.length, wanted } };
  const lengths = sides.map(({ length }) => length);
  return Math.max(...lengths) > SIDE_SLACK * Math.min(...lengths) + PACE ? { what: 'uneven' } : undefined;
}

/** The robot drives round a shape with so many equal sides, turning either way. */
export function drivesSides(stage: Stage, wanted: number): Shortfall | undefined {
  const robot = robotOf(stage);
  if (!robot) return { what: 'no-robot' };
  const [width, height] = matSizeOf(stage.invention);
  const angle = new Swing();
  const stretches: Side[] = [];
  const sidesSoFar = (): Side[] => stretches.filter(({ length }) => length >= SHORTEST_SIDE);
  let last: Spot = robot;
  let reach = 0;
  for (const { poseOf } of stage.frames()) {
    const pose = poseOf(robot);
    angle.see(pose.angle);
    if (distanceBetween(last, pose) < PACE) continue;
    reach = Math.max(reach, distanceBetween(robot, pose));
    const [direction, stretch] = [directionOf(last, pose), stretches.at(-1)];
    if (stretch && Math.abs(turnBetween(stretch.aim, direction)) < STRAIGHT)
      Object.assign(stretch, {
        direction: directionOf(stretch.from, pose),
        length: distanceBetween(stretch.from, pose),
      });
    else stretches.push({ from: last, aim: direction, direction, length: PACE });
    last = pose;
    const latest = sidesSoFar().slice(-wanted);
    // The last side is measured once it is over, since it may yet turn out too long.
    if (latest.at(-1) !== stretches.at(-1) && !flawIn(latest, wanted)) return undefined;
    const { left, bottom, right, top } = boundsOfPiece(robot, pose);
    if (Math.min(left, bottom, width - right, height - top) < PACE + 1)
      return flawIn(latest, wanted) && { what: 'hit-wall' };
  }

  const sides = sidesSoFar();
  if (reach < SPOT) return standstill(angle);
  if (sides.length === 0) return { what: 'no-side' };
  return flawIn(sides.slice(-wanted), wanted);
}

function lapIn(frames: Iterable<Frame>, robot: Piece, { invention, duration }: Stage): Shortfall | undefined {
  const edges = (invention.tape ?? []).flatMap(({ points }) =>
    points.slice(1).map((to, index) => [points[index] ?? to, to] as const),
  );
  const marks = edges.flatMap(([from, to]) => {
    const count = Math.ceil(distanceBetween(spotOf(from), spotOf(to)) / OVER_TAPE);
    return Array.from({ length: count }, (_, index) => ({
      x: from[0] + ((to[0] - from[0]) * index) / count,
      y: from[1] + ((to[1] - from[1]) * index) / count,
    }));
  });
  const ahead = new Set(marks);
  const angle = new Swing();
  let last: Spot = robot;
  let [reach, reachedAt] = [0, 0];
  for (const { time, poseOf } of frames) {
    const pose = poseOf(robot);
    angle.see(pose.angle);
    if (time - reachedAt > PATIENCE) break;
    if (distanceBetween(last, pose) < PACE) continue;
    last = pose;
    reach = Math.max(reach, distanceBetween(robot, pose));
    if (edges.every(([from, to]) => distanceToEdge(from, to, vertexOf(pose)) > LOST_TAPE))
      return { what: 'left-line', values: { time: Math.max(1, Math.round(time / 1000)) } };
    for (const mark of ahead)
      if (distanceBetween(mark, pose) < OVER_TAPE && ahead.delete(mark)) reachedAt = time;
    if (ahead.size === 0) return undefined;
  }
  if (reach < SPOT) return standstill(angle);
  if (duration - reachedAt < PATIENCE) return { what: 'slow', values: { time: duration / 1000 } };
  return { what: angle.range > 720 ? 'circled' : 'part-way' };
}

/** The robot goes along all of the tape, either way, and does so by looking at it. */
export function followsTape(stage: Stage): Shortfall | undefined {
  const robot = robotOf(stage);
  if (!robot) return { what: 'no-robot' };
  const shortfall = lapIn(stage.frames(), robot, stage);
  return shortfall ?? (lapIn(stage.frames('brightness 80'), robot, stage) ? undefined : { what: 'blind' });
}
