import type { Body } from 'planck';
import { clamp } from '../../../parts/shared/word.ts';
import { distanceBetween } from '../../geometry/space.ts';
import type { Pose } from '../../invention.ts';
import { STEP_SECONDS, TOP_SPEED } from './engine.ts';
import { inertiaOf } from './masses.ts';
import type { Scene } from './scene.ts';
import { substepsFor } from './substeps.ts';

/** The solver's passes over velocities, and over positions. Short steps need fewer. */
const WHOLE_STEP = [8, 4] as const;
const SHORT_STEP = [4, 2] as const;
/** In mm/s², at the rim of a disc that is joined to nothing, so that a marble stops in the end. */
const ROLLING_DRAG = 60;
/** A jam may tremble for ever. It is at rest once nothing has moved by more than this many millimetres for a second. */
const TREMBLE = 0.2;
const STEPS_TO_REST = 200;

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
  private substeps = 0;

  constructor(private readonly scene: Scene) {
    this.moving = scene.bodies.map((body) => {
      const solids = scene.pieces.filter((solid) => solid.body === body);
      const centre = body.getLocalCenter();
      const reach = Math.max(
        ...solids.map(({ shape }) => distanceBetween(centre, shape.centre) + shape.reach),
      );
      const rolls = !body.getJointList() && solids.every(({ piece }) => !piece?.outline);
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
      const spin = clamp(body.getAngularVelocity(), [-TOP_SPEED / reach, TOP_SPEED / reach]);
      // The setters would keep it awake.
      body.getLinearVelocity().clamp(TOP_SPEED);
      if (spin !== body.getAngularVelocity()) body.setAngularVelocity(spin);
      if (!rolls) continue;
      const loss = Math.min(Math.abs(spin), (ROLLING_DRAG * STEP_SECONDS) / reach);
      body.applyAngularImpulse(-Math.sign(spin) * loss * inertiaOf(body), false);
    }
    const count = substepsFor(this.scene, this.substeps);
    this.substeps = count;
    const [velocities, positions] = count > 1 ? SHORT_STEP : WHOLE_STEP;
    for (let part = 0; part < count; part++)
      this.scene.engine.step(STEP_SECONDS / count, velocities, positions);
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
}
