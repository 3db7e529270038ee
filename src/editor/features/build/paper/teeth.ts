import { spotAlong, vertexOf } from '../../../../invention/geometry/space.ts';
import type { Polygon } from '../../../../invention/invention.ts';

/** In millimetres. Each tooth adds this much to a gear's radius, so all teeth are one size. */
export const RADIUS_PER_TOOTH = 5 / 3;
const FEWEST_TEETH = 5;
/** Along one tooth, as a share of it, and how far that stands out from the rim. */
const PROFILE = [
  [-0.33, -2.4],
  [-0.13, 2],
  [0.13, 2],
  [0.33, -2.4],
] as const;

export function teethOf(radius: number): number {
  return Math.max(FEWEST_TEETH, Math.round(radius / RADIUS_PER_TOOTH));
}

/** It is only drawn: to the physics a gear is its disc. The first tooth points right. */
export function gearOutlineOf(radius: number): Polygon {
  const teeth = teethOf(radius);
  const size = Math.min(1, radius / (teeth * RADIUS_PER_TOOTH));
  return Array.from({ length: teeth }, (_, tooth) =>
    PROFILE.map(([along, out]) =>
      vertexOf(spotAlong({ x: 0, y: 0 }, ((tooth + along) * 360) / teeth, radius + out * size)),
    ),
  ).flat();
}
