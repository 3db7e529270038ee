import { outlineOnMat } from '../../../../invention/geometry/piece.ts';
import { type Bounds, boundsOf, isInPolygon } from '../../../../invention/geometry/polygon.ts';
import { spotAlong } from '../../../../invention/geometry/space.ts';
import { type Invention, matSizeOf, type Spot } from '../../../../invention/invention.ts';

/** In pixels. */
const HEIGHT = 18;
const GAPS = [4, 22, 44, 70, 100, 135];
/** The likeliest first. */
const WAYS = [-90, 90, 0, 180, -45, -135, 45, 135];
/** What each fault costs, in pixels of distance from the part. */
const COSTS = { onPiece: 16, onOther: 1000, offMat: 2000 };
/** In millimetres: the ground may carry a label. */
const GROUND = 13;

/** A part's size is in millimetres, and its label's in pixels. */
export interface Labelled extends Spot {
  readonly radius: number;
  readonly depth?: number;
  readonly width: number;
}

function boxAround({ x, y }: Spot, width: number, height: number): Bounds {
  return { left: x - width / 2, right: x + width / 2, bottom: y - height / 2, top: y + height / 2 };
}

function overlap(a: Bounds, b: Bounds): boolean {
  return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

/** The middle of each label: near its part, and off the pieces, the parts and the other labels if it can be. */
export function placeLabels(invention: Invention, parts: readonly Labelled[], pixel: number): Spot[] {
  const [right, top] = matSizeOf(invention);
  const outlines = parts.length > 0 ? invention.pieces.map((piece) => outlineOnMat(piece)) : [];
  const shapes = outlines.map((outline) => ({ outline, bounds: boundsOf(outline) }));
  const taken = parts.map(({ radius, depth = radius, ...spot }) => ({
    ...boxAround(spot, 2 * radius, 2 * radius),
    bottom: spot.y - depth,
  }));

  const costOf = (box: Bounds): number => {
    const near = shapes.filter(({ bounds }) => overlap(bounds, box));
    const covered = [0, 0.2, 0.4, 0.6, 0.8, 1].filter((share) =>
      near.some(({ outline }) =>
        [box.bottom, box.top].some((y) =>
          isInPolygon(outline, [box.left + share * (box.right - box.left), y]),
        ),
      ),
    );
    const isOff = box.left < 0 || box.right > right || box.top > top || box.bottom < -GROUND;
    return (
      covered.length * COSTS.onPiece +
      Number(taken.some((other) => overlap(other, box))) * COSTS.onOther +
      Number(isOff) * COSTS.offMat
    );
  };

  return parts.map((part) => {
    const [width, height] = [part.width * pixel, HEIGHT * pixel];
    let best = { cost: Infinity, spot: part as Spot };
    for (const gap of GAPS)
      for (const way of WAYS) {
        if (best.cost <= gap) break;
        const { x, y } = spotAlong({ x: 0, y: 0 }, way, 1);
        const away = (way === -90 ? (part.depth ?? part.radius) : part.radius) + gap * pixel;
        const spot = {
          x: part.x + x * (away + width / 2),
          y: part.y + y * away + Math.round(y) * (height / 2),
        };
        const cost = gap + costOf(boxAround(spot, width, height));
        if (cost < best.cost) best = { cost, spot };
      }
    taken.push(boxAround(best.spot, width, height));
    return best.spot;
  });
}
