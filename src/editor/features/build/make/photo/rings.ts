import { contours } from 'd3-contour';
import { turnOf } from '../../../../../invention/geometry/polygon.ts';
import type { Polygon, Vertex } from '../../../../../invention/invention.ts';
import { simplified } from '../geometry/lines.ts';
import { type Region, regionOf } from '../geometry/regions.ts';
import type { Plane } from './plane.ts';

/** The outer edges of all that is above a level, in pixels. */
export function ringsAbove({ width, height, values }: Plane, level: number): Region {
  const { coordinates } = contours().size([width, height]).contour(Array.from(values), level);
  return coordinates.flatMap(([outer = []]) =>
    regionOf({
      outline: simplified(
        outer.map(([x = 0, y = 0]) => [x, y]),
        0.4,
      ),
      holes: [],
    }),
  );
}

/** The line that a rubber band would take round the points. */
export function hullOf(points: readonly Vertex[]): Polygon {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, sorted.toReversed()].flatMap((side) => {
    const chain: Vertex[] = [];
    for (const point of side) {
      while (chain.length > 1 && turnOf(chain.at(-2) ?? point, chain.at(-1) ?? point, point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}
