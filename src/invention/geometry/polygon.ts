import type { Polygon, Vertex } from '../invention.ts';
import { lengthOf } from './space.ts';
import { cos, sin } from './trig.ts';

export interface Bounds {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

export type Edge = readonly [from: Vertex, to: Vertex];

export function edgesOf(polygon: Polygon): Edge[] {
  return polygon.map((from, index) => [from, polygon[(index + 1) % polygon.length] ?? from]);
}

export function circleOf(radius: number, corners = 64): Polygon {
  return Array.from({ length: corners }, (_, index) => {
    const angle = (2 * Math.PI * index) / corners;
    return [radius * cos(angle), radius * sin(angle)];
  });
}

/** Positive if the way from `a` through `b` to `c` turns left. It is twice their triangle's area. */
export function turnOf(a: Vertex, b: Vertex, c: Vertex): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** Positive if it is wound anticlockwise. */
export function signedAreaOf(polygon: Polygon): number {
  return edgesOf(polygon).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0) / 2;
}

export function areaOf(polygon: Polygon): number {
  return Math.abs(signedAreaOf(polygon));
}

export function boundsOf(points: readonly Vertex[]): Bounds {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return { left, bottom, right, top };
}

export function isInPolygon(polygon: Polygon, point: Vertex): boolean {
  let isInside = false;
  let from = polygon.at(-1) ?? point;
  for (const to of polygon) {
    const rises = to[1] > point[1];
    if (rises !== from[1] > point[1] && rises === turnOf(from, to, point) > 0) isInside = !isInside;
    from = to;
  }
  return isInside;
}

export function distanceToEdge(from: Vertex, to: Vertex, point: Vertex): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  return lengthOf(x - share * dx, y - share * dy);
}

/** The share of the way from `from` to `to` at which that line first meets an edge; infinite if it meets none. */
export function firstCrossing(polygon: Polygon, from: Vertex, to: Vertex): number {
  let first = Infinity;
  let a = polygon.at(-1) ?? from;
  for (const b of polygon) {
    if (turnOf(from, to, a) > 0 !== turnOf(from, to, b) > 0) {
      const before = turnOf(a, b, from);
      const share = before / (before - turnOf(a, b, to));
      if (share >= 0 && share <= 1) first = Math.min(first, share);
    }
    a = b;
  }
  return first;
}

/** Edges that only touch do not count. */
export function crossesItself(polygon: Polygon): boolean {
  const straddles = (edge: Edge, other: Edge): boolean =>
    turnOf(edge[0], edge[1], other[0]) * turnOf(edge[0], edge[1], other[1]) < 0;
  const edges = edgesOf(polygon);
  return edges.some((edge, index) =>
    edges.some((other, place) => place > index + 1 && straddles(edge, other) && straddles(other, edge)),
  );
}
