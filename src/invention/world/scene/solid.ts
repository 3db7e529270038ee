import { type Body, Circle as CircleShape, type Fixture, Polygon as PolygonShape } from 'planck';
import { type Convex, gapBetween } from '../../geometry/convex.ts';
import { distanceToEdge, firstCrossing, isInPolygon } from '../../geometry/polygon.ts';
import type { Circle, Shape } from '../../geometry/shape.ts';
import { distanceBetween, spotOf, vertexOf } from '../../geometry/space.ts';
import type { Piece, Spot, Vertex } from '../../invention.ts';
import type { Stuff } from '../../materials.ts';

/** In millimetres. planck rests things a little apart. */
export const TOUCHING_GAP = 0.3;

export function solidOf(fixture: Fixture): Solid {
  return fixture.getUserData() as Solid;
}

/**
 * A piece, a wall, a button or the fingertip. Every body starts at the mat's origin, unturned,
 * so a body's own space is the mat's space as it was at the start.
 */
export class Solid {
  /** Those that it does not collide with, although their layers meet. */
  readonly passes: Set<Solid> = new Set();
  readonly fixtures: readonly Fixture[];

  /** Only a piece has a layer. The rest are in all of them. */
  constructor(
    readonly body: Body,
    readonly shape: Shape,
    readonly stuff: Stuff,
    readonly piece?: Piece,
  ) {
    this.fixtures = shape.parts.map(({ corners, centre, radius }) => {
      const fixture = body.createFixture({
        shape: radius > 0 ? new CircleShape(centre, radius) : new PolygonShape(corners.map(spotOf)),
        density: stuff.density / 1000,
        friction: stuff.friction,
        restitution: stuff.bounce,
        userData: this,
      });
      fixture.shouldCollide = (other) => this.collidesWith(solidOf(other));
      // planck asks this when it chooses what to follow along its path, and not when it collides. See substeps.ts.
      fixture.isSensor = () => body.isDynamic() && !!body.getJointList();
      return fixture;
    });
  }

  get centre(): Spot {
    return this.body.getWorldPoint(this.shape.centre);
  }

  collidesWith(other: Solid): boolean {
    if (this.piece?.goal || other.piece?.goal) return false;
    const layersMeet = !this.piece || !other.piece || (this.piece.layer ?? 1) === (other.piece.layer ?? 1);
    return layersMeet && this.body !== other.body && !this.passes.has(other);
  }

  setPasses(other: Solid, passes: boolean): void {
    this.passes[passes ? 'add' : 'delete'](other);
    other.passes[passes ? 'add' : 'delete'](this);
    for (const fixture of this.fixtures) fixture.refilter();
  }

  /** False only if none of it is within that distance. */
  isNear(spot: Spot, distance: number): boolean {
    return distanceBetween(this.centre, spot) <= this.shape.reach + distance;
  }

  /** Whether the spot is within its outline, in a hole or not. */
  surrounds(spot: Spot): boolean {
    return this.isNear(spot, 0) && isInPolygon(this.shape.outline, this.ownPoint(spot));
  }

  covers(spot: Spot): boolean {
    return this.surrounds(spot) && !this.shape.holes.some((hole) => isInPolygon(hole, this.ownPoint(spot)));
  }

  /** The share of the way at which a line first meets its edge; infinite if it does not. */
  crossing(from: Spot, to: Spot): number {
    const { centre, reach, outline, holes } = this.shape;
    const start = this.ownPoint(from);
    const end = this.ownPoint(to);
    if (distanceToEdge(start, end, vertexOf(centre)) > reach) return Infinity;
    let first = firstCrossing(outline, start, end);
    for (const hole of holes) first = Math.min(first, firstCrossing(hole, start, end));
    return first;
  }

  /** With a `gap` below 0, whether they overlap that deeply. */
  touches(other: Solid, gap: number = TOUCHING_GAP): boolean {
    const margin = Math.max(gap, 0);
    if (!this.isNear(other.centre, other.shape.reach + margin)) return false;
    const ours = this.partsNear(other.centre, other.shape.reach + margin);
    return other
      .partsNear(this.centre, this.shape.reach + margin)
      .some((theirs) =>
        ours.some(
          (part) =>
            distanceBetween(part.centre, theirs.centre) <= part.reach + theirs.reach + margin &&
            gapBetween(part, theirs, gap) <= gap,
        ),
      );
  }

  touchesDisc(centre: Spot, radius: number): boolean {
    const disc = { corners: [vertexOf(centre)], radius };
    return this.partsNear(centre, radius).some((part) => gapBetween(part, disc, 0) <= 0);
  }

  private ownPoint(spot: Spot): Vertex {
    return vertexOf(this.body.getLocalPoint(spot));
  }

  /** Where they are now. */
  private partsNear(spot: Spot, distance: number): (Convex & Circle)[] {
    const own = this.body.getLocalPoint(spot);
    return this.shape.parts
      .filter(({ centre, reach }) => distanceBetween(centre, own) <= reach + distance)
      .map((part) => ({
        ...part,
        centre: this.body.getWorldPoint(part.centre),
        corners: part.corners.map((corner) => vertexOf(this.body.getWorldPoint(spotOf(corner)))),
      }));
  }
}
