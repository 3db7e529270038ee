import type { Body } from 'planck';
import { linksOf } from '../../geometry/links.ts';
import { boundsOf } from '../../geometry/polygon.ts';
import { discShape } from '../../geometry/shape.ts';
import { distanceBetween, spotOf, vertexOf } from '../../geometry/space.ts';
import { matSizeOf, type Spot } from '../../invention.ts';
import type { Stuff } from '../../materials.ts';
import { FINGER_RADIUS, type HandState, type HandStimulus } from '../events.ts';
import { Constraint } from './constraint.ts';
import { GRAVITY, NEWTON, STEP_SECONDS, shift } from './engine.ts';
import type { Overlaps } from './overlaps.ts';
import type { Scene } from './scene.ts';
import { Solid } from './solid.ts';

const FINGER: Stuff = { density: 25, friction: 0.5, bounce: 0 };
/** Beyond what it takes to lift the thing. It is enough to stop a motor. */
const STRENGTH = 2 * NEWTON;
/** In mm/s. */
const HAND_SPEED = 1500;
/** The share of the way to the hand that a held thing goes in a step. */
const EAGERNESS = 0.15;
/** How long `move` pulls at something that is joined to the mat. */
const TUG_STEPS = 80;
const AXES: readonly Spot[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];

interface Grip {
  readonly solid: Solid;
  /** In its body's space. */
  readonly point: Spot;
  readonly constraints: readonly Constraint[];
  stepsLeft: number;
}

/** The child's hand. It pulls with a limited force, so it cannot drag one piece through another. */
export class Hand {
  private target: Spot = { x: 0, y: 0 };
  private grip: Grip | undefined;
  private lastSpot: Spot | undefined;
  /** The fingertip is not one of the invention's bodies, so it must say when it is on its way. */
  private isMoving = false;

  constructor(
    private readonly scene: Scene,
    private readonly overlaps: Overlaps,
  ) {}

  get state(): HandState | undefined {
    if (this.scene.palm) return { type: 'cover', ...this.scene.palm };
    if (!this.grip) return undefined;
    const { solid, point } = this.grip;
    const { x, y } = solid.body.getWorldPoint(point);
    return solid.piece ? { type: 'grab', piece: solid.piece.name, x, y } : { type: 'push', x, y };
  }

  get isBusy(): boolean {
    return !!this.grip && (this.isMoving || this.grip.stepsLeft < Infinity);
  }

  feel(stimulus: HandStimulus): void {
    if (stimulus.type !== 'drag') this.letGo();
    if (stimulus.type === 'letgo') return;
    this.target = { x: stimulus.x, y: stimulus.y };
    if (stimulus.type === 'cover' || this.scene.palm) this.scene.palm = this.target;
    else if (stimulus.type === 'push') this.putFingerDown();
    else if (stimulus.type === 'grab') {
      const solid = this.scene.pieceNamed(stimulus.piece);
      if (solid) this.hold(solid, solid.body.getLocalPoint(this.target));
    }
  }

  /** Puts a piece at a spot, with all that is joined to it. One that is held in place is pulled that way for a moment. */
  move(name: string, to: Spot): void {
    const { scene } = this;
    const solid = scene.pieceNamed(name);
    if (!solid?.piece) return;
    this.letGo();
    const machine = scene.machineOf(solid.body);
    const isOnMat = linksOf(scene.invention).some(
      ([first, second]) => second === null && machine.includes(scene.bodyOf(first)),
    );
    if (isOnMat || (solid.body.isDynamic() && !scene.isFree(solid.body))) {
      this.target = to;
      this.hold(solid, solid.piece, TUG_STEPS);
      return;
    }
    const from = solid.body.getWorldPoint(solid.piece);
    const by = this.keptOnMat(machine, { x: to.x - from.x, y: to.y - from.y });
    for (const body of machine) shift(body, by);
    this.overlaps.watch(machine);
  }

  afterStep(): void {
    if (!this.grip) return;
    const spot = this.grip.solid.centre;
    this.isMoving = !this.lastSpot || distanceBetween(spot, this.lastSpot) > 0.01;
    this.lastSpot = spot;
    if (--this.grip.stepsLeft === 0) this.letGo();
  }

  private keptOnMat(machine: readonly Body[], by: Spot): Spot {
    const [width, height] = matSizeOf(this.scene.invention);
    const { left, bottom, right, top } = boundsOf(
      this.scene.pieces
        .filter(({ body }) => machine.includes(body))
        .flatMap(({ body, shape }) =>
          shape.outline.map((each) => vertexOf(body.getWorldPoint(spotOf(each)))),
        ),
    );
    const ceiling = this.scene.invention.view === 'top' ? height - top : height - bottom;
    return {
      x: Math.max(-left, Math.min(width - right, by.x)),
      y: Math.max(-bottom, Math.min(ceiling, by.y)),
    };
  }

  private putFingerDown(): void {
    const body = this.scene.engine.createDynamicBody({
      gravityScale: 0,
      fixedRotation: true,
      allowSleep: false,
    });
    const finger = new Solid(body, discShape(this.target, FINGER_RADIUS), FINGER);
    this.scene.others.push(finger);
    this.overlaps.watch([body]);
    this.hold(finger, this.target);
  }

  private hold(solid: Solid, point: Spot, stepsLeft = Infinity): void {
    const { scene } = this;
    const { body } = solid;
    if (!body.isDynamic()) return;
    const machine = scene.machineOf(body);
    const weight = machine.reduce((sum, each) => sum + each.getMass() * GRAVITY, 0);
    const constraints = AXES.map(
      (axis) =>
        new Constraint(scene.mat, body, (pull) => {
          const spot = body.getWorldPoint(point);
          const rate = Math.min(EAGERNESS / STEP_SECONDS, HAND_SPEED / distanceBetween(spot, this.target));
          pull.along(axis, spot);
          pull.speed = rate * ((this.target.x - spot.x) * axis.x + (this.target.y - spot.y) * axis.y);
          pull.limit = STRENGTH + 2 * weight;
        }),
    );
    if (scene.isFree(body)) {
      // Fingers keep a thing from dangling, but let it turn when it is pressed against another.
      const pinch = new Constraint(scene.mat, body);
      pinch.limit = (STRENGTH / 4 + weight) * solid.shape.reach;
      constraints.push(pinch);
    }
    scene.lifted = machine;
    this.grip = { solid, point, constraints, stepsLeft };
  }

  private letGo(): void {
    const { scene, grip } = this;
    scene.palm = undefined;
    scene.lifted = [];
    this.grip = undefined;
    this.lastSpot = undefined;
    if (!grip) return;
    for (const constraint of grip.constraints) scene.engine.destroyJoint(constraint);
    if (grip.solid.piece) return;
    scene.others.splice(scene.others.indexOf(grip.solid), 1);
    this.overlaps.forget(grip.solid);
    scene.engine.destroyBody(grip.solid.body);
  }
}
