// What goes along when a piece is moved.
import { freePiecesOf, gluedGroupsOf, machinesOf } from '../../../../invention/geometry/links.ts';
import { isInPiece, layerOf, outlineOnMat } from '../../../../invention/geometry/piece.ts';
import { type Bounds, boundsOf } from '../../../../invention/geometry/polygon.ts';
import type { Ends, Invention, Joint, Piece, Spot } from '../../../../invention/invention.ts';
import { wheelsOf } from './wheels.ts';

/** In millimetres. Anything nearer rests on what is under it, and has nowhere to fall. */
const RESTING = 3;

export function boundsOfAll(pieces: readonly Piece[]): Bounds {
  return boundsOf(pieces.flatMap((piece) => outlineOnMat(piece)));
}

export function middleOf({ left, bottom, right, top }: Bounds): Spot {
  return { x: (left + right) / 2, y: (bottom + top) / 2 };
}

/** The piece, and all that is glued, pinned or slid to it, or on a shaft. Strings and belts give, and gears come apart. */
export function assemblyOf(invention: Invention, name: string): readonly Piece[] {
  const joints = invention.joints.filter(({ type }) => type === 'glue' || type === 'pin' || type === 'slide');
  return machinesOf({ ...invention, joints }).get(name) ?? [];
}

/** Its assembly, with a cam or a lifter that only rests against that, since the two are no use apart. */
export function movingWith(invention: Invention, name: string): readonly Piece[] {
  const { pieces, joints, parts } = invention;
  const cams = pieces.filter((piece) => parts.some(({ turns }) => turns === piece.name));
  const lifters = pieces.filter((piece) =>
    joints.some(({ type, between }) => type === 'slide' && between[0] === piece.name),
  );
  const rests = cams.flatMap((cam) =>
    lifters
      .filter((lifter) => layerOf(lifter) === layerOf(cam))
      .filter((lifter) => outlineOnMat(cam).some(([x, y]) => isInPiece(lifter, { x, y }, undefined, RESTING)))
      .map((lifter): Joint => ({ type: 'glue', between: [cam.name, lifter.name] })),
  );
  return assemblyOf({ ...invention, joints: [...joints, ...rests] }, name);
}

/** The pins and shafts that join these pieces to anything else. */
export function hingesOf({ joints, parts }: Invention, pieces: readonly Piece[]): Spot[] {
  const leadsOut = (ends: Ends): boolean => pieces.filter(({ name }) => ends.includes(name)).length === 1;
  return [
    ...joints.flatMap((joint) => (joint.type === 'pin' && leadsOut(joint.between) ? joint : [])),
    ...parts.filter(({ turns, on = null }) => turns !== undefined && leadsOut([turns, on])),
  ];
}

export interface Swing {
  readonly pieces: readonly Piece[];
  readonly pivot: Spot;
  readonly isHinged: boolean;
}

/** What turns or grows with a piece. On one hinge it does so alone, as a jaw opens; a robot, or any other, takes its whole assembly. */
export function swingOf(invention: Invention, piece: Piece): Swing {
  const glued = gluedGroupsOf(invention).get(piece.name) ?? [];
  const [hinge, ...others] = hingesOf(invention, glued);
  const isRobot = wheelsOf(invention, piece).length > 0;
  if (hinge && others.length === 0 && !isRobot) return { pieces: glued, pivot: hinge, isHinged: true };
  const pivot = middleOf(boundsOfAll([piece]));
  return { pieces: assemblyOf(invention, piece.name), pivot, isHinged: false };
}

/** Each group of joined pieces that is fixed to nothing, and is off the ground. */
export function fallingGroupsOf(invention: Invention): (readonly Piece[])[] {
  if (invention.view !== 'side') return [];
  const machines = machinesOf(invention);
  const free = new Set(freePiecesOf(invention).map(({ name }) => machines.get(name) ?? []));
  return [...free].filter((pieces) => boundsOfAll(pieces).bottom > RESTING);
}
