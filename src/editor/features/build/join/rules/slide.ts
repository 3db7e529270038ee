import { directionOf, distanceBetween } from '../../../../../invention/geometry/space.ts';
import type { Invention, Piece, Spot } from '../../../../../invention/invention.ts';
import { snapAngle } from '../../edits/aiming.ts';
import {
  addJoint,
  letMove,
  otherEnd,
  pieceBehind,
  piecesNear,
  pinsOf,
  withoutJoints,
} from '../../edits/holding.ts';
import { joins, type Plan, type Rule } from './plan.ts';

/** A piece has one slide, so a new one takes the place of the old, and of a pin that would lock it. */
export function slideAlong(
  invention: Invention,
  first: Piece,
  second: Piece | undefined,
  from: Spot,
  spot: Spot,
): Plan {
  const angle = (snapAngle(directionOf(from, spot)) + 180) % 180;
  const cleared = withoutJoints(invention, (joint) =>
    joint.type === 'slide'
      ? joint.between[0] === first.name
      : joint.type === 'pin' && joins(joint, first, second),
  );
  const result = addJoint(letMove(cleared, first, second), {
    type: 'slide',
    between: [first.name, second?.name ?? null],
    angle,
  });
  return { says: second ? 'slideOn' : 'slide', first, second, spot, result };
}

export const planSlide: Rule = (invention, from, spot, reach) => {
  const [first] = piecesNear(invention, from, reach);
  if (!first) return { says: 'slideNeedsPiece', spot: from };
  if (distanceBetween(from, spot) < reach) return { says: 'more', first, spot };
  const behind = pieceBehind(invention, first, from);
  // A piece that is pinned to it, or spins, is what drives it, and no rail.
  const isDriver =
    pinsOf(invention, first.name).some(({ between }) => otherEnd(between, first.name) === behind?.name) ||
    invention.parts.some(({ turns }) => turns === behind?.name);
  return slideAlong(invention, first, isDriver ? undefined : behind, from, spot);
};
