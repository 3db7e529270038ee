import { spotAlong } from '../../geometry/space.ts';
import { firstShadow } from './shadows.ts';
import type { Actor, Site } from './site.ts';

/** In millimetres. */
const RANGE = 1000;

export function distance(site: Site): Actor {
  const { scene } = site;
  const seen = [...scene.pieces.filter((solid) => !site.ignores(solid)), ...scene.walls];
  const measure = (): number => {
    const { pose } = site;
    if (seen.some((solid) => solid.covers(pose))) return 0;
    return RANGE * Math.min(1, firstShadow(scene, seen, pose, spotAlong(pose, pose.angle, RANGE)));
  };
  return {
    read: () => Math.round(measure() / 10),
    details: () => ({ rayEnd: spotAlong(site.pose, site.pose.angle, measure()) }),
  };
}
