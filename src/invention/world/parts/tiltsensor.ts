import { atan2, cos, DEGREE, sin } from '../../geometry/trig.ts';
import type { Actor, Site } from './site.ts';

/** To the right is clockwise. Past upright it comes back down, as a real one does. From above, nothing tilts. */
export function tiltsensor({ scene, carrier }: Site): Actor {
  if (scene.invention.view === 'top') return {};
  return {
    read: () => 0 - Math.round(atan2(sin(carrier.getAngle()), Math.abs(cos(carrier.getAngle()))) / DEGREE),
  };
}
