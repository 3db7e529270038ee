// Paints photos of a drawing on paper, with the troubles that real ones have.
import {
  distanceToEdge,
  type Edge,
  edgesOf,
  isInPolygon,
} from '../../../../../../invention/geometry/polygon.ts';
import type { Polygon, Vertex } from '../../../../../../invention/invention.ts';
import type { Pixels } from '../plane.ts';

type Colour = readonly [number, number, number];

export interface Scene {
  readonly drawings?: readonly Polygon[];
  readonly paper?: Colour;
  readonly pen?: Colour;
  readonly crayon?: Colour;
  /** The pen skips this many pixels in the middle of every third edge. */
  readonly gaps?: number;
  readonly ruled?: 'lines' | 'squares';
  readonly table?: Colour;
  readonly isUnevenlyLit?: boolean;
  readonly hasShadow?: boolean;
  readonly grain?: number;
}

export const FISH: Polygon = [
  [110, 120],
  [170, 165],
  [220, 115],
  [290, 105],
  [350, 140],
  [375, 185],
  [340, 230],
  [280, 255],
  [215, 240],
  [170, 200],
  [115, 245],
  [130, 182],
];
const SHEET: Polygon = [
  [50, 30],
  [450, 48],
  [436, 335],
  [28, 312],
];

function isOnPen(edges: readonly Edge[], gaps: number, point: Vertex): boolean {
  return edges.some(([a, b], index) => {
    if (Math.abs(2 * point[1] - a[1] - b[1]) > Math.abs(a[1] - b[1]) + 2) return false;
    const fromMiddle = Math.hypot(point[0] - (a[0] + b[0]) / 2, point[1] - (a[1] + b[1]) / 2);
    return distanceToEdge(a, b, point) < 0.8 && (index % 3 > 0 || fromMiddle >= gaps / 2);
  });
}

function colourAt(scene: Scene, edges: readonly Edge[], [x, y]: Vertex): Colour {
  const { drawings = [FISH], paper = [245, 245, 245], pen = [110, 110, 115], crayon, ruled, table } = scene;
  if (table && !isInPolygon(SHEET, [x, y])) return table;
  if (isOnPen(edges, scene.gaps ?? 0, [x, y])) return pen;
  if (crayon && drawings.some((each) => isInPolygon(each, [x, y]))) return crayon;
  const isRuled =
    (ruled && (y - 0.045 * x + 99) % 17 < 1.1) || (ruled === 'squares' && (x + 0.045 * y) % 17 < 1.1);
  return isRuled ? [paper[0] * 0.7, paper[1] * 0.78, paper[2] * 0.9] : paper;
}

export function fakePhoto(scene: Scene): Pixels {
  const [width, height] = [480, 360];
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  const edges = (scene.drawings ?? [FISH]).flatMap(edgesOf);
  let seed = 1;
  for (let index = 0; index < width * height; index++) {
    const [x, y] = [index % width, Math.floor(index / width)];
    const shade = scene.hasShadow ? Math.min(1, Math.max(0, (x + 0.6 * y - 380) / 6)) : 0;
    const light = (scene.isUnevenlyLit ? 1 - (0.4 * (x + y)) / (width + height) : 1) * (1 - 0.38 * shade);
    colourAt(scene, edges, [x, y]).forEach((level, channel) => {
      seed = (seed * 48271) % 2147483647;
      // The sky lights a shadow, so it is bluer.
      const tint = channel === 2 ? 1 + 0.07 * shade : 1;
      data[4 * index + channel] = level * light * tint + (seed / 2147483647 - 0.5) * (scene.grain ?? 6);
    });
  }
  return { width, height, data };
}
