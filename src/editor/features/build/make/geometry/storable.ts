// Every outline that a Make tool stores comes through here.
import {
  areaOf,
  boundsOf,
  distanceToEdge,
  edgesOf,
  turnOf,
} from '../../../../../invention/geometry/polygon.ts';
import { LIMITS, type Polygon, type Spot } from '../../../../../invention/invention.ts';
import { rounded, simplified, tenths } from './lines.ts';
import { areaOfRegion, grown, type Region, regionOf, type Shape, shapesIn } from './regions.ts';

/** In square millimetres. Anything smaller is a crumb, which nobody could pick up. */
export const SMALLEST_PIECE = 12;
const SMALLEST_HOLE = 2;
/** In millimetres. */
const FINEST_DETAIL = 0.06;
const TOUCHING = 0.02;

function tidied(ring: Polygon, tolerance: number): Polygon {
  return rounded(simplified([...ring, ...ring.slice(0, 1)], tolerance).slice(1)).filter(
    (point, index, all) => String(point) !== String(all.at(index - 1)),
  );
}

/** Stricter than the file's rule: no edge even touches another, so the physics can always cut it up. */
function isSound({ outline, holes }: Shape): boolean {
  const rings = [outline, ...holes];
  if (rings.some(({ length }) => length < 3 || length > LIMITS.outlinePoints)) return false;
  const edges = rings.flatMap(edgesOf);
  return edges.every(([a, b]) =>
    edges.every(
      ([c, d]) =>
        c === a ||
        c === b ||
        (distanceToEdge(a, b, c) > TOUCHING &&
          (turnOf(a, b, c) * turnOf(a, b, d) >= 0 || turnOf(c, d, a) * turnOf(c, d, b) >= 0)),
    ),
  );
}

/** A shape with too many points, or with edges that meet, is made blunter and blunter until it will do. */
function mended(shape: Shape): Shape[] {
  for (let bluntness = 0; bluntness < LIMITS.matSize; bluntness = bluntness * 1.6 || 0.12) {
    const [blunt] = bluntness ? shapesIn(grown(grown(regionOf(shape), 2 * bluntness), -bluntness)) : [shape];
    if (!blunt) break;
    const tolerance = Math.max(FINEST_DETAIL, bluntness * 0.8);
    const tidy = {
      outline: tidied(blunt.outline, tolerance),
      holes: blunt.holes
        .filter((hole) => areaOf(hole) >= SMALLEST_HOLE)
        .map((hole) => tidied(hole, tolerance)),
    };
    if (isSound(tidy)) return [tidy];
  }
  return [];
}

/** A region's separate shapes, fit to be stored. The largest comes first, and crumbs are swept away. */
export function storableShapes(region: Region): Shape[] {
  return shapesIn(region)
    .filter((shape) => areaOfRegion(regionOf(shape)) >= SMALLEST_PIECE)
    .flatMap(mended);
}

/** A piece's own fields for a shape. */
export function fieldsOf({ outline, holes }: Shape): { outline: Polygon; holes?: readonly Polygon[] } {
  return holes.length > 0 ? { outline, holes } : { outline };
}

/** The shape measured from its own middle, and where that is. */
export function aboutItsMiddle(shape: Shape): Spot & ReturnType<typeof fieldsOf> {
  const { left, bottom, right, top } = boundsOf(shape.outline);
  const [x, y] = [tenths((left + right) / 2), tenths((bottom + top) / 2)];
  const shift = (ring: Polygon): Polygon => rounded(ring.map((point) => [point[0] - x, point[1] - y]));
  return { x, y, ...fieldsOf({ outline: shift(shape.outline), holes: shape.holes.map(shift) }) };
}
