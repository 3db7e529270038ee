import { distanceBetween } from '../../../../../invention/geometry/space.ts';
import type { Invention, Piece, Spot } from '../../../../../invention/invention.ts';
import {
  addJoint,
  letMove,
  nearest,
  pieceBehind,
  piecesNear,
  pinsOf,
  snapToCentre,
} from '../../edits/holding.ts';
import { joins, type Plan, type Rule } from './plan.ts';

/** With no `second`, the piece is pinned to the mat. */
export function pinTogether(
  invention: Invention,
  first: Piece,
  second: Piece | undefined,
  wished: Spot,
  reach: number,
): Plan {
  const spot = snapToCentre([first, second], wished, reach);
  const about = { first, second, spot };
  const others = pinsOf(invention, first.name).filter((pin) => joins(pin, first, second));
  if (nearest(others, spot, reach)) return { ...about, says: 'pinnedAlready' };
  const isOnShaft = invention.parts.some(
    (part) => part.turns === first.name && part.on === second?.name && distanceBetween(part, spot) <= reach,
  );
  if (isOnShaft) return { ...about, says: 'onShaftAlready' };
  const result = addJoint(letMove(invention, first, second), {
    type: 'pin',
    between: [first.name, second?.name ?? null],
    ...spot,
  });
  return { ...about, result, says: others.length > 0 ? 'pinStill' : second ? 'hinge' : 'pinToMat' };
}

/** It takes only the top two, so that a rod can be pinned to a crank that lies on a body. */
export const planPin: Rule = (invention, _from, spot, reach) => {
  const [first] = piecesNear(invention, spot, reach);
  if (!first) return { says: 'pinNeedsPiece', spot };
  return pinTogether(invention, first, pieceBehind(invention, first, spot, reach / 4), spot, reach);
};
