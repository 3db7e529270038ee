import { isInPiece, outlineOf } from '../../../../invention/geometry/piece.ts';
import { type Bounds, boundsOf } from '../../../../invention/geometry/polygon.ts';
import { startPoseOf, toMat } from '../../../../invention/geometry/space.ts';
import {
  type Invention,
  type Joint,
  matSizeOf,
  type Piece,
  type PlacedPart,
  type Spot,
} from '../../../../invention/invention.ts';
import { assemblyOf, boundsOfAll, hingesOf, middleOf, movingWith, swingOf } from './attached.ts';
import { addPiece, changePiece } from './pieces.ts';
import { reshape, tidy } from './reshape.ts';

const ORIGIN: Spot = { x: 0, y: 0 };
/** In millimetres. */
const SMALLEST = 6;
const THINNEST = 2;

/** Mirrors, scales and turns about `pivot`, and then shifts. */
interface Motion {
  readonly pivot?: Spot;
  readonly isMirrored?: boolean;
  readonly scale?: number;
  readonly turn?: number;
  readonly shift?: Spot;
}

/** Moves these pieces, with the joints and the parts that are on them. */
function apply(invention: Invention, moved: readonly Piece[], motion: Motion): Invention {
  const { pivot = ORIGIN, isMirrored, scale = 1, turn = 0, shift = ORIGIN } = motion;
  const across = isMirrored ? -scale : scale;
  const has = (name: string | null | undefined): boolean => moved.some((piece) => piece.name === name);
  const place = (x: number, y: number): Spot => {
    const pose = { x: pivot.x + shift.x, y: pivot.y + shift.y, angle: turn };
    const spot = toMat(pose, [(x - pivot.x) * across, (y - pivot.y) * scale]);
    return { x: tidy(spot.x), y: tidy(spot.y) };
  };
  const placeSecond = (x: number, y: number): { x2: number; y2: number } => {
    const { x: x2, y: y2 } = place(x, y);
    return { x2, y2 };
  };
  const aim = (angle = 0): number | undefined =>
    tidy(((isMirrored ? 180 - angle : angle) + turn) % 360) || undefined;

  const movePiece = (piece: Piece): Piece => ({
    ...reshape(piece, across, scale),
    ...place(piece.x, piece.y),
    angle: tidy(((piece.angle ?? 0) * Math.sign(across) + turn) % 360) || undefined,
  });
  const moveJoint = (joint: Joint): Joint => {
    const [first, second] = joint.between.map(has);
    if (!first && !second) return joint;
    if (joint.type === 'slide') return { ...joint, angle: aim(joint.angle) };
    if ('x2' in joint)
      return {
        ...joint,
        ...(first && place(joint.x, joint.y)),
        ...(second && placeSecond(joint.x2, joint.y2)),
      };
    return 'x' in joint && joint.x !== undefined ? { ...joint, ...place(joint.x, joint.y ?? 0) } : joint;
  };
  const movePart = (part: PlacedPart): PlacedPart => ({
    ...part,
    ...((has(part.on) || has(part.turns)) && place(part.x, part.y)),
    ...(has(part.on) && { angle: aim(part.angle) }),
    ...(has(part.on2) && placeSecond(part.x2 ?? part.x, part.y2 ?? part.y)),
  });
  return {
    ...invention,
    pieces: invention.pieces.map((piece) => (has(piece.name) ? movePiece(piece) : piece)),
    joints: invention.joints.map(moveJoint),
    parts: invention.parts.map(movePart),
  };
}

/** The same, but stopped by the ground and the walls, so that it is easy to stand a thing on the ground. */
function applyOnMat(invention: Invention, moved: readonly Piece[], motion: Motion): Invention {
  const after = apply(invention, moved, motion);
  const there = after.pieces.filter(({ name }) => moved.some((piece) => piece.name === name));
  const { left, bottom, right, top } = boundsOfAll(there);
  const [width, height] = matSizeOf(invention);
  const shift = {
    x: Math.max(-left, Math.min(0, width - right)),
    y: Math.max(-bottom, Math.min(0, height - top)),
  };
  return shift.x || shift.y ? apply(after, there, { shift }) : after;
}

function swing(invention: Invention, piece: Piece, motion: Motion): Invention {
  const { pieces, pivot, isHinged } = swingOf(invention, piece);
  return (isHinged ? apply : applyOnMat)(invention, pieces, { ...motion, pivot });
}

/** In the piece's own space. */
export function boxOf(piece: Piece): Bounds {
  return boundsOf(outlineOf(piece));
}

export function movePiece(invention: Invention, { name }: Piece, shift: Spot): Invention {
  return applyOnMat(invention, movingWith(invention, name), { shift });
}

export function turnPiece(invention: Invention, piece: Piece, turn: number): Invention {
  return swing(invention, piece, { turn });
}

/** It never gets too small to pick up, nor larger than the mat. */
export function resizePiece(invention: Invention, piece: Piece, wished: number): Invention {
  const own = boxOf(piece);
  const all = boundsOfAll(swingOf(invention, piece).pieces);
  const [width, height] = matSizeOf(invention);
  const least = Math.min(1, SMALLEST / Math.max(own.right - own.left, own.top - own.bottom));
  const most = Math.max(1, Math.min(width / (all.right - all.left), height / (all.top - all.bottom)));
  return swing(invention, piece, { scale: Math.max(least, Math.min(most, wished)) });
}

export function flipPiece(invention: Invention, { name }: Piece): Invention {
  const pieces = assemblyOf(invention, name);
  return apply(invention, pieces, { pivot: middleOf(boundsOfAll(pieces)), isMirrored: true });
}

/** Pulls one side out by so many millimetres, and leaves the rest. Gives nothing if a pin or a part would be left in the air. */
export function stretchPiece(
  invention: Invention,
  piece: Piece,
  side: keyof Bounds,
  distance: number,
): Invention | undefined {
  const box = boxOf(piece);
  const isAcross = side === 'left' || side === 'right';
  const [low, high] = isAcross ? [box.left, box.right] : [box.bottom, box.top];
  const length = Math.min(Math.max(...matSizeOf(invention)), Math.max(THINNEST, high - low + distance));
  const factor = length / (high - low);
  const slip = (side === 'left' || side === 'bottom' ? high : low) * (1 - factor);
  const { x, y } = toMat(startPoseOf(piece), isAcross ? [slip, 0] : [0, slip]);
  const stretched = {
    ...reshape(piece, isAcross ? factor : 1, isAcross ? 1 : factor),
    x: tidy(x),
    y: tidy(y),
  };
  const held = [...hingesOf(invention, [piece]), ...invention.parts.filter(({ on }) => on === piece.name)];
  if (held.some((spot) => isInPiece(piece, spot) && !isInPiece(stretched, spot))) return undefined;
  return changePiece(invention, piece.name, stretched);
}

/** Copies a piece's assembly with its joints, but not its parts. */
export function copyPiece(invention: Invention, piece: Piece, shift: Spot): Invention {
  const models = assemblyOf(invention, piece.name);
  const copyNames = new Map<string | null, string | undefined>();
  let after = invention;
  for (const model of models) {
    after = addPiece(after, model);
    copyNames.set(model.name, after.pieces.at(-1)?.name);
  }
  const joints = invention.joints.flatMap((joint): Joint[] => {
    const [first, second] = joint.between.map((name) => name && copyNames.get(name));
    if (!first || second === undefined) return [];
    // Moving leaves the mat's end of a string behind, but a copy needs a hook of its own.
    const hook = 'x2' in joint && !second && { x2: tidy(joint.x2 + shift.x), y2: tidy(joint.y2 + shift.y) };
    return [{ ...joint, ...hook, between: [first, second] }];
  });
  const copies = after.pieces.slice(invention.pieces.length);
  return applyOnMat({ ...after, joints: [...after.joints, ...joints] }, copies, { shift });
}
