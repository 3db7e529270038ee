import type { PlacedPart, Spot } from '../../../../invention/invention.ts';

/** In millimetres. */
export const CLIPS_APART = 40;

export function secondClipOf({ x, y, x2 = x + CLIPS_APART, y2 = y }: PlacedPart): Spot {
  return { x: x2, y: y2 };
}
