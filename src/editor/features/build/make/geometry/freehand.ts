// What a child means by a stroke of the pen.
import { boundsOf, crossesItself } from '../../../../../invention/geometry/polygon.ts';
import type { Vertex } from '../../../../../invention/invention.ts';
import { gapBetween, type Line, resampled, smoothed } from './lines.ts';
import {
  areaOfRegion,
  filled,
  grown,
  merged,
  overlapOf,
  type Region,
  type Shape,
  shapesIn,
  thickened,
} from './regions.ts';
import { SMALLEST_PIECE, storableShapes } from './storable.ts';

/** In millimetres. */
export const RAMP_THICKNESS = 4;
const SHORTEST_STROKE = 4;
/** Where a line crosses itself, as at a fish's tail, the card is twice this wide. */
const NECK = 1.5;
/** The widest gap that is taken for closed: a share of the drawing's size, and in screen pixels. */
const GAP_SHARE = 0.33;
const WIDEST_GAP = 110;
/** The share of a stroke that may run on past its beginning. */
const OVERSHOOT = 0.3;

export function extentOf(line: Line): number {
  const { left, bottom, right, top } = boundsOf(line);
  return line.length > 0 ? gapBetween([left, bottom], [right, top]) : 0;
}

export function isDot(line: Line): boolean {
  return extentOf(line) < SHORTEST_STROKE;
}

/** The line from where it comes nearest to its own end, if that is well along and much nearer. */
function withoutLeadIn(line: Line): Line {
  const end = line.at(-1);
  if (!end) return line;
  const gaps = line.slice(0, Math.ceil(line.length * OVERSHOOT)).map((point) => gapBetween(point, end));
  const nearest = Math.min(...gaps);
  return nearest < (gaps[0] ?? 0) / 2 ? line.slice(gaps.indexOf(nearest)) : line;
}

/** The stroke as a loop, if its ends meet, nearly meet or run past each other. */
export function loopOf(stroke: Line, pixel: number): Line | undefined {
  const line = resampled(stroke, 2 * pixel);
  const gapOf = (each: Line): number => gapBetween(each[0] ?? [0, 0], each.at(-1) ?? [0, 0]);
  const [loop = line] = [withoutLeadIn(line), withoutLeadIn(line.toReversed())].sort(
    (a, b) => gapOf(a) - gapOf(b),
  );
  return gapOf(loop) < Math.min(GAP_SHARE * extentOf(loop), WIDEST_GAP * pixel) ? loop : undefined;
}

/** All that a loop goes round, in one piece however often it crosses itself. Nothing, if it is only a line drawn there and back. */
export function insideOf(loop: Line, pixel: number): Region {
  const ring = smoothed(loop, pixel);
  const closed = [...ring, ...ring.slice(0, 1)];
  const isPlain = !crossesItself(ring);
  const whole = isPlain ? merged([ring]) : filled(thickened(closed, 0.4));
  const area = areaOfRegion(whole);
  if (area < Math.max(SMALLEST_PIECE, extentOf(ring) * 1.5)) return [];
  if (isPlain) return whole;
  // The little loops and whiskers that a pen leaves at corners go. Real lobes stay, and need a neck.
  const body = grown(grown(whole, -0.7, 'sharp'), 0.5, 'sharp');
  const lobes = shapesIn(body).filter(({ outline }) => areaOfRegion([outline]) > area / 50);
  return lobes.length === 1 ? lobes.map(({ outline }) => outline) : filled(grown(whole, NECK));
}

export type Drawn =
  { readonly kind: 'shape' | 'ramp'; readonly shape: Shape } | { readonly kind: 'dot' | 'offMat' };

/** `pixel` is a screen pixel's size on the mat. What strays off the mat is trimmed. */
export function drawnBy(stroke: Line, [width, height]: Vertex, pixel: number): Drawn {
  const isOnMat = ([x, y]: Vertex): boolean => x >= 0 && x <= width && y >= 0 && y <= height;
  const loop = loopOf(stroke, pixel);
  const inside = loop ? insideOf(loop, pixel) : [];
  const isRamp = inside.length === 0;
  const region = isRamp && !isDot(stroke) ? thickened(smoothed(stroke, pixel), RAMP_THICKNESS) : inside;
  const mat: Region = [
    [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ],
  ];
  const [shape] = storableShapes(overlapOf(region, mat));
  if (shape) return { kind: isRamp ? 'ramp' : 'shape', shape };
  return { kind: stroke.every(isOnMat) ? 'dot' : 'offMat' };
}
