import { type Body, RevoluteJoint, Settings, type TimeStep, Vec2 } from 'planck';
import { cos, sin } from '../../geometry/trig.ts';
import type { Spot } from '../../invention.ts';
import { type BodyInternals, internalsOf } from './engine.ts';

/** One of a pin's two bodies, and the arm from its centre of mass to the pin. */
class End {
  x = 0;
  y = 0;
  readonly body: BodyInternals;

  constructor(
    private readonly source: Body,
    private readonly spot: Spot,
  ) {
    this.body = internalsOf(source);
  }

  /** `turn` is how far it has come since the step began, which is mostly little enough for a short series. */
  measure(turn: number): void {
    const { q } = this.source.getTransform();
    const centre = this.source.getLocalCenter();
    const square = turn * turn;
    const along = square < 0.1 ? 1 - square * (1 / 2 - square / 24) : cos(turn);
    const across = square < 0.1 ? turn * (1 - square * (1 / 6 - square / 120)) : sin(turn);
    const c = q.c * along - q.s * across;
    const s = q.s * along + q.c * across;
    this.x = c * (this.spot.x - centre.x) - s * (this.spot.y - centre.y);
    this.y = s * (this.spot.x - centre.x) + c * (this.spot.y - centre.y);
  }

  push(x: number, y: number, twist: number): void {
    const { c_velocity: velocity, m_invMass: lightness, m_invI: spinLightness } = this.body;
    velocity.v.x += lightness * x;
    velocity.v.y += lightness * y;
    velocity.w += spinLightness * (this.x * y - this.y * x + twist);
  }

  nudge(x: number, y: number): void {
    const { c_position: position, m_invMass: lightness, m_invI: spinLightness } = this.body;
    position.c.x += lightness * x;
    position.c.y += lightness * y;
    position.a += spinLightness * (this.x * y - this.y * x);
  }
}

/** planck's own way of solving this makes so much garbage that it took half of a linked machine's time. */
export class Pin extends RevoluteJoint {
  private readonly a: End;
  private readonly b: End;
  private readonly impulse = { x: 0, y: 0, twist: 0 };
  /** The impulse that it takes to change the ends' relative velocity: a symmetric matrix. */
  private readonly mass = { xx: 0, xy: 0, yy: 0 };

  /** `friction` is a torque. */
  constructor(
    a: Body,
    b: Body,
    { x, y }: Spot,
    private readonly friction = 0,
  ) {
    super({ collideConnected: true }, a, b, { x, y });
    this.a = new End(a, this.getLocalAnchorA());
    this.b = new End(b, this.getLocalAnchorB());
    a.getWorld().createJoint(this);
  }

  override getReactionForce(rate: number): Vec2 {
    return Vec2.mulNumVec2(rate, this.impulse);
  }

  override initVelocityConstraints({ dtRatio }: TimeStep): void {
    const { a, b, impulse } = this;
    a.measure(0);
    b.measure(0);
    this.weigh();
    impulse.x *= dtRatio;
    impulse.y *= dtRatio;
    impulse.twist *= dtRatio;
    this.push(impulse.x, impulse.y, impulse.twist);
  }

  override solveVelocityConstraints({ dt }: TimeStep): void {
    const { a, b, impulse, mass } = this;
    const first = a.body.c_velocity;
    const second = b.body.c_velocity;
    const most = this.friction * dt;
    const wanted = impulse.twist + (first.w - second.w) / (a.body.m_invI + b.body.m_invI);
    const twist = Math.max(-most, Math.min(most, wanted));
    first.w -= a.body.m_invI * (twist - impulse.twist);
    second.w += b.body.m_invI * (twist - impulse.twist);
    impulse.twist = twist;

    const dx = first.v.x - first.w * a.y - second.v.x + second.w * b.y;
    const dy = first.v.y + first.w * a.x - second.v.y - second.w * b.x;
    const x = mass.xx * dx + mass.xy * dy;
    const y = mass.xy * dx + mass.yy * dy;
    impulse.x += x;
    impulse.y += y;
    this.push(x, y, 0);
  }

  override solvePositionConstraints(): boolean {
    const { a, b, mass } = this;
    a.measure(a.body.c_position.a - a.body.m_sweep.a);
    b.measure(b.body.c_position.a - b.body.m_sweep.a);
    this.weigh();
    const dx = a.body.c_position.c.x + a.x - b.body.c_position.c.x - b.x;
    const dy = a.body.c_position.c.y + a.y - b.body.c_position.c.y - b.y;
    const x = mass.xx * dx + mass.xy * dy;
    const y = mass.xy * dx + mass.yy * dy;
    a.nudge(-x, -y);
    b.nudge(x, y);
    return dx * dx + dy * dy <= Settings.linearSlop * Settings.linearSlop;
  }

  private push(x: number, y: number, twist: number): void {
    this.a.push(-x, -y, -twist);
    this.b.push(x, y, twist);
  }

  private weigh(): void {
    const { a, b, mass } = this;
    const lightness = a.body.m_invMass + b.body.m_invMass;
    const xx = lightness + a.body.m_invI * a.y * a.y + b.body.m_invI * b.y * b.y;
    const yy = lightness + a.body.m_invI * a.x * a.x + b.body.m_invI * b.x * b.x;
    const xy = a.body.m_invI * a.x * a.y + b.body.m_invI * b.x * b.y;
    const scale = 1 / (xx * yy - xy * xy);
    mass.xx = yy * scale;
    mass.yy = xx * scale;
    mass.xy = xy * scale;
  }
}
