import { distanceBetween } from '../../../../../invention/geometry/space.ts';
import type { Invention, Piece, Spot } from '../../../../../invention/invention.ts';
import { addJoint, gluedTo, letMove, piecesNear, placeOf, snapToCentre } from '../../edits/holding.ts';
import type { Plan, Rule } from './plan.ts';

type TieType = 'string' | 'spring';

/** With no piece, it is a hook in the mat. */
export interface TieEnd {
  readonly piece: Piece | undefined;
  readonly spot: Spot;
}

/** A hook that is nearly straight above the other end goes straight above it, so that what hangs there keeps still. */
export function endAt(invention: Invention, spot: Spot, reach: number, other?: Spot): TieEnd {
  const [piece] = piecesNear(invention, spot, reach / 2);
  if (piece) return { piece, spot: snapToCentre([piece], spot, reach) };
  return {
    piece,
    spot: placeOf(other && Math.abs(other.x - spot.x) < reach / 2 ? { x: other.x, y: spot.y } : spot),
  };
}

export function tie(invention: Invention, type: TieType, start: TieEnd, end: TieEnd): Plan {
  const { spot } = end;
  const [{ piece: first, spot: at }, { piece: second, spot: far }] = start.piece
    ? [start, end]
    : [end, start];
  if (!first) return { says: 'tieNeedsPiece', spot };
  if (second && gluedTo(invention, first).includes(second.name)) return { says: 'tieNeedsTwo', first, spot };
  const result = addJoint(letMove(invention, first, second), {
    type,
    between: [first.name, second?.name ?? null],
    ...at,
    x2: far.x,
    y2: far.y,
  });
  return { says: second ? 'tie' : 'hang', first, second, spot, result };
}

export function tieRule(type: TieType): Rule {
  return (invention, from, to, reach) => {
    const end = endAt(invention, to, reach, endAt(invention, from, reach).spot);
    const start = endAt(invention, from, reach, end.spot);
    if (distanceBetween(from, to) < reach) return { says: 'more', first: start.piece, spot: start.spot };
    return tie(invention, type, start, end);
  };
}
