// A piece's pose is where it starts, unless one is given.
import type { Invention, Layer, Piece, Polygon, Pose, Spot } from '../invention.ts';
import { areaOf, type Bounds, boundsOf, circleOf, distanceToEdge, edgesOf, isInPolygon } from './polygon.ts';
import { startPoseOf, toMat, toPiece, vertexOf } from './space.ts';

export function layerOf({ layer = 1 }: Piece): Layer {
  return layer;
}

/** In the piece's own space. A disc gives a polygon too. */
export function outlineOf({ outline, radius = 0 }: Piece): Polygon {
  return outline ?? circleOf(radius);
}

export function outlineOnMat(piece: Piece, pose: Pose = startPoseOf(piece)): Polygon {
  return outlineOf(piece).map((vertex) => vertexOf(toMat(pose, vertex)));
}

export function boundsOfPiece(piece: Piece, pose: Pose = startPoseOf(piece)): Bounds {
  return boundsOf(outlineOnMat(piece, pose));
}

/** In square millimetres, without its holes. */
export function areaOfPiece({ outline, radius = 0, holes = [] }: Piece): number {
  const whole = outline ? areaOf(outline) : Math.PI * radius * radius;
  return holes.reduce((area, hole) => Math.max(0, area - areaOf(hole)), whole);
}

/** A spot in a hole is not in the piece. One within `margin` of an edge is. */
export function isInPiece(piece: Piece, spot: Spot, pose: Pose = startPoseOf(piece), margin = 0): boolean {
  const point = toPiece(pose, spot);
  const outline = outlineOf(piece);
  const { holes = [] } = piece;
  if (isInPolygon(outline, point) && !holes.some((hole) => isInPolygon(hole, point))) return true;
  return [outline, ...holes].flatMap(edgesOf).some(([from, to]) => distanceToEdge(from, to, point) < margin);
}

/** In the order that they are drawn. */
export function backToFront(pieces: readonly Piece[]): Piece[] {
  return pieces.toSorted((a, b) => (a.goal ? 0 : layerOf(a)) - (b.goal ? 0 : layerOf(b)));
}

/** The topmost comes first. A goal is only a mark, so it is none of them. */
export function piecesAt(
  { pieces }: Invention,
  spot: Spot,
  margin = 0,
  poseOf: (piece: Piece) => Pose = startPoseOf,
): Piece[] {
  return backToFront(
    pieces.filter((piece) => !piece.goal && isInPiece(piece, spot, poseOf(piece), margin)),
  ).reverse();
}
