// Where the scissors go, in the photo's pixels.
import { areaOf, isInPolygon } from '../../../../../invention/geometry/polygon.ts';
import { extentOf } from '../geometry/freehand.ts';
import type { Line } from '../geometry/lines.ts';
import {
  areaOfRegion,
  filled,
  grown,
  merged,
  overlapOf,
  type Region,
  regionOf,
  shapesIn,
  thickened,
  without,
} from '../geometry/regions.ts';
import type { Plane } from './plane.ts';
import { ringsAbove } from './rings.ts';

/** A stroke of one of the brushes that correct the cut. */
export interface Mark {
  readonly brush: 'keep' | 'remove';
  readonly line: Line;
}

export const BRUSH_WIDTH = 20;
/** The steps of More and of Less. */
export const MOST_STEPS = 3;

const SPECK = 7;
const FADED = 0.6;
/** A photo of a room has thousands of marks, and a drawing does not. */
const MOST_MARKS = 300;
/** Half of each gap in an outline that is tried. */
const BRIDGES = [4, 8, 14];
const BORDER = 2.5;
const SMALLEST_DRAWING = 250;
const MOST_PIECES = 8;

function marksAbove(strength: Plane, level: number): Region {
  return ringsAbove(strength, level)
    .filter((ring) => extentOf(ring) > SPECK)
    .sort((a, b) => extentOf(b) - extentOf(a))
    .slice(0, MOST_MARKS);
}

/** Joins up gaps, and takes all that is then surrounded. */
function enclosed(ink: Region, bridge: number, border: number): Region {
  return grown(filled(grown(ink, bridge)), border - bridge);
}

/** The cut before any brush. Each step `more` takes fainter marks, and leaves a wider border. */
export function firstCut(strength: Plane, more: number): Region {
  const clear = marksAbove(strength, 0.8 ** more);
  // Where a pencil was pressed lightly, its line counts if it leads on from a clear one.
  const ink = marksAbove(strength, FADED * 0.8 ** more).filter((ring) =>
    clear.some(([point]) => point && isInPolygon(ring, point)),
  );
  const cuts = BRIDGES.map((bridge) => enclosed(ink, bridge * 1.2 ** more, BORDER + more * 0.7));
  // A wider bridge webs the fingers, so it is used only if it closes an outline that was open.
  const most = Math.max(...cuts.map(areaOfRegion));
  return cuts.find((each) => areaOfRegion(each) > most * 0.8) ?? [];
}

/** One region for each piece, the largest first. Small stray marks are left out, unless the Keep brush touched them. */
export function correctedCut(first: Region, marks: readonly Mark[], { width, height }: Plane): Region[] {
  let cut = first;
  let kept: Region = [];
  for (const { brush, line } of marks) {
    const mark = thickened(line, BRUSH_WIDTH);
    if (brush === 'remove') cut = without(cut, filled(mark));
    else {
      // What the stroke closes off is kept with it, but holes that were there stay.
      const holes = without(filled(cut), cut);
      cut = without(filled(merged([...cut, ...mark])), without(holes, mark));
      kept = merged([...kept, ...mark]);
    }
  }
  const shapes = shapesIn(
    overlapOf(cut, [
      [
        [0, 0],
        [width, 0],
        [width, height],
        [0, height],
      ],
    ]),
  );
  const least = Math.max(SMALLEST_DRAWING, areaOf(shapes[0]?.outline ?? []) / 10);
  return shapes
    .filter((shape) => areaOf(shape.outline) > least || overlapOf(regionOf(shape), kept).length > 0)
    .slice(0, MOST_PIECES)
    .map(regionOf);
}
