// planck collides only convex shapes, of a few corners each.
import earcut from 'earcut';
import type { Polygon, Vertex } from '../invention.ts';
import { distanceToEdge, edgesOf, turnOf } from './polygon.ts';
import { lengthOf } from './space.ts';

const MOST_CORNERS = 12;
/** In millimetres. planck turns anything much thinner into a box of its own. */
const THINNEST = 0.05;

/** Anticlockwise. A disc has one corner, and a radius. */
export interface Convex {
  readonly corners: Polygon;
  readonly radius: number;
}

function isConvex(corners: Polygon): boolean {
  return edgesOf(corners).every(([a, b]) => corners.every((corner) => turnOf(a, b, corner) > -1e-9));
}

/** Two that share an edge, as one, if that is convex too. */
function merged(first: Polygon, second: Polygon): Polygon | undefined {
  for (const [index, [from, to]] of edgesOf(first).entries()) {
    const place = second.indexOf(from);
    if (place < 0 || second.at(place - 1) !== to) continue;
    const rest = [...second.slice(place), ...second.slice(0, place)].slice(1, -1);
    const both = first.toSpliced(index + 1, 0, ...rest);
    return both.length <= MOST_CORNERS && isConvex(both) ? both : undefined;
  }
  return undefined;
}

/** Drops the corners that hardly stand out, which for a sliver leaves fewer than three. */
function trimmed(corners: Polygon): Polygon {
  const flat = corners.findIndex(
    (corner, index) =>
      distanceToEdge(
        corners.at(index - 1) ?? corner,
        corners[(index + 1) % corners.length] ?? corner,
        corner,
      ) < THINNEST,
  );
  return flat < 0 ? corners : trimmed(corners.toSpliced(flat, 1));
}

export function convexPartsOf(outline: Polygon, holes: readonly Polygon[]): Convex[] {
  const points = [outline, ...holes].flat();
  const starts = holes.map((_, index) => outline.length + holes.slice(0, index).flat().length);
  const indices = earcut(points.flat(), starts);
  const parts: Polygon[] = [];
  for (let index = 0; index < indices.length; index += 3) {
    const [a, b, c] = indices.slice(index, index + 3).map((each) => points[each]) as [Vertex, Vertex, Vertex];
    let part: Polygon = turnOf(a, b, c) > 0 ? [a, b, c] : [a, c, b];
    for (let place = parts.length - 1; place >= 0; place--) {
      const other = parts[place] ?? [];
      const both = other.some((corner) => part.includes(corner)) && merged(other, part);
      if (!both) continue;
      part = both;
      parts.splice(place, 1);
    }
    parts.push(part);
  }
  return parts.map(trimmed).flatMap((corners) => (corners.length < 3 ? [] : { corners, radius: 0 }));
}

/** How far `b` lies beyond `a`, in a direction. */
function gapAlong(a: Convex, b: Convex, dx: number, dy: number): number {
  const length = lengthOf(dx, dy);
  if (length === 0) return -Infinity;
  let end = -Infinity;
  let start = Infinity;
  for (const [x, y] of a.corners) end = Math.max(end, x * dx + y * dy);
  for (const [x, y] of b.corners) start = Math.min(start, x * dx + y * dy);
  return (start - end) / length - a.radius - b.radius;
}

/** The gap between them, or minus the depth of their overlap. It stops looking once it knows that the gap is more than `enough`. */
export function gapBetween(a: Convex, b: Convex, enough: number): number {
  let gap = -Infinity;
  for (const [from, to] of edgesOf(a.corners))
    gap = Math.max(gap, gapAlong(a, b, to[1] - from[1], from[0] - to[0]));
  for (const [from, to] of edgesOf(b.corners))
    gap = Math.max(gap, gapAlong(b, a, to[1] - from[1], from[0] - to[0]));
  if (gap > enough) return gap;
  for (const from of a.corners)
    for (const to of b.corners) gap = Math.max(gap, gapAlong(a, b, to[0] - from[0], to[1] - from[1]));
  return gap;
}
