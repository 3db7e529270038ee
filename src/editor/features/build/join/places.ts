// Where the joints that have no spot of their own are drawn, and taken hold of.
import { outlineOnMat, piecesAt } from '../../../../invention/geometry/piece.ts';
import { boundsOf } from '../../../../invention/geometry/polygon.ts';
import {
  directionOf,
  distanceBetween,
  spotAlong,
  spotOf,
  toPiece,
} from '../../../../invention/geometry/space.ts';
import type { Invention, Joint, Piece, Pose, Spot } from '../../../../invention/invention.ts';
import { boundsOfAll, middleOf } from '../edits/attached.ts';
import { pieceNamed } from '../edits/things.ts';
import { beltSide } from './lines.ts';
import { isDisc } from './rules/wheels.ts';

/** In millimetres, how far a rail shows past each end of its piece. */
const RAIL_OVERHANG = 30;

export function railOf(piece: Piece, angle = 0): Pose & { readonly half: number } {
  const pose = { ...middleOf(boundsOfAll([piece])), angle };
  const { left, right } = boundsOf(outlineOnMat(piece).map((corner) => toPiece(pose, spotOf(corner))));
  return { ...pose, half: Math.max(-left, right) + RAIL_OVERHANG };
}

export function spotOfJoint(invention: Invention, joint: Joint): Spot {
  const [first, second] = joint.between.map((name) => pieceNamed(invention, name));
  if ('x' in joint && joint.x !== undefined) return { x: joint.x, y: joint.y ?? 0 };
  if (joint.type === 'gear' && isDisc(first) && second)
    return spotAlong(first, directionOf(first, second), first.radius);
  if (joint.type === 'belt' && isDisc(first) && isDisc(second)) {
    const [from, to] = beltSide(first, second, 1);
    return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  }
  return middleOf(boundsOfAll(first ? [first] : []));
}

/** Glue is always between its pieces, and a pin or a runner may be under another, such as a figure that is stuck over it. */
export function isCovered(invention: Invention, joint: Joint): boolean {
  if (joint.type !== 'pin' && joint.type !== 'slide') return joint.type === 'glue';
  const spot = spotOfJoint(invention, joint);
  const near = invention.pieces.filter((piece) => distanceBetween(piece, spot) <= reachOf(piece));
  const [top] = piecesAt({ ...invention, pieces: near }, spot);
  return !!top && !joint.between.includes(top.name);
}

function reachOf({ radius, outline = [] }: Piece): number {
  return radius ?? Math.max(...outline.map(([x, y]) => Math.abs(x) + Math.abs(y)));
}
