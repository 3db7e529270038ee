// planck's FrictionJoint never quite stops a thing, so the floor's friction is made of our own constraints.
import type { Body } from 'planck';
import type { Spot } from '../../invention.ts';
import { Constraint } from './constraint.ts';
import { GRAVITY } from './engine.ts';
import { inertiaOf } from './masses.ts';
import type { Scene } from './scene.ts';

/** A piece's friction on the floor is this share of its material's. */
const FLOOR_FRICTION = 0.5;
/** What a machine on wheels has in place of that. */
const CASTOR_FRICTION = 0.02;

function rub(mat: Body, body: Body, friction: number): void {
  const force = friction * body.getMass() * GRAVITY;
  const heading = (): Spot => {
    const velocity = body.getLinearVelocity();
    const speed = velocity.length();
    return speed > 1 ? { x: velocity.x / speed, y: velocity.y / speed } : { x: 1, y: 0 };
  };
  for (const turn of [({ x, y }: Spot): Spot => ({ x, y }), ({ x, y }: Spot): Spot => ({ x: -y, y: x })])
    new Constraint(mat, body, (slide) => slide.along(turn(heading()), body.getWorldCenter())).limit = force;
  new Constraint(mat, body).limit = force * Math.sqrt(inertiaOf(body) / body.getMass());
}

/** From above, loose pieces slide to a stop. */
export function layOnFloor(scene: Scene, onWheels: readonly Body[]): void {
  for (const body of scene.bodies) {
    const own = scene.pieces.filter((solid) => solid.body === body).map(({ stuff }) => stuff.friction);
    const hasWheels = scene.machineOf(body).some((each) => onWheels.includes(each));
    rub(scene.mat, body, hasWheels ? CASTOR_FRICTION : Math.max(...own) * FLOOR_FRICTION);
  }
}
