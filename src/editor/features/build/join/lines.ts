// The paths of the joints that stretch from one place to another.
import { directionOf, distanceBetween, spotAlong } from '../../../../invention/geometry/space.ts';
import type { Spot } from '../../../../invention/invention.ts';
import { xy } from '../paper/follow.ts';

type Circle = Spot & { readonly radius: number };

/** In millimetres. */
const COIL = { length: 7, width: 4.5, lead: 6 };

/** A slack string hangs in a parabola of about its own length, and lies on the ground if it gets there. */
export function stringPath(from: Spot, to: Spot, length: number): string {
  const span = distanceBetween(from, to);
  // The physics lets a taut string be a little short.
  const slack = Math.max(0, length - span - 0.3);
  const sag = Math.min(Math.sqrt((3 * span * slack) / 8) + slack / 4, length / 2);
  // One that hangs straight down has to bow to one side.
  const bow = sag * 0.6 * (span > 0 ? Math.abs(to.y - from.y) / span : 0) ** 4;
  const lowest = -Math.sqrt(Math.max(0, from.y * to.y));
  const control = { x: (from.x + to.x) / 2 + 2 * bow, y: Math.max(lowest, (from.y + to.y) / 2 - 2 * sag) };
  return `M${xy(from)}Q${xy(control)} ${xy(to)}`;
}

/** It keeps the coils that it has at its own length. */
export function springPath(from: Spot, to: Spot, length: number): string {
  const [span, way] = [distanceBetween(from, to), directionOf(from, to)];
  const lead = Math.min(COIL.lead, span / 4);
  const bends = 2 * Math.max(3, Math.round(length / COIL.length));
  const zigzag = Array.from({ length: bends }, (_, bend) => {
    const along = spotAlong(from, way, lead + ((span - 2 * lead) * (bend + 0.5)) / bends);
    return spotAlong(along, way + 90, bend % 2 ? COIL.width : -COIL.width);
  });
  return `M${[from, spotAlong(from, way, lead), ...zigzag, spotAlong(to, way, -lead), to].map(xy).join('L')}`;
}

/** Where a belt leaves each wheel, on the left of the way from the first to the second (1) or on the right (-1). */
export function beltSide(a: Circle, b: Circle, side: 1 | -1): [Spot, Spot] {
  const slope = Math.max(-1, Math.min(1, (a.radius - b.radius) / (distanceBetween(a, b) || 1)));
  const way = directionOf(a, b) + (side * Math.acos(slope) * 180) / Math.PI;
  return [spotAlong(a, way, a.radius), spotAlong(b, way, b.radius)];
}

/** Clockwise. */
export function beltPath(a: Circle, b: Circle): string {
  const [[leaves, arrives], [returns, turns]] = [beltSide(a, b, 1), beltSide(a, b, -1)];
  const around = ({ radius }: Circle, other: Circle, to: Spot): string =>
    `A${radius} ${radius} 0 ${Number(radius > other.radius)} 0 ${xy(to)}`;
  return `M${xy(leaves)}L${xy(arrives)}${around(b, a, turns)}L${xy(returns)}${around(a, b, leaves)}Z`;
}
