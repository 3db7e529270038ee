// What the lessons that use Build have in common.

import { directionOf, distanceBetween } from '../src/invention/geometry/space.ts';
import type { Invention, Piece, Spot } from '../src/invention/invention.ts';
import { EMPTY_INVENTION } from '../src/invention/invention.ts';
import { roundedBox } from '../src/invention/machines/shapes.ts';

/** A side view of all these together, in a lesson file's words. */
export function mat(...layers: readonly Partial<Invention>[]): string {
  return JSON.stringify({
    ...EMPTY_INVENTION,
    pieces: layers.flatMap(({ pieces = [] }) => pieces),
    joints: layers.flatMap(({ joints = [] }) => joints),
    parts: layers.flatMap(({ parts = [] }) => parts),
  });
}

/** What Shapes makes of a drag from end to end. */
export function plank(name: string, from: Spot, to: Spot, width = 10): Piece {
  return {
    name,
    x: (from.x + to.x) / 2,
    y: (from.y + to.y) / 2,
    angle: Math.round(directionOf(from, to) * 10) / 10,
    outline: roundedBox(Math.round(distanceBetween(from, to)), width, 1),
    material: 'wood',
  };
}

/** The spots of a `point:` line. */
export function at(...spots: readonly Spot[]): string {
  return `at ${spots.map(({ x, y }) => `${x} ${y}`).join(' to ')}`;
}
