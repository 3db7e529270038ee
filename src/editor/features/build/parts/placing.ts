// Where a part goes when it is put down.
import { areaOfPiece, isInPiece, piecesAt } from '../../../../invention/geometry/piece.ts';
import { distanceBetween, spotAlong } from '../../../../invention/geometry/space.ts';
import {
  type Invention,
  matSizeOf,
  type Piece,
  type PlacedPart,
  type Spot,
  type View,
} from '../../../../invention/invention.ts';
import { CLIP_GAP } from '../../../../invention/world/events.ts';
import {
  gluedTo,
  leaveShaft,
  letMove,
  nearest,
  otherEnd,
  type Pin,
  pieceBehind,
  pinsOf,
  placeOf,
  snapToCentre,
  withoutJoints,
} from '../edits/holding.ts';
import { pieceNamed } from '../edits/things.ts';
import type { Mount } from './kinds/look.ts';

/** In millimetres. */
const AIM_HANDLE = { side: 34, top: 70 } as const;

/** A part, before it has a place. */
export type Unplaced = Omit<PlacedPart, 'x' | 'y'>;

export function aimHandleOf(part: PlacedPart, view: View): Spot {
  return spotAlong(part, part.angle ?? 0, AIM_HANDLE[view]);
}

/** An `index` past the end adds it. */
export function withPart(invention: Invention, index: number, part: PlacedPart): Invention {
  return { ...invention, parts: invention.parts.toSpliced(index, 1, part) };
}

function carrierAt(invention: Invention, spot: Spot): string | undefined {
  return piecesAt(invention, spot, 1)[0]?.name;
}

/** The pin that a shaft takes the place of: one that it is dropped on, or else the one that the piece hangs by. */
function hingeFor(invention: Invention, piece: Piece, spot: Spot, reach: number): Pin | undefined {
  const hinges = pinsOf(invention, piece.name).filter((pin) => {
    const other = pieceNamed(invention, otherEnd(pin.between, piece.name));
    if (!other || other.fixed) return true;
    return piece.radius ? distanceBetween(pin, piece) < 1 : areaOfPiece(other) > areaOfPiece(piece);
  });
  return nearest(hinges, spot, hinges.length === 1 ? Infinity : reach);
}

/** Fixes a piece to a shaft. Whatever else held it at that place lets go, or the shaft could not turn. */
export function fixToShaft(invention: Invention, index: number, part: PlacedPart, piece: Piece): Invention {
  const carrier = pieceNamed(invention, part.on);
  const unpinned = withoutJoints(
    invention,
    (joint) => joint.type === 'pin' && joint.between.includes(piece.name) && distanceBetween(joint, part) < 1,
  );
  return withPart(letMove(unpinned, piece, carrier?.fixed ? undefined : carrier), index, {
    ...part,
    turns: piece.name,
  });
}

export function isOnShaft(invention: Invention, piece: Piece, except?: number): boolean {
  const glued = gluedTo(invention, piece);
  return invention.parts.some(
    ({ turns }, index) => index !== except && turns !== undefined && glued.includes(turns),
  );
}

function putShaft(before: Invention, index: number, part: Unplaced, spot: Spot, reach: number): Invention {
  const stack = piecesAt(before, spot, reach / 4);
  // One that is being moved keeps its piece, even under a rod.
  const piece = stack.find(({ name }) => name === part.turns) ?? stack[0];
  const invention = piece?.name === part.turns ? before : leaveShaft(before, index);
  const isCarrier = piece && part.turns === undefined && part.on === piece.name;
  if (!piece || isCarrier || isOnShaft(invention, piece, index))
    return withPart(invention, index, { ...part, ...placeOf(spot), on: piece?.name, turns: undefined });
  const hinge = hingeFor(invention, piece, spot, reach);
  const { x, y } = hinge ?? snapToCentre([piece], spot, piece.toothed ? Infinity : reach);
  const on = hinge ? otherEnd(hinge.between, piece.name) : pieceBehind(invention, piece, { x, y })?.name;
  return fixToShaft(invention, index, { ...part, x, y, on: on ?? undefined }, piece);
}

export function putPart(
  invention: Invention,
  index: number,
  part: Unplaced,
  mount: Mount | undefined,
  spot: Spot,
  reach: number,
): Invention {
  if (mount === 'shaft') return putShaft(invention, index, part, spot, reach);
  const placed = { ...part, ...placeOf(spot), on: carrierAt(invention, spot) };
  const after = withPart(invention, index, placed);
  if (mount !== 'clips' || part.x2 !== undefined) return after;
  const way = spot.x + CLIP_GAP > matSizeOf(invention)[0] ? -1 : 1;
  return putSecondClip(after, index, placed, { x: spot.x + way * CLIP_GAP, y: spot.y });
}

export function putSecondClip(invention: Invention, index: number, part: PlacedPart, spot: Spot): Invention {
  const { x: x2, y: y2 } = placeOf(spot);
  return withPart(invention, index, { ...part, x2, y2, on2: carrierAt(invention, spot) });
}

/** The piece on a shaft carries the motor instead, and the shaft is free for another. */
export function rideOnPiece(invention: Invention, index: number): Invention {
  const part = invention.parts[index];
  return part ? withPart(invention, index, { ...part, on: part.turns, turns: undefined }) : invention;
}

/** Of these shafts, the free one that a piece has been put down on. */
export function shaftUnder(
  invention: Invention,
  shafts: readonly PlacedPart[],
  piece: Piece,
): PlacedPart | undefined {
  if (isOnShaft(invention, piece)) return undefined;
  const glued = gluedTo(invention, piece);
  const isFree = ({ turns, on = '' }: PlacedPart): boolean => turns === undefined && !glued.includes(on);
  return nearest(
    shafts.filter((part) => isFree(part) && isInPiece(piece, part, undefined, 1)),
    piece,
    Infinity,
  );
}
