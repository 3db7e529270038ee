import type { PlacedPart, Spot } from '../../../../invention/invention.ts';
import { CLIP_GAP } from '../../../../invention/world/events.ts';

export function secondClipOf({ x, y, x2 = x + CLIP_GAP, y2 = y }: PlacedPart): Spot {
  return { x: x2, y: y2 };
}
