import { layerOf, outlineOnMat } from '../../../../../invention/geometry/piece.ts';
import { boundsOf, firstCrossing } from '../../../../../invention/geometry/polygon.ts';
import { directionOf, distanceBetween } from '../../../../../invention/geometry/space.ts';
import type { Invention, Piece, Polygon, Spot, Vertex } from '../../../../../invention/invention.ts';
import { rounded, tenths } from './lines.ts';

export type NewPiece = Omit<Piece, 'name'>;

interface ReadyShape extends Pick<Piece, 'material' | 'fixed'> {
  /** What one click gives. */
  readonly size: Vertex;
  /** Stretched to the size. A disc has none. */
  readonly outline?: Polygon;
  /** A drag gives its corners, its two ends, or a row of them. */
  readonly drag: 'corners' | 'ends' | 'row';
}

const SMALLEST_SIDE = 10;
/** Near enough to topple the next, as a share of their height. */
const CARD_SPACING = 0.55;
const LONGEST_ROW = 20;
/** A stick that is dragged within this many degrees of level or upright is made exactly so. */
const NEARLY_SQUARE = 3;

function curve(points: number, pointAt: (angle: number, index: number) => Vertex): Polygon {
  return Array.from({ length: points }, (_, index) => pointAt((2 * Math.PI * index) / points, index));
}

function polar(points: number, radiusAt: (angle: number, index: number) => number): Polygon {
  return curve(points, (angle, index) => [
    -Math.sin(angle) * radiusAt(angle, index),
    Math.cos(angle) * radiusAt(angle, index),
  ]);
}

const BOX: Polygon = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const TRIANGLE: Polygon = [
  [-1, -1],
  [1, -1],
  [0, 1],
];
const CUP: Polygon = [
  [-7, -10],
  [7, -10],
  [10, 10],
  [8.4, 10],
  [5.7, -8.3],
  [-5.7, -8.3],
  [-8.4, 10],
  [-10, 10],
];
const STAR = polar(10, (_, index) => (index % 2 ? 0.48 : 1));
/** Its middle is that of its round end, where the shaft goes. */
const EGG = curve(40, (angle) => [
  -20 * Math.sin(angle) * (1 - 0.28 * Math.cos(angle)),
  9 + 27 * Math.cos(angle),
]);
const HEART = curve(40, (angle, index) => {
  const y = 13 * Math.cos(angle) - 5 * Math.cos(2 * angle) - 2 * Math.cos(3 * angle) - Math.cos(4 * angle);
  // The curve's two cusps are needles, so the points beside them are moved out.
  const x = 16 * Math.sin(angle) ** 3 + (index % 20 ? 2.5 * Math.sin(angle) : 0);
  return [-x, y + 2.5];
});

export const READY_SHAPES = {
  disc: { size: [50, 50], drag: 'corners' },
  rectangle: { size: [70, 44], outline: BOX, drag: 'corners' },
  triangle: { size: [56, 48], outline: TRIANGLE, drag: 'corners' },
  stick: { size: [110, 10], outline: BOX, drag: 'ends', material: 'wood' },
  shelf: { size: [120, 6], outline: BOX, drag: 'ends', material: 'wood', fixed: true },
  card: { size: [6, 48], outline: BOX, drag: 'row' },
  marble: { size: [18, 18], drag: 'corners', material: 'glass' },
  ball: { size: [28, 28], drag: 'corners', material: 'rubber' },
  cam: { size: [42, 54], outline: EGG, drag: 'corners' },
  cup: { size: [52, 44], outline: CUP, drag: 'corners' },
  star: { size: [52, 50], outline: STAR, drag: 'corners' },
  heart: { size: [50, 44], outline: HEART, drag: 'corners' },
  foil: { size: [70, 6], outline: BOX, drag: 'ends', material: 'foil' },
} as const satisfies Record<string, ReadyShape>;

export type ShapeId = keyof typeof READY_SHAPES;

/** The shape at this size, with the middle of its box at a spot. */
export function readyPiece(
  id: ShapeId,
  { x, y }: Spot,
  [width, height]: Vertex = READY_SHAPES[id].size,
): NewPiece {
  const { outline, size: _size, drag: _drag, ...stuff }: ReadyShape = READY_SHAPES[id];
  if (!outline) return { x: tenths(x), y: tenths(y), radius: tenths(Math.max(width, height) / 2), ...stuff };
  const { left, bottom, right, top } = boundsOf(outline);
  const [across, up] = [width / (right - left), height / (top - bottom)];
  return {
    x: tenths(x),
    y: tenths(y - (up * (bottom + top)) / 2),
    outline: rounded(outline.map((point) => [point[0] * across, point[1] * up])),
    ...stuff,
  };
}

/** The height of the first thing under a spot that a new piece would land on. */
function floorUnder({ pieces }: Invention, { x, y }: Spot): number {
  const shares = pieces
    .filter((piece) => layerOf(piece) === 1)
    .map((piece) => firstCrossing(outlineOnMat(piece), [x, y], [x, 0]));
  return y * (1 - Math.min(1, ...shares));
}

/** A drag along gives a row, and a drag up gives one as tall. From the side, each stands on what is under it. */
function cards(invention: Invention, from: Spot, to: Spot): NewPiece[] {
  const [thickness, usual] = READY_SHAPES.card.size;
  const [along, up] = [to.x - from.x, Math.abs(to.y - from.y)];
  const isRow = Math.abs(along) >= up;
  const height = isRow ? usual : Math.max(2 * SMALLEST_SIDE, up);
  const count = isRow ? Math.min(LONGEST_ROW, 1 + Math.floor(Math.abs(along) / (height * CARD_SPACING))) : 1;
  return Array.from({ length: count }, (_, index) => {
    const x = from.x + Math.sign(along) * index * height * CARD_SPACING;
    // From a little above, so that a click on a shelf stands it on that shelf.
    const floor = floorUnder(invention, { x, y: Math.max(from.y, to.y, 0) + SMALLEST_SIDE });
    const y = invention.view === 'side' ? floor + height / 2 + 0.1 : from.y;
    return readyPiece('card', { x, y }, [(thickness * height) / usual, height]);
  });
}

/** What a drag makes. A click is a drag with no `to`. */
export function draggedOut(invention: Invention, id: ShapeId, from: Spot, to?: Spot): NewPiece[] {
  const { drag, size } = READY_SHAPES[id];
  if (drag === 'row') return cards(invention, from, to ?? from);
  // By its own middle, so that a click on a shaft puts a cam's round end there.
  if (!to) return [{ ...readyPiece(id, from), y: tenths(from.y) }];
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const side = (length: number): number => Math.max(SMALLEST_SIDE, Math.abs(length));
  if (drag === 'corners') return [readyPiece(id, middle, [side(to.x - from.x), side(to.y - from.y)])];
  const direction = directionOf(from, to);
  const square = Math.round(direction / 90) * 90;
  const angle = tenths(Math.abs(direction - square) < NEARLY_SQUARE ? square : direction) % 180;
  return [
    { ...readyPiece(id, middle, [side(distanceBetween(from, to)), size[1]]), ...(angle ? { angle } : {}) },
  ];
}
