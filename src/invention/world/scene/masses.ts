// planck's solver passes force badly through something that is much lighter than its neighbours.
import { type Body, Vec2 } from 'planck';
import { distanceBetween } from '../../geometry/space.ts';
import type { Spot } from '../../invention.ts';
import type { Scene } from './scene.ts';

/** In grams. */
const LIGHTEST = 0.5;
/** Within one machine. */
const WIDEST_RATIO = 10;
/** Its weight is taken to be spread at least this share of the way to its furthest joint, which may lie outside it. */
const LEAST_SPREAD = 0.25;
/** In millimetres. */
const LEAST_SPREAD_OF_ALL = 2;

/** In g·mm², about its centre of mass. */
export function inertiaOf(body: Body): number {
  return body.getInertia() - body.getMass() * body.getLocalCenter().lengthSquared();
}

function setMass(
  body: Body,
  mass: number,
  inertia: number,
  center: Vec2 = body.getLocalCenter().clone(),
): void {
  body.setMassData({ mass, center, I: inertia + mass * center.lengthSquared() });
}

/** `inertia` is the load's own, about its spot. */
export function addLoad(body: Body, spot: Spot, grams: number, inertia: number): void {
  if (!body.isDynamic()) return;
  const own = body.getMass();
  const mass = own + grams;
  const centre = body.getLocalCenter();
  const apart = (Vec2.distanceSquared(centre, spot) * own * grams) / mass;
  setMass(
    body,
    mass,
    inertiaOf(body) + inertia + apart,
    Vec2.combine(own / mass, centre, grams / mass, spot),
  );
}

function furthestJointOf(body: Body): number {
  let furthest = 0;
  for (let edge = body.getJointList(); edge; edge = edge.next)
    if (edge.joint) {
      const anchor = edge.joint.getBodyA() === body ? edge.joint.getAnchorA() : edge.joint.getAnchorB();
      furthest = Math.max(furthest, distanceBetween(anchor, body.getWorldCenter()));
    }
  return furthest;
}

export function evenOutMasses(scene: Scene): void {
  for (const body of scene.bodies) {
    const heaviest = Math.max(...scene.machineOf(body).map((each) => each.getMass()));
    const mass = Math.max(body.getMass(), heaviest / WIDEST_RATIO, LIGHTEST);
    const spread = Math.max(LEAST_SPREAD * furthestJointOf(body), LEAST_SPREAD_OF_ALL);
    const inertia = (inertiaOf(body) * mass) / body.getMass();
    setMass(body, mass, Math.max(inertia, mass * spread * spread));
  }
}
