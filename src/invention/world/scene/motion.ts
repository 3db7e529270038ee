import { type Body, FrictionJoint } from 'planck';
import { distanceBetween } from '../../geometry/space.ts';
import type { Pose } from '../../invention.ts';
import { GRAVITY, STEP_SECONDS } from './engine.ts';
import { inertiaOf } from './masses.ts';
import type { Scene } from './scene.ts';

const VELOCITY_ITERATIONS = 10;
const POSITION_ITERATIONS = 6;
/** In millimetres a step. Anything faster is followed along its path, so that it cannot jump over a card. */
const FAST = 2;
/** In mm/s², at the rim of a disc that is joined to nothing, so that a marble stops in the end. */
const ROLLING_DRAG = 60;
/** A jam may tremble for ever. It is at rest once nothing has moved by more than this many millimetres for a second. */
const TREMBLE = 0.2;
const STEPS_TO_REST = 200;
/** From above, a piece's friction on the floor is this share of its material's. */
const FLOOR_FRICTION = 0.5;
/** What a machine on wheels has in place of that. */
const CASTOR_FRICTION = 0.02;

interface Moving {
  readonly body: Body;
  /** From its centre of mass. */
  readonly reach: number;
  readonly rolls: boolean;
  mark: Pose;
}

function markOf(body: Body): Pose {
  const { x, y } = body.getWorldCenter();
  return { x, y, angle: body.getAngle() };
}

/** Takes the steps, and knows when no more are needed. */
export class Motion {
  private readonly moving: readonly Moving[];
  private stillSteps = 0;

  constructor(
    private readonly scene: Scene,
    onWheels: readonly Body[],
  ) {
    this.moving = scene.bodies.map((body) => {
      const solids = scene.pieces.filter((solid) => solid.body === body);
      const centre = body.getLocalCenter();
      const reach = Math.max(
        ...solids.map(({ shape }) => distanceBetween(centre, shape.centre) + shape.reach),
      );
      const rolls = !body.getJointList() && solids.every(({ piece }) => !piece?.outline);
      if (scene.invention.view === 'top') {
        const hasWheels = scene.machineOf(body).some((each) => onWheels.includes(each));
        const friction = Math.max(...solids.map(({ stuff }) => stuff.friction)) * FLOOR_FRICTION;
        this.rubOnFloor(body, hasWheels ? CASTOR_FRICTION : friction);
      }
      return { body, reach, rolls, mark: markOf(body) };
    });
  }

  wake(): void {
    this.stillSteps = 0;
    for (const { body } of this.moving) body.setAwake(true);
  }

  step(): void {
    for (const { body, reach, rolls } of this.moving) {
      if (!body.isAwake()) continue;
      const spin = body.getAngularVelocity();
      const swing = rolls ? 0 : Math.abs(spin) * reach;
      body.setBullet((body.getLinearVelocity().length() + swing) * STEP_SECONDS > FAST);
      if (!rolls) continue;
      const loss = Math.min(Math.abs(spin), (ROLLING_DRAG * STEP_SECONDS) / reach);
      body.applyAngularImpulse(-Math.sign(spin) * loss * inertiaOf(body), false);
    }
    this.scene.engine.step(STEP_SECONDS, VELOCITY_ITERATIONS, POSITION_ITERATIONS);
  }

  /** Asked once after each step. `isBusy` says that something means to move, however slowly. */
  hasSettled(isBusy: boolean): boolean {
    const hasMoved = ({ body, reach, mark }: Moving): boolean =>
      distanceBetween(body.getWorldCenter(), mark) + Math.abs(body.getAngle() - mark.angle) * reach > TREMBLE;
    const moved = this.moving.find(hasMoved);
    if (moved) for (const each of this.moving) each.mark = markOf(each.body);
    this.stillSteps = moved || isBusy ? 0 : this.stillSteps + 1;
    if (this.stillSteps >= STEPS_TO_REST) for (const { body } of this.moving) body.setAwake(false);
    return !isBusy && !this.moving.some(({ body }) => body.isAwake());
  }

  private rubOnFloor(body: Body, friction: number): void {
    const maxForce = friction * body.getMass() * GRAVITY;
    const maxTorque = maxForce * Math.sqrt(inertiaOf(body) / body.getMass());
    const { engine, mat } = this.scene;
    engine.createJoint(
      new FrictionJoint({ maxForce, maxTorque, collideConnected: true }, mat, body, body.getWorldCenter()),
    );
  }
}
