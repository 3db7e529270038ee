import { type Body, type Joint, RevoluteJoint } from 'planck';
import type { Scene } from './scene.ts';
import type { Solid } from './solid.ts';

/** In millimetres. Anything less is a child's way of drawing two things that touch. */
const OVERLAP = 1;
/** How many steps planck gets to push two things apart. A wall gets twice as many, as the rest may be what holds it there. */
const STEPS_TO_PART = 20;

interface Overlap {
  readonly a: Solid;
  readonly b: Solid;
  stepsLeft: number;
}

function jointsOf(body: Body): Joint[] {
  const joints: Joint[] = [];
  for (let edge = body.getJointList(); edge; edge = edge.next) if (edge.joint) joints.push(edge.joint);
  return joints;
}

function isPinToMat(joint: Joint): boolean {
  return joint instanceof RevoluteJoint && (joint.getBodyA().isStatic() || joint.getBodyB().isStatic());
}

/** A pin or a shaft that holds `solid` to the mat goes through `behind`, so it is as good as pinned to that. */
function isPinnedThrough(solid: Solid, behind: Solid): boolean {
  return (
    behind.body.isStatic() &&
    jointsOf(solid.body).some((joint) => isPinToMat(joint) && behind.covers(joint.getAnchorA()))
  );
}

/** By way of pins alone, so that it cannot get far even if it passes through a wall. */
function isPinnedInPlace(body: Body): boolean {
  const reached = new Set([body]);
  for (const each of reached)
    for (const joint of jointsOf(each)) {
      if (isPinToMat(joint)) return true;
      if (joint instanceof RevoluteJoint) reached.add(joint.getBodyA()).add(joint.getBodyB());
    }
  return false;
}

/** Things that are put on top of each other are pushed apart. If they will not part, they pass through each other until they are clear. */
export class Overlaps {
  private overlaps: Overlap[] = [];

  constructor(private readonly scene: Scene) {}

  get isBusy(): boolean {
    return this.overlaps.some(({ stepsLeft }) => stepsLeft > 0);
  }

  /** At the start, those of one machine that overlap are meant to. */
  start(): void {
    this.watch(this.scene.bodies);
    this.overlaps = this.overlaps.filter(({ a, b }) => {
      const isMeant = this.scene.machineOf(a.body).includes(b.body) || (!!b.piece && isPinnedThrough(a, b));
      if (isMeant) a.setPasses(b, true);
      return !isMeant;
    });
  }

  /** These have just been put where they are. */
  watch(bodies: readonly Body[]): void {
    const { solids, walls } = this.scene;
    const put = solids.filter(({ body }) => bodies.includes(body));
    const rest = solids.filter(({ body }) => !bodies.includes(body));
    for (const [index, a] of put.entries())
      for (const b of [...put.slice(index + 1), ...rest]) {
        const isWall = walls.includes(b);
        if (!a.collidesWith(b) || (isWall && !isPinnedInPlace(a.body)) || !a.touches(b, -OVERLAP)) continue;
        this.overlaps.push({ a, b, stepsLeft: STEPS_TO_PART * (isWall ? 2 : 1) });
      }
  }

  forget(gone: Solid): void {
    this.overlaps = this.overlaps.filter(({ a, b }) => a !== gone && b !== gone);
    for (const other of gone.passes) other.passes.delete(gone);
  }

  afterStep(): void {
    if (this.overlaps.length === 0) return;
    this.overlaps = this.overlaps.filter((overlap) => {
      const { a, b } = overlap;
      overlap.stepsLeft--;
      // Two that are stuck may be so for good, so they are not looked at in every step.
      if (overlap.stepsLeft > 0 || overlap.stepsLeft % 4 !== 0) return true;
      const isStuck = a.touches(b, overlap.stepsLeft === 0 ? -OVERLAP : 0);
      if (isStuck !== a.passes.has(b)) a.setPasses(b, isStuck);
      return isStuck;
    });
  }
}
