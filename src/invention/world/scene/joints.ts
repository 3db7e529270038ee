import { DistanceJoint, PrismaticJoint, RopeJoint } from 'planck';
import { clamp } from '../../../parts/shared/word.ts';
import { distanceBetween, spotAlong } from '../../geometry/space.ts';
import { atan2 } from '../../geometry/trig.ts';
import type { Joint } from '../../invention.ts';
import { Constraint } from './constraint.ts';
import { GRAVITY, NEWTON, STEP_SECONDS } from './engine.ts';
import { Pin } from './pin.ts';
import type { Scene } from './scene.ts';
import type { Solid } from './solid.ts';

/** In millimetres. A pin resists with the weight of its lighter piece at this distance. */
const PIN_FRICTION = 0.1;
/** Whatever hangs from a spring stretches it by 40 mm. */
const SPRING = { frequencyHz: 2.5, dampingRatio: 0.04 } as const;
/** The share of their slip that two rims make up in a step. */
const CATCH_UP = 0.02;
/** With a perfect memory, or a quicker catching up, a long train of wheels rings like a spring. */
const MEMORY = 0.95;
/** Beyond this force, or this many millimetres of slip, teeth skip. So gears that contradict each other wind nothing up. */
const TOOTH_STRENGTH = 20 * NEWTON;
const MOST_SLIP = 3;
/** In millimetres. Shorter, and a string has no direction. */
const SHORTEST = 1;

/** The rims are measured against the line between the centres, so it holds on a cart, and for a gear that rolls round another. */
function mesh(first: Solid, second: Solid, isBelt: boolean): void {
  const radiusOf = ({ piece, shape }: Solid): number => piece?.radius ?? shape.reach;
  const radiusA = radiusOf(first);
  const radiusB = radiusOf(second) * (isBelt ? -1 : 1);
  let line = { x: second.centre.x - first.centre.x, y: second.centre.y - first.centre.y };
  let lineTurn = 0;
  let skipped = 0;
  new Constraint(first.body, second.body, (rims) => {
    const [a, b] = [first.centre, second.centre];
    const [x, y] = [b.x - a.x, b.y - a.y];
    const square = x * x + y * y;
    const scale = square < SHORTEST ? 0 : (radiusA + radiusB) / square;
    if (scale !== 0) lineTurn += atan2(line.x * y - line.y * x, line.x * x + line.y * y);
    line = { x, y };
    rims.along({ x: y * scale, y: -x * scale }, a, b);
    rims.armA += radiusA;
    rims.armB += radiusB;
    const slip = radiusA * (first.body.getAngle() - lineTurn) + radiusB * (second.body.getAngle() - lineTurn);
    skipped = clamp(skipped, [slip - MOST_SLIP, slip + MOST_SLIP]);
    rims.speed = ((skipped - slip) * CATCH_UP) / STEP_SECONDS;
    rims.limit = TOOTH_STRENGTH;
    rims.memory = MEMORY;
  });
}

export function join(scene: Scene, joint: Joint): void {
  const [first, second] = joint.between.map((name) => scene.pieceNamed(name));
  const a = scene.bodyOf(joint.between[0]);
  const b = scene.bodyOf(joint.between[1]);
  if (first && second && !['belt', 'string', 'spring'].includes(joint.type)) first.setPasses(second, true);
  if (!first || a === b || (a.isStatic() && b.isStatic())) return;
  const common = { bodyA: a, bodyB: b, collideConnected: true };
  switch (joint.type) {
    case 'pin':
      new Pin(
        a,
        b,
        joint,
        PIN_FRICTION * GRAVITY * Math.min(a.getMass() || Infinity, b.getMass() || Infinity),
      );
      break;
    case 'slide': {
      const axis = spotAlong({ x: 0, y: 0 }, joint.angle ?? 0, 1);
      scene.engine.createJoint(new PrismaticJoint({ collideConnected: true }, b, a, first.centre, axis));
      break;
    }
    case 'gear':
    case 'belt':
      if (second) mesh(first, second, joint.type === 'belt');
      break;
    case 'string':
    case 'spring': {
      const ends = { localAnchorA: { x: joint.x, y: joint.y }, localAnchorB: { x: joint.x2, y: joint.y2 } };
      const length = Math.max(distanceBetween(ends.localAnchorA, ends.localAnchorB), SHORTEST);
      if (joint.type === 'string')
        scene.engine.createJoint(new RopeJoint({ ...common, ...ends, maxLength: length }));
      else scene.engine.createJoint(new DistanceJoint({ ...common, ...ends, ...SPRING, length }));
    }
  }
}
