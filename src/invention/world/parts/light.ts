import type { Light } from '../../../parts/light/light.ts';
import { lengthOf, spotAlong, vertexOf } from '../../geometry/space.ts';
import { matSizeOf, type Polygon, type Spot } from '../../invention.ts';
import { firstShadow, shadersOf } from './shadows.ts';
import type { Actor, Site } from './site.ts';

const RAYS = 180;
/** Where two rays end further apart than this many millimetres, a shadow's edge may lie between them. */
const JUMP = 6;
/** In degrees. */
const FINEST = 0.1;

/** It is only drawn. Sensors follow their own lines to the lamp. */
function litAreaOf(site: Site): Polygon {
  const { scene, pose } = site;
  const far = lengthOf(...matSizeOf(scene.invention));
  const shaders = shadersOf(site).filter((solid) => !solid.surrounds(pose));
  const reachAt = (angle: number): number =>
    far * Math.min(1, firstShadow(scene, shaders, pose, spotAlong(pose, angle, far)));
  const corners: Spot[] = [];
  const sweep = (from: number, near: number, to: number, next: number): void => {
    if (Math.abs(near - next) < JUMP || to - from < FINEST) {
      corners.push(spotAlong(pose, to, next));
      return;
    }
    const middle = (from + to) / 2;
    const reach = reachAt(middle);
    sweep(from, near, middle, reach);
    sweep(middle, reach, to, next);
  };
  let last = reachAt(0);
  for (let ray = 1; ray <= RAYS; ray++) {
    const reach = reachAt((360 * ray) / RAYS);
    sweep((360 * (ray - 1)) / RAYS, last, (360 * ray) / RAYS, reach);
    last = reach;
  }
  return corners.map(vertexOf);
}

export function light(site: Site<Light>): Actor {
  site.scene.lamps.push({
    spot: () => site.pose,
    ignores: (solid) => site.ignores(solid),
    power() {
      const now = site.device()?.state;
      return now?.state === 'on' ? now.power : 0;
    },
  });
  return {
    changes: 'light',
    details() {
      const now = site.device()?.state;
      return now?.state === 'on'
        ? { glow: { color: now.color, power: now.power, area: litAreaOf(site) } }
        : {};
    },
  };
}
