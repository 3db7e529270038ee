// What a joint or a part takes hold of, and what has to let go for it to work.
import { gluedGroupsOf, loosePiecesOf } from '../../../../invention/geometry/links.ts';
import { areaOfPiece, piecesAt } from '../../../../invention/geometry/piece.ts';
import { distanceBetween } from '../../../../invention/geometry/space.ts';
import type { Ends, Invention, Joint, Piece, Spot } from '../../../../invention/invention.ts';
import { tidy } from './reshape.ts';

export type Pin = Extract<Joint, { type: 'pin' }>;

/** Only the place, to a hundredth of a millimetre. */
export function placeOf({ x, y }: Spot): Spot {
  return { x: tidy(x), y: tidy(y) };
}

export function nearest<Place extends Spot>(
  places: readonly Place[],
  spot: Spot,
  reach: number,
): Place | undefined {
  const away = (place: Place): number => distanceBetween(place, spot);
  return places.filter((place) => away(place) <= reach).sort((a, b) => away(a) - away(b))[0];
}

export function gluedTo(invention: Invention, { name }: Piece): string[] {
  return (gluedGroupsOf(invention).get(name) ?? []).map((piece) => piece.name);
}

/** Topmost first. A near miss counts, so that a thin rod is easy to hit. */
export function piecesNear(invention: Invention, spot: Spot, reach: number): Piece[] {
  const close = piecesAt(invention, spot, reach / 4);
  return close.length > 0 ? close : piecesAt(invention, spot, reach);
}

/** The next piece down that is not glued to this one. */
export function pieceBehind(invention: Invention, piece: Piece, spot: Spot, margin = 0): Piece | undefined {
  const stack = piecesAt(invention, spot, margin);
  const glued = gluedTo(invention, piece);
  const place = stack.findIndex(({ name }) => name === piece.name);
  return stack.slice(place + 1).find(({ name }) => !glued.includes(name));
}

/** The centre of a disc if one is within reach, or else the spot itself. */
export function snapToCentre(pieces: readonly (Piece | undefined)[], spot: Spot, reach: number): Spot {
  const centre = nearest(
    pieces.flatMap((piece) => (piece?.radius ? piece : [])),
    spot,
    reach,
  );
  return centre ? { x: centre.x, y: centre.y } : placeOf(spot);
}

export function pinsOf({ joints }: Invention, name: string): Pin[] {
  return joints.filter((joint): joint is Pin => joint.type === 'pin' && joint.between.includes(name));
}

export function otherEnd([first, second]: Ends, name: string): string | null {
  return first === name ? second : first;
}

export function addJoint(invention: Invention, joint: Joint): Invention {
  return { ...invention, joints: [...invention.joints, joint] };
}

export function withoutJoints(invention: Invention, isGone: (joint: Joint) => boolean): Invention {
  return invention.joints.some(isGone)
    ? { ...invention, joints: invention.joints.filter((joint) => !isGone(joint)) }
    : invention;
}

/** Frees a piece from the mat, with all that is glued to it. */
export function release(invention: Invention, piece: Piece): Invention {
  const glued = gluedTo(invention, piece);
  const isStuck = ({ name, fixed }: Piece): boolean => !!fixed && glued.includes(name);
  const after = withoutJoints(
    invention,
    ({ type, between }) => type === 'glue' && between[1] === null && glued.includes(between[0]),
  );
  if (!after.pieces.some(isStuck)) return after;
  return {
    ...after,
    pieces: after.pieces.map((each) => (isStuck(each) ? { ...each, fixed: undefined } : each)),
  };
}

/** A joint between two things that are both held would do nothing, so the smaller is freed. No `other` is the mat. */
export function letMove(invention: Invention, piece: Piece, other?: Piece): Invention {
  const loose = loosePiecesOf(invention);
  if (loose.some(({ name }) => name === piece.name || name === other?.name)) return invention;
  return release(invention, other && areaOfPiece(other) < areaOfPiece(piece) ? other : piece);
}

/** Takes the piece off a part's shaft. One that is joined to others gets a pin there, so that the machine holds together. */
export function leaveShaft(invention: Invention, index: number): Invention {
  const part = invention.parts[index];
  const { turns, on = null } = part ?? {};
  if (!part || turns === undefined) return invention;
  const after = { ...invention, parts: invention.parts.with(index, { ...part, turns: undefined }) };
  const isInMachine = invention.joints.some(
    ({ type, between }) => type !== 'glue' && between.includes(turns),
  );
  return isInMachine ? addJoint(after, { type: 'pin', between: [turns, on], x: part.x, y: part.y }) : after;
}
