import type { Piece, Pose, Spot, Vertex } from '../invention.ts';
import { atan2, cos, DEGREE, sin } from './trig.ts';

export function startPoseOf({ x, y, angle = 0 }: Piece): Pose {
  return { x, y, angle };
}

export function spotOf([x, y]: Vertex): Spot {
  return { x, y };
}

export function vertexOf({ x, y }: Spot): Vertex {
  return [x, y];
}

export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function distanceBetween(a: Spot, b: Spot): number {
  return lengthOf(b.x - a.x, b.y - a.y);
}

/** In degrees, from -180 to 180. */
export function directionOf(from: Spot, to: Spot): number {
  return atan2(to.y - from.y, to.x - from.x) / DEGREE;
}

export function spotAlong({ x, y }: Spot, angle: number, distance: number): Spot {
  return { x: x + distance * cos(angle * DEGREE), y: y + distance * sin(angle * DEGREE) };
}

/** Where a point of a piece is on the mat, with the piece at this pose. */
export function toMat(pose: Pose, [x, y]: Vertex): Spot {
  const c = cos(pose.angle * DEGREE);
  const s = sin(pose.angle * DEGREE);
  return { x: pose.x + c * x - s * y, y: pose.y + s * x + c * y };
}

/** The point of a piece at this pose that lies on a spot of the mat. */
export function toPiece(pose: Pose, spot: Spot): Vertex {
  const c = cos(pose.angle * DEGREE);
  const s = sin(pose.angle * DEGREE);
  const x = spot.x - pose.x;
  const y = spot.y - pose.y;
  return [c * x + s * y, c * y - s * x];
}

/** Where a spot goes when the piece under it moves from one pose to another. */
export function carry(spot: Spot, from: Pose, to: Pose): Spot {
  return toMat(to, toPiece(from, spot));
}
