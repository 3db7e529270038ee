import { loosePiecesOf } from '../../../../../invention/geometry/links.ts';
import { isInPiece, outlineOnMat, piecesAt } from '../../../../../invention/geometry/piece.ts';
import { edgesOf } from '../../../../../invention/geometry/polygon.ts';
import { distanceBetween, spotOf } from '../../../../../invention/geometry/space.ts';
import type { Invention, Piece, Spot } from '../../../../../invention/invention.ts';
import { addJoint, gluedTo, nearest, piecesNear, placeOf } from '../../edits/holding.ts';
import type { Plan, Rule } from './plan.ts';

/** In millimetres, how far apart an edge is looked at. */
const STRIDE = 4;

function spotsAround(piece: Piece): Spot[] {
  return edgesOf(outlineOnMat(piece)).flatMap(([from, to]) => {
    const steps = Math.ceil(distanceBetween(spotOf(from), spotOf(to)) / STRIDE);
    return Array.from({ length: steps }, (_, step) => ({
      x: from[0] + ((to[0] - from[0]) * step) / steps,
      y: from[1] + ((to[1] - from[1]) * step) / steps,
    }));
  });
}

/** Where two pieces meet, as near to a spot as can be. */
function seamOf(first: Piece, second: Piece, near: Spot, gap: number): Spot | undefined {
  const isInBoth = (spot: Spot): boolean =>
    [first, second].every((piece) => isInPiece(piece, spot, undefined, gap));
  return nearest([near, ...spotsAround(first), ...spotsAround(second)].filter(isInBoth), near, Infinity);
}

function glue(invention: Invention, first: Piece, second: Piece | undefined, spot: Spot): Plan {
  const result = addJoint(invention, {
    type: 'glue',
    between: [first.name, second?.name ?? null],
    ...placeOf(spot),
  });
  return { says: second ? 'glue' : 'glueToMat', first, second, spot, result };
}

/** A dab where two pieces meet, or a stroke from one to the other. A dab on one alone sticks it to the mat. */
export const planGlue: Rule = (invention, from, spot, reach) => {
  const [start] = piecesNear(invention, from, reach);
  const [end] = piecesNear(invention, spot, reach);
  const first = start ?? end;
  if (!first) return { says: 'glueNeedsPiece', spot };
  const glued = gluedTo(invention, first);
  if (end && end !== first) {
    const about = { first, second: end, spot };
    if (glued.includes(end.name)) return { ...about, says: 'gluedAlready' };
    const seam = seamOf(first, end, { x: (from.x + spot.x) / 2, y: (from.y + spot.y) / 2 }, reach / 2);
    return seam ? glue(invention, first, end, seam) : { ...about, says: 'glueNeedsTouch' };
  }
  const dab = end ? spot : from;
  const others = [0, reach]
    .flatMap((margin) => piecesAt(invention, dab, margin))
    .filter((piece) => piece !== first);
  const second = others.find(({ name }) => !glued.includes(name));
  const isDabbed = invention.joints.some(
    (joint) =>
      joint.type === 'glue' &&
      joint.between.includes(first.name) &&
      nearest([{ x: Infinity, y: 0, ...joint }], dab, reach),
  );
  if (others[0] && (!second || isDabbed)) return { says: 'gluedAlready', first, second: others[0], spot };
  if (!second && !loosePiecesOf(invention).includes(first)) return { says: 'heldAlready', first, spot };
  return glue(invention, first, second, dab);
};
