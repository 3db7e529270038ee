// Each piece as something to cut out of real card. All lengths are millimetres.

import { outlineOf } from '../../../invention/geometry/piece.ts';
import { type Bounds, boundsOf } from '../../../invention/geometry/polygon.ts';
import { startPoseOf, toMat, toPiece, vertexOf } from '../../../invention/geometry/space.ts';
import type { Invention, Piece, Polygon, Spot, Vertex } from '../../../invention/invention.ts';

/** A split pin's legs need 4 mm, and a thread 2. A toy motor's shaft grips in 2. */
const DIAMETERS = { pin: 4, string: 2, spring: 2, shaft: 2 } as const;

/** A place where things are fixed together. The same number stands at its hole in each of them. */
export interface Fixing extends Spot {
  readonly number: number;
  readonly type: keyof typeof DIAMETERS;
  /** `null` is the board that it is all built on. */
  readonly through: readonly (string | null)[];
  /** For a shaft, its place among the invention's parts. */
  readonly part?: number;
  /** For one end of a string or a spring, the number of the other, and how far that is. */
  readonly reaches?: { readonly number: number; readonly length: number };
}

export interface PinHole {
  readonly number: number;
  readonly at: Vertex;
  readonly diameter: number;
}

export interface CutOut {
  readonly piece: Piece;
  /** In the piece's own space. Absent for a plain disc. */
  readonly edge?: Polygon;
  readonly pinHoles: readonly PinHole[];
  /** Stickers that stick out are inside them too. */
  readonly bounds: Bounds;
}

export function fixingsOf({ joints, parts }: Invention): Fixing[] {
  const fixings: Fixing[] = [];
  const add = (fixing: Omit<Fixing, 'number'>): void =>
    void fixings.push({ ...fixing, number: fixings.length + 1 });
  for (const joint of joints) {
    if (joint.type === 'pin') {
      const { x, y, between } = joint;
      // One pin through three pieces is stored as two joints.
      const at = fixings.findIndex((each) => each.type === 'pin' && each.x === x && each.y === y);
      const same = fixings[at];
      if (same) fixings[at] = { ...same, through: [...new Set([...same.through, ...between])] };
      else add({ type: 'pin', x, y, through: between });
    } else if (joint.type === 'string' || joint.type === 'spring') {
      const { type, x, y, x2, y2, between } = joint;
      const reaches = { number: fixings.length + 2, length: Math.hypot(x2 - x, y2 - y) };
      add({ type, x, y, through: [between[0]], reaches });
      add({ type, x: x2, y: y2, through: [between[1]] });
    }
  }
  for (const [part, { x, y, turns }] of parts.entries())
    if (turns !== undefined) add({ type: 'shaft', x, y, through: [turns], part });
  return fixings;
}

function cornersOfStickers({ decorations = [] }: Piece): Vertex[] {
  return decorations.flatMap((each) => {
    if (each.type === 'stroke' || !each.overhangs) return [];
    const pose = { ...each, angle: each.angle ?? 0 };
    return [-0.5, 0.5].flatMap((x) =>
      [-0.5, 0.5].map((y) => vertexOf(toMat(pose, [x * each.width, y * each.height]))),
    );
  });
}

/** A goal is only a place on the floor, so there is nothing to cut. */
export function solidAmong(pieces: readonly Piece[]): Piece[] {
  return pieces.filter(({ goal }) => !goal);
}

/** `toothedEdge` gives a gear's rim from its radius. */
export function cutOutsOf(
  pieces: readonly Piece[],
  fixings: readonly Fixing[],
  toothedEdge: (radius: number) => Polygon,
): CutOut[] {
  return solidAmong(pieces).map((piece) => {
    const edge = piece.toothed && piece.radius ? toothedEdge(piece.radius) : piece.outline;
    const pinHoles = fixings
      .filter(({ through }) => through.includes(piece.name))
      .map((fixing) => ({
        number: fixing.number,
        at: toPiece(startPoseOf(piece), fixing),
        diameter: DIAMETERS[fixing.type],
      }));
    return {
      piece,
      edge,
      pinHoles,
      bounds: boundsOf([...(edge ?? outlineOf(piece)), ...cornersOfStickers(piece)]),
    };
  });
}

const short = (length: number): number => Math.round(length * 100) / 100;

function ringPath([x, y]: Vertex, radius: number): string {
  const arc = (toX: number): string => `A${short(radius)} ${short(radius)} 0 1 0 ${short(toX)} ${short(y)}`;
  return `M${short(x + radius)} ${short(y)}${arc(x - radius)}${arc(x + radius)}Z`;
}

function polygonPath(polygon: Polygon): string {
  return `M${polygon.map((point) => point.map(short).join(' ')).join('L')}Z`;
}

/** Exact, unlike the wobbly edge on the screen. The outer line is last, since a machine cannot cut holes in a piece that has dropped out. */
export function cutsOf({ piece, edge, pinHoles }: CutOut): string[] {
  return [
    ...pinHoles.map(({ at, diameter }) => ringPath(at, diameter / 2)),
    ...(piece.holes ?? []).map(polygonPath),
    edge ? polygonPath(edge) : ringPath([0, 0], piece.radius ?? 0),
  ];
}
