import { isInPiece } from '../../../../invention/geometry/piece.ts';
import { startPoseOf, toMat } from '../../../../invention/geometry/space.ts';
import type { Decoration, Invention, Joint, Piece, Spot } from '../../../../invention/invention.ts';
import { addPiece } from '../edits/pieces.ts';

/** A pin that a slit has just grazed is still in its bit. */
const GRAZE = 1;

/**
 * Puts what is left of a piece in its place; the first bit keeps its name. Each pin, string, part and sticker goes with the bit
 * that it is on, and stays with the first if it is on none.
 */
export function withBits(
  invention: Invention,
  piece: Piece,
  [first = piece, ...others]: readonly Piece[],
): Invention {
  const extras = others.reduce(addPiece, invention).pieces.slice(invention.pieces.length);
  const bits = [first, ...extras];
  const bitAt = (spot: Spot): Piece =>
    bits.find((bit) => isInPiece(bit, spot, startPoseOf(bit), GRAZE)) ?? first;
  const holder = <Name>(name: Name, x?: number, y?: number): Name | string =>
    name === piece.name && x !== undefined && y !== undefined ? bitAt({ x, y }).name : name;
  const isOn = (bit: Piece, each: Decoration): boolean =>
    each.type === 'stroke' || !each.overhangs || bitAt(toMat(startPoseOf(piece), [each.x, each.y])) === bit;
  const penHolder = piece.pen && bitAt(toMat(startPoseOf(piece), [piece.pen.x, piece.pen.y]));

  const rejoined = (joint: Joint): Joint[] => {
    const [one, other] = joint.between;
    const needsDisc = joint.type === 'gear' || joint.type === 'belt';
    if (needsDisc && joint.between.includes(piece.name) && first.radius === undefined) return [];
    if (!('x' in joint)) return [joint];
    const [x2, y2] = 'x2' in joint ? [joint.x2, joint.y2] : [joint.x, joint.y];
    return [{ ...joint, between: [holder(one, joint.x, joint.y), holder(other, x2, y2)] }];
  };
  return {
    ...invention,
    pieces: invention.pieces.flatMap((each) =>
      each === piece
        ? bits.map((bit) => ({
            ...bit,
            decorations: bit.decorations?.filter((one) => isOn(bit, one)),
            pen: bit === penHolder ? bit.pen : undefined,
          }))
        : each,
    ),
    joints: invention.joints.flatMap(rejoined),
    parts: invention.parts.map((part) => ({
      ...part,
      on: holder(part.on, part.x, part.y),
      turns: holder(part.turns, part.x, part.y),
      on2: holder(part.on2, part.x2, part.y2),
    })),
  };
}
