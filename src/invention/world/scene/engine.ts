// planck, set up to work in millimetres, grams and seconds, and the few of its internals that we use.
import { type Body, World as Engine, Math as EngineMath, Settings, type Vec2 } from 'planck';
import { DEGREE, sin } from '../../geometry/trig.ts';
import type { Spot } from '../../invention.ts';

/** In milliseconds. */
export const STEP = 5;
export const STEP_SECONDS = STEP / 1000;
export const GRAVITY = 9810;
/** In mm/s. Nothing goes faster. */
export const TOP_SPEED = 6000;
export const NEWTON = 1e6;
export const MILLINEWTON_METRE = 1e6;

const SETTINGS = {
  linearSlop: 0.05,
  angularSlop: 0.2 * DEGREE,
  aabbExtension: 1,
  maxLinearCorrection: 3,
  maxTranslation: TOP_SPEED * STEP_SECONDS,
  // Nothing bounces after a fall of under 2 mm, so that rubber comes to rest.
  velocityThreshold: 200,
  timeToSleep: 0.25,
  linearSleepTolerance: 0.5,
  angularSleepTolerance: DEGREE,
} as const;

export function createEngine(gravity: number): Engine {
  if (EngineMath.sin !== sin) throw new Error('planck must be built with scripts/build/plain-math.js.');
  Object.assign(Settings, SETTINGS);
  return new Engine({ gravity: { x: 0, y: -gravity } });
}

/** The first two are what the solver works on during a step. */
export interface BodyInternals {
  readonly c_position: { readonly c: Vec2; a: number };
  readonly c_velocity: { readonly v: Vec2; w: number };
  readonly m_invMass: number;
  readonly m_invI: number;
  readonly m_sweep: { a: number; a0: number };
}

export function internalsOf(body: Body): BodyInternals {
  return body as Body & BodyInternals;
}

/** Moves a body and stops it. planck alone would forget its whole turns, which gears and servos count. */
export function shift(body: Body, by: Spot): void {
  const angle = body.getAngle();
  const { x, y } = body.getPosition();
  body.setTransform({ x: x + by.x, y: y + by.y }, angle);
  Object.assign(internalsOf(body).m_sweep, { a: angle, a0: angle });
  body.setLinearVelocity({ x: 0, y: 0 });
  body.setAngularVelocity(0);
}
