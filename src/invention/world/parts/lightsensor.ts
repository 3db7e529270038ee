import { layerOf } from '../../geometry/piece.ts';
import { boundsOf, distanceToEdge, edgesOf } from '../../geometry/polygon.ts';
import { distanceBetween, spotAlong } from '../../geometry/space.ts';
import type { Spot } from '../../invention.ts';
import { DOT_RADIUS, PALM_RADIUS, type SkyRay } from '../events.ts';
import type { Solid } from '../scene/solid.ts';
import { firstShadow, shadersOf } from './shadows.ts';
import type { Actor, Site } from './site.ts';

/** In degrees. */
const SKY_RAYS = [70, 80, 90, 100, 110] as const;
/** In millimetres. */
const SKY_HEIGHT = 10_000;
const FULL_POWER_WITHIN = 50;
const FLOOR = 80;
const TAPE = 10;
const GOLDEN_ANGLE = 137.508;
const PAIRS = 50;

/** Each stands for an equal share of the dot. They are in opposite pairs, so an edge through its middle covers half. */
const SAMPLES: readonly Spot[] = Array.from({ length: 2 * PAIRS }, (_, index) => {
  const pair = Math.floor(index / 2);
  const distance = DOT_RADIUS * Math.sqrt((pair + 0.5) / PAIRS);
  return spotAlong({ x: 0, y: 0 }, (pair + 0.5) * GOLDEN_ANGLE + 180 * index, distance);
});

function shareOfDot(dot: Spot, isCounted: (spot: Spot) => boolean): number {
  let count = 0;
  for (const { x, y } of SAMPLES) if (isCounted({ x: dot.x + x, y: dot.y + y })) count++;
  return count / SAMPLES.length;
}

function floorReader(site: Site): () => number {
  const strips = (site.scene.invention.tape ?? []).flatMap(({ points, width }) =>
    edgesOf(points)
      .slice(0, Math.max(1, points.length - 1))
      .map(([from, to]) => ({ from, to, half: width / 2, bounds: boundsOf([from, to]) })),
  );
  // Marking asks this millions of times, so most strips are turned away by their bounds.
  return () => {
    const dot = site.pose;
    const near: typeof strips = [];
    for (const strip of strips) {
      const { left, bottom, right, top } = strip.bounds;
      const reach = strip.half + DOT_RADIUS;
      if (dot.x < left - reach || dot.x > right + reach || dot.y < bottom - reach || dot.y > top + reach)
        continue;
      const distance = distanceToEdge(strip.from, strip.to, [dot.x, dot.y]);
      if (distance <= strip.half - DOT_RADIUS) return TAPE;
      if (distance <= reach) near.push(strip);
    }
    if (near.length === 0) return FLOOR;
    const dark = shareOfDot(dot, ({ x, y }) => {
      for (const { from, to, half } of near) if (distanceToEdge(from, to, [x, y]) <= half) return true;
      return false;
    });
    return Math.round(FLOOR + (TAPE - FLOOR) * dark);
  };
}

function lightReader(site: Site): Actor {
  const { scene } = site;
  const carrier = scene.pieceNamed(site.place.on)?.piece;
  const shaders = shadersOf(site);
  const inFront = shaders.filter(({ piece }) => !carrier || (piece && layerOf(piece) >= layerOf(carrier)));

  const openShare = (dot: Spot): number => {
    const { palm } = scene;
    const near = inFront.filter(
      (solid) => solid.isNear(dot, DOT_RADIUS) && solid.touchesDisc(dot, DOT_RADIUS),
    );
    if (near.length === 0 && !palm) return 1;
    const isUnderPalm = (spot: Spot): boolean => !!palm && distanceBetween(palm, spot) < PALM_RADIUS;
    return shareOfDot(dot, (spot) => !isUnderPalm(spot) && !near.some((solid) => solid.covers(spot)));
  };

  let sky: SkyRay[] = [];
  const skyShare = (dot: Spot, around: readonly Solid[]): number => {
    if (scene.invention.view === 'top') return 1;
    sky = SKY_RAYS.map((angle) => ({
      angle,
      clearFor: SKY_HEIGHT * firstShadow(scene, around, dot, spotAlong(dot, angle, SKY_HEIGHT)),
    }));
    return sky.filter(({ clearFor }) => clearFor > SKY_HEIGHT).length / sky.length;
  };

  let lampsSeen: Spot[] = [];
  const read = (): number => {
    const dot = site.pose;
    const around = shaders.filter((solid) => !solid.surrounds(dot));
    lampsSeen = [];
    let light = scene.daylight * skyShare(dot, around);
    for (const lamp of scene.lamps) {
      const power = lamp.power();
      if (power === 0) continue;
      const spot = lamp.spot();
      const between = around.filter((solid) => !lamp.ignores(solid) && !solid.surrounds(spot));
      if (firstShadow(scene, between, spot, dot) <= 1) continue;
      lampsSeen.push(spot);
      const nearness = Math.min(1, FULL_POWER_WITHIN / distanceBetween(spot, dot));
      light += power * nearness * nearness;
    }
    return Math.min(100, Math.round(openShare(dot) * light));
  };
  return { read, details: () => ({ lampsSeen, sky }) };
}

export function lightsensor(site: Site): Actor {
  return site.place.looks === 'down' ? { read: floorReader(site) } : lightReader(site);
}
