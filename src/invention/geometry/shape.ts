import simplify from 'simplify-js';
import type { Piece, Polygon, Spot } from '../invention.ts';
import { type Convex, convexPartsOf } from './convex.ts';
import { outlineOf } from './piece.ts';
import { areaOf, type Bounds, boundsOf, circleOf, crossesItself, edgesOf } from './polygon.ts';
import { distanceBetween, lengthOf, spotOf, startPoseOf, toMat, vertexOf } from './space.ts';

/** In millimetres: how far the outline that moves may stray from the one that was drawn. */
const TOLERANCE = 0.2;
const SMALLEST_RADIUS = 0.5;

export interface Circle {
  readonly centre: Spot;
  readonly reach: number;
}

/** What a thing takes up at the start, in the mat's space. Its circle holds all of it. */
export interface Shape extends Circle {
  readonly outline: Polygon;
  readonly holes: readonly Polygon[];
  readonly parts: readonly (Convex & Circle)[];
  /** A strip's width, or a disc's radius. */
  readonly thickness: number;
}

function circleAround({ corners, radius }: Convex): Circle {
  const { left, bottom, right, top } = boundsOf(corners);
  const centre = { x: (left + right) / 2, y: (bottom + top) / 2 };
  const reach = corners.reduce((most, corner) => Math.max(most, distanceBetween(centre, spotOf(corner))), 0);
  return { centre, reach: reach + radius };
}

function shapeWith(outline: Polygon, holes: readonly Polygon[], parts: readonly Convex[]): Shape {
  const area = holes.reduce((rest, hole) => rest - areaOf(hole), areaOf(outline));
  const edge = [outline, ...holes]
    .flatMap(edgesOf)
    .reduce((sum, [a, b]) => sum + lengthOf(b[0] - a[0], b[1] - a[1]), 0);
  return {
    thickness: (2 * area) / edge,
    ...circleAround({ corners: outline, radius: 0 }),
    outline,
    holes,
    parts: parts.map((part) => ({ ...part, ...circleAround(part) })),
  };
}

export function discShape({ x, y }: Spot, radius: number): Shape {
  const outline: Polygon = circleOf(radius).map(([dx, dy]) => [x + dx, y + dy]);
  return shapeWith(outline, [], [{ corners: [[x, y]], radius }]);
}

export function boxShape({ left, bottom, right, top }: Bounds): Shape {
  const corners: Polygon = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return shapeWith(corners, [], [{ corners, radius: 0 }]);
}

function simplified(ring: Polygon): Polygon {
  const fewer = simplify([...ring, ...ring.slice(0, 1)].map(spotOf), TOLERANCE, true)
    .slice(1)
    .map(vertexOf);
  return fewer.length < 3 || crossesItself(fewer) ? ring : fewer;
}

export function shapeOf(piece: Piece): Shape {
  const { radius = 0, holes: cut = [] } = piece;
  if (!piece.outline && cut.length === 0) return discShape(piece, Math.max(radius, SMALLEST_RADIUS));
  const onMat = (ring: Polygon): Polygon => ring.map((vertex) => vertexOf(toMat(startPoseOf(piece), vertex)));
  const outline = onMat(piece.outline ? simplified(piece.outline) : outlineOf(piece));
  const holes = cut.filter((hole) => hole.length >= 3).map((hole) => onMat(simplified(hole)));
  const shape = shapeWith(outline, holes, convexPartsOf(outline, holes));
  // With nothing left but slivers, it still needs something to land on.
  return shape.parts.length > 0
    ? shape
    : discShape(outline.length > 0 ? shape.centre : piece, SMALLEST_RADIUS);
}
