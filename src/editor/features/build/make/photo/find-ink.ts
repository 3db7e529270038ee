// Tells what was drawn from the paper, its shadows and the table.
import { areaOf, isInPolygon } from '../../../../../invention/geometry/polygon.ts';
import type { Polygon } from '../../../../../invention/invention.ts';
import { simplified } from '../geometry/lines.ts';
import { grown } from '../geometry/regions.ts';
import { paperUnder } from './paper.ts';
import { at, blurred, type Pixels, type Plane, planeOf, quantile, withoutLines } from './plane.ts';
import { hullOf, ringsAbove } from './rings.ts';
import { withoutRuledLines } from './ruled-lines.ts';

/** The photo's longer side while it is looked at. The sizes in pixels here suit it. */
export const WORKING_SIZE = 480;
const WIDEST_LINE = 8;
const PAPER_EDGE = 5;
/** How much darker than the paper beside it a line is, at the least. */
const FAINTEST_LINE = 0.07;
/** How far from the paper's hue a colour is, at the least. A shadow is darker, but has much the same hue. */
const PALEST_COLOUR = 0.16;
const SHADOW_TINT = 0.4;
/** No shadow leaves less of the light than this. */
const DEEPEST_SHADOW = 0.33;
/** Out of 255. In a darker photo there is nothing to see but grain. */
const DARKEST_PAPER = 50;

type Channels = readonly [red: Plane, green: Plane, blue: Plane];

export interface Ink {
  /** Above 1 where something is drawn. */
  readonly strength: Plane;
  /** The red, green and blue that bare paper would have at each pixel. */
  paper(): Plane[];
}

/** Makes one plane of the red, green and blue ones. */
function mixed(channels: Channels, mix: (red: number, green: number, blue: number) => number): Plane {
  const [{ values: red }, { values: green }, { values: blue }] = channels;
  return planeOf(channels[0], (index) => mix(red[index] ?? 0, green[index] ?? 0, blue[index] ?? 0));
}

function eachChannel(make: (channel: 0 | 1 | 2) => Plane): Channels {
  return [make(0), make(1), make(2)];
}

/** Paper is the whitest thing that there is much of. */
function paperColourOf(channels: Channels): number[] {
  const whiteness = mixed(channels, Math.min).values;
  const [low, high] = [quantile(whiteness, 0.8), quantile(whiteness, 0.97)];
  const isPaper = whiteness.map((value) => Number(value >= low && value <= high));
  return channels.map(({ values }) =>
    Math.max(
      DARKEST_PAPER,
      quantile(
        values.filter((_, index) => isPaper[index]),
        0.5,
      ),
    ),
  );
}

/** Above 1 where it is too colourful or too dark to be paper. */
function colourIn(channels: Channels, [red = 255, green = 255, blue = 255]: readonly number[]): Plane {
  return mixed(channels, (r, g, b) => {
    const least = Math.min(r / red, g / green, b / blue);
    const most = Math.max(r / red, g / green, b / blue, 0.01);
    // The deeper a shadow is, the more it takes the colour of the room.
    const palest = PALEST_COLOUR + SHADOW_TINT * Math.max(0, 1 - most);
    return Math.max((most - least) / most / palest, DEEPEST_SHADOW / most);
  });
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

export function findInk(pixels: Pixels): Ink {
  const { width, data } = pixels;
  const alpha = planeOf(pixels, (index) => (data[4 * index + 3] ?? 0) / 128);
  // A picture with a clear background has been cut out already.
  if (quantile(alpha.values, 0.03) < 1) return { strength: alpha, paper: () => [] };

  const channels = eachChannel((channel) =>
    blurred(
      planeOf(pixels, (index) => data[4 * index + channel] ?? 0),
      1,
    ),
  );
  const ground = eachChannel((channel) => withoutLines(channels[channel], WIDEST_LINE / 2));
  const usual = paperColourOf(ground);
  const colour = colourIn(ground, usual);
  const sheet = sheetOf(colour);
  const isOnSheet = planeOf(pixels, (index) => Number(isInPolygon(sheet, [index % width, index / width])));
  const bare = planeOf(pixels, (index) => Number(at(isOnSheet, index) && at(colour, index) < 1));

  const light = mixed(channels, (r, g, b) => r + g + b);
  const groundLight = mixed(ground, (r, g, b) => Math.max(1, r + g + b));
  const lines = planeOf(pixels, (index) => 1 - at(light, index) / at(groundLight, index));
  // A dim room makes a grainy photo.
  const grain = quantile(
    lines.values.filter((_, index) => at(bare, index)),
    0.4,
  );
  const drawn = withoutRuledLines(lines, bare, Math.max(FAINTEST_LINE / 2, 3 * grain));
  const faintest = Math.max(FAINTEST_LINE, 4.5 * grain);
  // The power keeps a shadow's tint from passing for a faint mark.
  const strengthAt = (index: number): number => Math.max(at(colour, index) ** 4, at(drawn, index) / faintest);

  const strength = planeOf(pixels, (index) => at(isOnSheet, index) && strengthAt(index));
  return { strength, paper: () => paperUnder(strength, bare, ground) };
}
