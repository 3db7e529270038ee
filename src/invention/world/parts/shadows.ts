import { circleOf, firstCrossing } from '../../geometry/polygon.ts';
import type { Polygon, Spot } from '../../invention.ts';
import { PALM_RADIUS } from '../events.ts';
import type { Scene } from '../scene/scene.ts';
import type { Solid } from '../scene/solid.ts';
import type { Site } from './site.ts';

const PALM: Polygon = circleOf(PALM_RADIUS, 32);

/** The pieces that can keep light from a part, or a lamp's from the rest. */
export function shadersOf(site: Site): Solid[] {
  return site.scene.pieces.filter((solid) => !solid.stuff.isClear && !site.ignores(solid));
}

/** The share of the way at which a line first meets one of these or the palm; infinite if it meets none. */
export function firstShadow({ palm }: Scene, solids: readonly Solid[], from: Spot, to: Spot): number {
  let first = palm
    ? firstCrossing(PALM, [from.x - palm.x, from.y - palm.y], [to.x - palm.x, to.y - palm.y])
    : Infinity;
  for (const solid of solids) first = Math.min(first, solid.crossing(from, to));
  return first;
}
