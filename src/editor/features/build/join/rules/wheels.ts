// What gears and belts share: round pieces, each on an axle.
import { outlineOf } from '../../../../../invention/geometry/piece.ts';
import { areaOf, boundsOf } from '../../../../../invention/geometry/polygon.ts';
import { distanceBetween, spotOf, startPoseOf, toMat } from '../../../../../invention/geometry/space.ts';
import type { Decoration, Invention, Piece, Spot, Vertex } from '../../../../../invention/invention.ts';
import {
  addJoint,
  nearest,
  pieceBehind,
  piecesNear,
  pinsOf,
  placeOf,
  release,
  withoutJoints,
} from '../../edits/holding.ts';
import { changePiece } from '../../edits/pieces.ts';
import { tidy } from '../../edits/reshape.ts';
import { joins, type Rule } from './plan.ts';

export type Wheel = Piece & { readonly radius: number };

/** How far a circle that is drawn by hand may stray, as a share of its radius. */
const WOBBLE = 0.17;
/** In millimetres. */
const OFF_CENTRE = 0.5;

export function isDisc(piece: Piece | undefined): piece is Wheel {
  return piece?.radius !== undefined;
}

/** A piece that was drawn nearly round becomes a true disc, with its paint and holes where they were. */
export function asWheel(piece: Piece): Wheel | undefined {
  if (isDisc(piece)) return piece;
  const outline = outlineOf(piece);
  const { left, bottom, right, top } = boundsOf(outline);
  const middle: Vertex = [(left + right) / 2, (bottom + top) / 2];
  const radius = tidy(Math.sqrt(areaOf(outline) / Math.PI));
  const strays = (corner: Vertex): boolean =>
    Math.abs(distanceBetween(spotOf(corner), spotOf(middle)) / radius - 1) > WOBBLE;
  if (outline.some(strays)) return undefined;
  const shift = ([x, y]: Vertex): Vertex => [tidy(x - middle[0]), tidy(y - middle[1])];
  const shifted = (each: Decoration): Decoration =>
    each.type === 'stroke'
      ? { ...each, points: each.points.map(shift) }
      : { ...each, ...spotOf(shift([each.x, each.y])) };
  return {
    ...piece,
    ...placeOf(toMat(startPoseOf(piece), middle)),
    radius,
    outline: undefined,
    holes: piece.holes?.map((hole) => hole.map(shift)),
    decorations: piece.decorations?.map(shifted),
  };
}

export function wheelAt(invention: Invention, spot: Spot, reach: number): Wheel | undefined {
  return piecesNear(invention, spot, reach).map(asWheel).find(isDisc);
}

export function isDriven({ parts }: Invention, { name }: Piece): boolean {
  return parts.some(({ turns }) => turns === name);
}

/** Puts the wheel into the invention, free to turn about its centre: on its motor, or on a pin through what is behind it. */
export function onAxle(invention: Invention, wheel: Wheel): Invention {
  const { name, x, y } = wheel;
  const after = release(changePiece(invention, name, wheel), wheel);
  if (isDriven(after, wheel))
    return { ...after, parts: after.parts.map((part) => (part.turns === name ? { ...part, x, y } : part)) };
  const pins = pinsOf(after, name);
  if (nearest(pins, wheel, OFF_CENTRE)) return after;
  const axle = {
    type: 'pin',
    between: [name, pieceBehind(after, wheel, wheel)?.name ?? null],
    x,
    y,
  } as const;
  const oldAxles = pins.filter(({ between }) => between.includes(null) || between.includes(axle.between[1]));
  return addJoint(
    withoutJoints(after, (joint) => oldAxles.some((pin) => pin === joint)),
    axle,
  );
}

export const planBelt: Rule = (invention, from, spot, reach) => {
  const [first, second] = [wheelAt(invention, from, reach), wheelAt(invention, spot, reach)];
  if (!first) return { says: 'beltNeedsWheel', spot: from };
  if (first.name === second?.name) return { says: 'more', first, spot };
  if (!second) return { says: 'beltNeedsSecond', first, spot };
  const about = { first, second, spot };
  if (distanceBetween(first, second) <= Math.abs(first.radius - second.radius))
    return { ...about, says: 'beltNeedsRoom' };
  if (invention.joints.some((joint) => ['belt', 'gear'].includes(joint.type) && joins(joint, first, second)))
    return { ...about, says: 'turnTogetherAlready' };
  const result = addJoint(onAxle(onAxle(invention, first), second), {
    type: 'belt',
    between: [first.name, second.name],
  });
  return { ...about, says: 'belt', result };
};
