// What motors and servos share: something that is turned with a limited torque, and may stall.
import type { Body, Contact } from 'planck';
import { spotAlong } from '../../geometry/space.ts';
import { DEGREE } from '../../geometry/trig.ts';
import type { Spot } from '../../invention.ts';
import type { Stall } from '../events.ts';
import { Constraint } from '../scene/constraint.ts';
import { MILLINEWTON_METRE, NEWTON, STEP_SECONDS } from '../scene/engine.ts';
import { addLoad } from '../scene/masses.ts';
import { Pin } from '../scene/pin.ts';
import { solidOf } from '../scene/solid.ts';
import type { Site } from './site.ts';

/** The gears inside turn with the shaft. In grams and g·mm². */
const ROTOR_GRAMS = 6;
const ROTOR_INERTIA = 3000;
/** In millimetres. */
const CASE_RADIUS = 12;
/** It has stalled if in this many steps it makes less than this share of the way. */
const STALL_STEPS = 50;
const STALL_SHARE = 0.15;
/** A lighter touch is not what holds it. */
const LEAST_BLOCKING_FORCE = 0.05 * NEWTON;
/** Only a crash makes a wheel slip sideways. */
const SIDEWAYS_GRIP = 10 * NEWTON;
const ORIGIN: Spot = { x: 0, y: 0 };

/** Angles are radians, anticlockwise. */
interface Axle {
  /** Absent if it turns nothing. */
  readonly body?: Body;
  /** How much of the part's weight it has put there. */
  readonly grams?: number;
  drive(speed: number, torque: number): void;
  /** How far it went in the step that has just been taken. */
  advance(): number;
}

const IDLE: Axle = { drive() {}, advance: () => 0 };

function shaftOf({ scene, place, carrier }: Site): Axle {
  const piece = scene.pieceNamed(place.turns);
  if (!piece) return IDLE;
  const { body } = piece;
  const holder = scene.pieceNamed(place.on);
  if (holder) piece.setPasses(holder, true);
  if (body === carrier || (body.isStatic() && carrier.isStatic())) return { ...IDLE, body };
  new Pin(carrier, body, place);
  addLoad(body, place, ROTOR_GRAMS, ROTOR_INERTIA);
  const shaft = new Constraint(carrier, body);
  let angle = 0;
  return {
    body: body.isDynamic() ? body : carrier,
    grams: ROTOR_GRAMS,
    drive(wanted, torque) {
      shaft.speed = wanted;
      shaft.limit = torque;
    },
    advance() {
      const before = angle;
      angle = body.getAngle() - carrier.getAngle();
      return angle - before;
    },
  };
}

/** Clockwise drives it forward. */
function wheelOf(site: Site, radius: number): Axle {
  const { scene, carrier } = site;
  if (!carrier.isDynamic()) return { ...IDLE, body: carrier };
  const [forward, sideways] = [0, 90].map(
    (turn) =>
      new Constraint(scene.mat, carrier, (grip) => {
        const { pose } = site;
        grip.along(spotAlong(ORIGIN, pose.angle + turn, 1), pose);
      }),
  ) as [Constraint, Constraint];
  let from = site.pose;
  let freeTurn: number | undefined;
  return {
    body: carrier,
    drive(speed, torque) {
      const isLifted = scene.lifted.includes(carrier);
      forward.speed = -speed * radius;
      forward.limit = isLifted ? 0 : torque / radius;
      sideways.limit = isLifted ? 0 : SIDEWAYS_GRIP;
      freeTurn = isLifted ? speed * STEP_SECONDS : undefined;
      from = site.pose;
    },
    advance() {
      const { x, y } = site.pose;
      return freeTurn ?? ((from.x - x) * forward.direction.x + (from.y - y) * forward.direction.y) / radius;
    },
  };
}

function forceOf(contact: Contact): number {
  const { points, pointCount } = contact.getManifold();
  return points.slice(0, pointCount).reduce((sum, point) => sum + point.normalImpulse, 0) / STEP_SECONDS;
}

/** Where its machine presses hardest on something. */
function obstacleOf({ scene, pose }: Site, body: Body): Stall {
  let stall: Stall = { x: pose.x, y: pose.y };
  let hardest = LEAST_BLOCKING_FORCE;
  for (const each of new Set([body, ...scene.machineOf(body)]))
    for (let edge = each.isDynamic() ? each.getContactList() : null; edge; edge = edge.next) {
      const { contact } = edge;
      const point = contact.getWorldManifold(null)?.points[0];
      if (!point || !contact.isTouching() || forceOf(contact) <= hardest) continue;
      hardest = forceOf(contact);
      const [a, b] = [solidOf(contact.getFixtureA()), solidOf(contact.getFixtureB())];
      const other = a.body === each ? b : a;
      // A button goes by the name of its carrier.
      const named = other.piece ? other : scene.pieces.find((piece) => piece.body === other.body);
      const on = named?.piece?.name ?? (other.body === scene.mat ? null : undefined);
      stall = { x: point.x, y: point.y, on };
    }
  return stall;
}

/** Angles are degrees, anticlockwise. */
export class Drive {
  turned = 0;
  /** In degrees a second, in the last step. */
  speed = 0;
  stall: Stall | undefined;
  private readonly axle: Axle;
  /** 1 or -1 while it is trying to turn. */
  private effort = 0;
  private wantedSpeed = 0;
  private trial = { steps: 0, wanted: 0, least: 0, most: 0 };

  /** `wheel` is a diameter. */
  constructor(
    private readonly site: Site,
    grams: number,
    wheel?: number,
  ) {
    this.axle = wheel ? wheelOf(site, wheel / 2) : shaftOf(site);
    const rest = grams - (this.axle.grams ?? 0);
    addLoad(site.carrier, site.place, rest, (rest * CASE_RADIUS * CASE_RADIUS) / 2);
  }

  get body(): Body | undefined {
    return this.axle.body;
  }

  get isBusy(): boolean {
    return this.effort !== 0 && !this.stall;
  }

  /** For the next step. `speed` is in degrees a second, and `torque` in mN·m. */
  drive(speed: number, torque: number, isTrying: boolean = speed !== 0): void {
    const effort = isTrying ? Math.sign(speed) : 0;
    if (effort !== this.effort) {
      this.effort = effort;
      this.stall = undefined;
      this.startTrial();
    }
    this.wantedSpeed = speed;
    this.axle.drive(speed * DEGREE, torque * MILLINEWTON_METRE);
    if (this.isBusy) this.body?.setAwake(true);
  }

  afterStep(): void {
    const turn = this.axle.advance() / DEGREE;
    this.turned += turn;
    this.speed = turn / STEP_SECONDS;
    const { trial, body } = this;
    if (this.effort === 0 || !body) return;
    trial.wanted += Math.abs(this.wantedSpeed) * STEP_SECONDS;
    trial.least = Math.min(trial.least, this.turned);
    trial.most = Math.max(trial.most, this.turned);
    if (++trial.steps < STALL_STEPS) return;
    const isStuck = trial.most - trial.least < STALL_SHARE * trial.wanted;
    this.stall = isStuck ? (this.stall ?? obstacleOf(this.site, body)) : undefined;
    this.startTrial();
  }

  private startTrial(): void {
    this.trial = { steps: 0, wanted: 0, least: this.turned, most: this.turned };
  }
}
