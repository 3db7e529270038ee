// planck follows a fast body along its path, but forgets its joints meanwhile, and so tears a machine apart.
// It is left to do that only for a lone body against a fixed one. All else is kept from jumping through things by shorter steps.
import { type Body, type Fixture, RevoluteJoint, RopeJoint } from 'planck';
import { clamp } from '../../../parts/shared/word.ts';
import { distanceBetween, lengthOf } from '../../geometry/space.ts';
import type { Spot } from '../../invention.ts';
import { internalsOf, STEP_SECONDS } from './engine.ts';
import type { Scene } from './scene.ts';
import { type Solid, solidOf } from './solid.ts';

/** In millimetres: how far two things may close in at a time, which is otherwise half of their thicknesses together. */
const SHORTEST_MOVE = 1.5;
const LONGEST_MOVE = 10;
/** An outline of several convex parts may be much thinner in places than it is on the whole. */
const THICKEST_OF_PARTS = 4;
const MOST_SUBSTEPS = 24;

function thicknessOf({ shape }: Solid): number {
  return shape.parts.length > 1 ? Math.min(shape.thickness, THICKEST_OF_PARTS) : shape.thickness;
}

/** How far its edge can get in a step, seen from another body. A disc that only spins gets nowhere. */
function travelOf({ body, shape, centre }: Solid, from: Body): number {
  const own = body.getLinearVelocityFromWorldPoint(centre);
  const other = from.getLinearVelocityFromWorldPoint(centre);
  const isDisc = !!shape.parts[0]?.radius;
  const swing = isDisc ? 0 : Math.abs(body.getAngularVelocity() - from.getAngularVelocity()) * shape.reach;
  return (lengthOf(own.x - other.x, own.y - other.y) + swing) * STEP_SECONDS;
}

function forSpeed({ engine, mat, pieces, others }: Scene): number {
  let most = 1;
  const look = (solid: Solid): void => {
    if (!solid.body.isDynamic() || !solid.body.isAwake()) return;
    // Twice as far, as the other may be coming this way.
    const margin = 2 * travelOf(solid, mat);
    if (margin <= clamp(thicknessOf(solid) / 2, [SHORTEST_MOVE, LONGEST_MOVE]) * most) return;
    const isFollowed = !solid.body.getJointList();
    const seen = new Set<Solid>();
    const meet = (fixture: Fixture): boolean => {
      const other = solidOf(fixture);
      if (seen.has(other) || !solid.collidesWith(other) || (isFollowed && other.body.isStatic())) return true;
      seen.add(other);
      const thickness = (thicknessOf(solid) + (other.piece ? thicknessOf(other) : 0)) / 2;
      const move = clamp(thickness, [SHORTEST_MOVE, LONGEST_MOVE]);
      most = Math.max(most, Math.ceil(Math.min(margin, travelOf(solid, other.body)) / move));
      return true;
    };
    for (const fixture of solid.fixtures) {
      const { lowerBound, upperBound } = fixture.getAABB(0);
      engine.queryAABB(
        {
          lowerBound: { x: lowerBound.x - margin, y: lowerBound.y - margin },
          upperBound: { x: upperBound.x + margin, y: upperBound.y + margin },
        },
        meet,
      );
    }
  };
  pieces.forEach(look);
  others.forEach(look);
  return most;
}

/** A great force on the pin of a light piece swings it to and fro faster than a step can follow, which would shake it apart. */
function forStrain({ engine }: Scene, lastSeconds: number): number {
  let square = 0;
  for (let joint = engine.getJointList(); joint; joint = joint.getNext()) {
    if (!(joint instanceof RevoluteJoint || joint instanceof RopeJoint)) continue;
    const force = joint.getReactionForce(1 / lastSeconds).length();
    const swingOf = (body: Body, anchor: Spot): number =>
      body.isAwake() ? force * distanceBetween(anchor, body.getLocalCenter()) * internalsOf(body).m_invI : 0;
    square = Math.max(
      square,
      swingOf(joint.getBodyA(), joint.getLocalAnchorA()),
      swingOf(joint.getBodyB(), joint.getLocalAnchorB()),
    );
  }
  return Math.ceil(Math.sqrt(square) * STEP_SECONDS);
}

/** How many parts the next step needs, given how many the last one had, or 0 for the first. */
export function substepsFor(scene: Scene, last: number): number {
  return Math.min(
    Math.max(forSpeed(scene), last > 0 ? forStrain(scene, STEP_SECONDS / last) : 1),
    MOST_SUBSTEPS,
  );
}
