import { type Body, Joint, type TimeStep, Vec2 } from 'planck';
import type { Spot } from '../../invention.ts';
import { internalsOf } from './engine.ts';

/**
 * Keeps one measure of two bodies' motion at `speed`, with a force of up to `limit`. The measure is
 * B's velocity less A's along `direction`, plus each one's spin times its arm.
 * Motors, wheels, gears and the hand are made of these. planck's own gear fails on a carrier that moves.
 */
export class Constraint extends Joint {
  speed = 0;
  limit = Infinity;
  direction: Spot = { x: 0, y: 0 };
  armA = -1;
  armB = 1;
  /** The share of the last step's force that it starts from. */
  memory = 1;
  private impulse = 0;
  private mostImpulse = 0;
  private mass = 0;

  /** Unless `aim` changes it before each step, it measures how fast B turns on A. */
  constructor(
    a: Body,
    b: Body,
    private readonly aim?: (constraint: Constraint) => void,
  ) {
    super({ collideConnected: true }, a, b);
    a.getWorld().createJoint(this);
  }

  /** Measures how fast a spot of each body moves along a direction. */
  along(direction: Spot, onA: Spot, onB: Spot = onA): void {
    const armOf = (body: Body, { x, y }: Spot): number => {
      const centre = body.getWorldCenter();
      return (x - centre.x) * direction.y - (y - centre.y) * direction.x;
    };
    this.direction = direction;
    this.armA = -armOf(this.getBodyA(), onA);
    this.armB = armOf(this.getBodyB(), onB);
  }

  initVelocityConstraints({ dt, dtRatio }: TimeStep): void {
    this.aim?.(this);
    const { direction, armA, armB } = this;
    const a = internalsOf(this.getBodyA());
    const b = internalsOf(this.getBodyB());
    const give =
      Vec2.dot(direction, direction) * (a.m_invMass + b.m_invMass) +
      armA * armA * a.m_invI +
      armB * armB * b.m_invI;
    this.mass = give > 0 ? 1 / give : 0;
    this.mostImpulse = this.limit * dt;
    const last = this.impulse * dtRatio * this.memory;
    this.impulse = 0;
    this.push(last);
  }

  solveVelocityConstraints(): void {
    const { x, y } = this.direction;
    const a = internalsOf(this.getBodyA()).c_velocity;
    const b = internalsOf(this.getBodyB()).c_velocity;
    const speed = x * (b.v.x - a.v.x) + y * (b.v.y - a.v.y) + this.armA * a.w + this.armB * b.w;
    this.push((this.speed - speed) * this.mass);
  }

  solvePositionConstraints(): boolean {
    return true;
  }

  getAnchorA(): Vec2 {
    return this.getBodyA().getWorldCenter();
  }

  getAnchorB(): Vec2 {
    return this.getBodyB().getWorldCenter();
  }

  getReactionForce(rate: number): Vec2 {
    return Vec2.mulNumVec2(this.impulse * rate, this.direction);
  }

  getReactionTorque(rate: number): number {
    return this.armB * this.impulse * rate;
  }

  _reset(): void {}

  private push(wanted: number): void {
    const most = this.mostImpulse;
    const total = Math.max(-most, Math.min(most, this.impulse + wanted));
    this.pushBody(this.getBodyA(), this.impulse - total, -this.armA);
    this.pushBody(this.getBodyB(), total - this.impulse, this.armB);
    this.impulse = total;
  }

  private pushBody(body: Body, impulse: number, arm: number): void {
    const { c_velocity: velocity, m_invMass: lightness, m_invI: spinLightness } = internalsOf(body);
    velocity.v.x += impulse * lightness * this.direction.x;
    velocity.v.y += impulse * lightness * this.direction.y;
    velocity.w += impulse * spinLightness * arm;
  }
}
