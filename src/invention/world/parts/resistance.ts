import { distanceBetween } from '../../geometry/space.ts';
import type { Spot } from '../../invention.ts';
import { CLIP_GAP } from '../events.ts';
import type { Actor, Site } from './site.ts';

/** In millimetres. */
const CLIP_RADIUS = 3;
const OPEN = 100;

export function resistance(site: Site): Actor {
  const { scene, place } = site;
  const foils = scene.pieces.filter(({ stuff }) => stuff.conducts);
  const start = { x: place.x2 ?? place.x + CLIP_GAP, y: place.y2 ?? place.y };
  const holder = place.x2 === undefined ? site.carrier : scene.bodyOf(place.on2);
  const secondClip = (): Spot => {
    const { x, y } = holder.getWorldPoint(start);
    return { x, y };
  };
  return {
    read() {
      const [first, second] = [site.pose, secondClip()];
      if (distanceBetween(first, second) <= 2 * CLIP_RADIUS) return 0;
      const live = new Set(foils.filter((foil) => foil.touchesDisc(first, CLIP_RADIUS)));
      for (const foil of live) {
        if (foil.touchesDisc(second, CLIP_RADIUS)) return 0;
        for (const next of foils) if (!live.has(next) && foil.touches(next)) live.add(next);
      }
      return OPEN;
    },
    details: () => ({ secondClip: secondClip() }),
  };
}
