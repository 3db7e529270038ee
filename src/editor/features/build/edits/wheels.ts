// A robot is whatever stands on wheels.
import type { Invention, Piece, PlacedPart, Pose } from '../../../../invention/invention.ts';
import { gluedTo } from './holding.ts';

export function isWheel({ wheel, turns }: Pick<PlacedPart, 'wheel' | 'turns'>): boolean {
  return wheel !== undefined && turns === undefined;
}

/** Those on the piece, or on anything that is glued to it. */
export function wheelsOf(invention: Invention, piece: Piece): PlacedPart[] {
  const wheels = invention.parts.filter(isWheel);
  const glued = wheels.length > 0 ? gluedTo(invention, piece) : [];
  return wheels.filter(({ on = '' }) => glued.includes(on));
}

/** For each robot, the piece that has its first wheel. */
export function robotsOf(invention: Invention): Piece[] {
  const carriers = new Set(invention.parts.filter(isWheel).map(({ on }) => on));
  return invention.pieces.filter(
    (piece) => carriers.has(piece.name) && wheelsOf(invention, piece)[0]?.on === piece.name,
  );
}

/** Midway between a robot's wheels, facing the way that it drives. */
export function axleOf(invention: Invention, piece: Piece): Pose {
  const wheels = wheelsOf(invention, piece);
  const mean = (axis: 'x' | 'y'): number => wheels.reduce((sum, each) => sum + each[axis], 0) / wheels.length;
  return { x: mean('x'), y: mean('y'), angle: wheels[0]?.angle ?? 0 };
}
