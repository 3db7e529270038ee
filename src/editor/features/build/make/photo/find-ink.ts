// Tells what was drawn from the paper, its shadows and the table.
import { areaOf, isInPolygon } from '../../../../../invention/geometry/polygon.ts';
import type { Polygon } from '../../../../../invention/invention.ts';
import { simplified } from '../geometry/lines.ts';
import { grown } from '../geometry/regions.ts';
import { at, blurred, type Pixels, type Plane, planeOf, quantile, withoutLines } from './plane.ts';
import { hullOf, ringsAbove } from './rings.ts';
import { rubOutRuledLines } from './ruled-lines.ts';

/** The photo's longer side while it is looked at. The sizes in pixels here suit it. */
export const WORKING_SIZE = 480;
const WIDEST_LINE = 8;
const PAPER_EDGE = 5;
/** How much darker than the paper beside it a line is, at the least. */
const FAINTEST_LINE = 0.07;
/** How far from the paper's hue a colour is, at the least. A shadow is darker, but has much the same hue. */
const PALEST_COLOUR = 0.16;
/** No shadow leaves less of the light than this. */
const DEEPEST_SHADOW = 0.33;
/** Out of 255. In a darker photo there is nothing to see but grain. */
const DARKEST_PAPER = 50;

export interface Ink {
  /** Above 1 where something is drawn. */
  readonly strength: Plane;
  /** The red, green and blue that bare paper would have at each pixel. */
  readonly paper: readonly Plane[];
}

function meanOf(planes: readonly Plane[], index: number): number {
  return planes.reduce((sum, plane) => sum + at(plane, index), 0) / planes.length;
}

/** Paper is the whitest thing that there is much of. */
function paperColourOf(channels: readonly Plane[], whiteness: Plane): number[] {
  const [low, high] = [quantile(whiteness.values, 0.8), quantile(whiteness.values, 0.97)];
  const isPaper = (_: number, index: number): boolean =>
    at(whiteness, index) >= low && at(whiteness, index) <= high;
  return channels.map(({ values }) => Math.max(DARKEST_PAPER, quantile(values.filter(isPaper), 0.5)));
}

/** A sheet has no dents, so a drawing that runs off its edge is still on it. */
function sheetOf(colour: Plane): Polygon {
  const patches = ringsAbove(
    planeOf(colour, (index) => 2 - at(colour, index)),
    1,
  );
  const largest = Math.max(0, ...patches.map(areaOf));
  const hull = hullOf(patches.filter((patch) => areaOf(patch) > largest / 6).flat());
  return simplified(grown([hull], -PAPER_EDGE)[0] ?? [], 1);
}

/** The paper's colour, carried on under the drawing from the bare paper round it. */
function spread(channel: Plane, bare: Plane, weights: Plane, usual: number): Plane {
  const sums = blurred(
    planeOf(bare, (index) => at(bare, index) * at(channel, index)),
    WIDEST_LINE,
  );
  return planeOf(bare, (index) => (at(sums, index) + usual * 0.02) / (at(weights, index) + 0.02));
}

export function findInk(pixels: Pixels): Ink {
  const { width, data } = pixels;
  const alpha = planeOf(pixels, (index) => (data[4 * index + 3] ?? 0) / 128);
  // A picture with a clear background has been cut out already.
  if (quantile(alpha.values, 0.03) < 1) return { strength: alpha, paper: [] };

  const channels = [0, 1, 2].map((channel) =>
    blurred(
      planeOf(pixels, (index) => data[4 * index + channel] ?? 0),
      1,
    ),
  );
  const ground = channels.map((channel) => withoutLines(channel, WIDEST_LINE / 2));
  const usual = paperColourOf(
    ground,
    planeOf(pixels, (index) => Math.min(...ground.map((plane) => at(plane, index)))),
  );
  const colour = planeOf(pixels, (index) => {
    const shares = ground.map((plane, channel) => at(plane, index) / (usual[channel] ?? 1));
    const [least, most] = [Math.min(...shares), Math.max(...shares, 0.01)];
    return Math.max((most - least) / most / PALEST_COLOUR, DEEPEST_SHADOW / most);
  });
  const sheet = sheetOf(colour);
  const isOnSheet = planeOf(pixels, (index) => Number(isInPolygon(sheet, [index % width, index / width])));
  const bare = planeOf(pixels, (index) => Number(at(isOnSheet, index) && at(colour, index) < 1));

  const lines = planeOf(pixels, (index) => 1 - meanOf(channels, index) / Math.max(1, meanOf(ground, index)));
  // A dim room makes a grainy photo.
  const grain = quantile(
    lines.values.filter((_, index) => at(bare, index)),
    0.4,
  );
  rubOutRuledLines(lines, bare, Math.max(FAINTEST_LINE / 2, 3 * grain));
  const faintest = Math.max(FAINTEST_LINE, 4.5 * grain);

  const weights = blurred(bare, WIDEST_LINE);
  return {
    strength: planeOf(
      pixels,
      (index) => at(isOnSheet, index) * Math.max(at(colour, index), at(lines, index) / faintest),
    ),
    paper: ground.map((channel, index) => spread(channel, bare, weights, usual[index] ?? 255)),
  };
}
