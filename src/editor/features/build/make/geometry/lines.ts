import simplify from 'simplify-js';
import { lengthOf, spotOf, vertexOf } from '../../../../../invention/geometry/space.ts';
import type { Vertex } from '../../../../../invention/invention.ts';

export type Line = readonly Vertex[];

/** However long a scribble is, no more points than these are worked on. */
const MOST_SAMPLES = 1500;
/** In screen pixels. */
const SAMPLE_STEP = 2;
const WOBBLE = 3;
/** A sharper turn than this, in radians, is meant. */
const CORNER = 0.8;
const SMOOTHING_PASSES = 12;

/** Stored lengths are tenths of a millimetre. */
export function tenths(length: number): number {
  return Math.round(length * 10) / 10 + 0;
}

export function rounded(line: Line): Line {
  return line.map(([x, y]) => [tenths(x), tenths(y)]);
}

export function gapBetween(a: Vertex, b: Vertex): number {
  return lengthOf(b[0] - a[0], b[1] - a[1]);
}

function lengthOfLine(line: Line): number {
  return line.reduce((sum, point, index) => sum + gapBetween(line[index - 1] ?? point, point), 0);
}

export function simplified(line: Line, tolerance: number): Line {
  return simplify(line.map(spotOf), tolerance, true).map(vertexOf);
}

/** The same line, with its points about `step` apart. */
export function resampled(line: Line, step: number): Line {
  const spacing = Math.max(step, lengthOfLine(line) / MOST_SAMPLES);
  const samples = line.slice(0, 1);
  let travelled = 0;
  line.forEach((to, index) => {
    const from = line[index - 1] ?? to;
    const length = gapBetween(from, to);
    // A long edge keeps its own end, which may be the tip of a tooth.
    const parts = Math.round((travelled + length) / spacing);
    travelled = parts === 0 ? travelled + length : 0;
    for (let part = 1; part <= parts && samples.length < 3 * MOST_SAMPLES; part++)
      samples.push([
        from[0] + ((to[0] - from[0]) * part) / parts,
        from[1] + ((to[1] - from[1]) * part) / parts,
      ]);
  });
  return travelled > 0 ? [...samples, ...line.slice(-1)] : samples;
}

function turnAt(before: Vertex, at: Vertex, after: Vertex): number {
  const turn =
    Math.atan2(after[1] - at[1], after[0] - at[0]) - Math.atan2(at[1] - before[1], at[0] - before[0]);
  return Math.acos(Math.cos(turn));
}

/** Irons out a hand's wobble, and leaves its corners sharp. `pixel` is a screen pixel's size on the mat. */
export function smoothed(line: Line, pixel: number): Line {
  let points = resampled(line, SAMPLE_STEP * pixel);
  const corners = simplified(points, WOBBLE * pixel).filter(
    (at, index, all) => turnAt(all[index - 1] ?? at, at, all[index + 1] ?? at) > CORNER,
  );
  const pinned = new Set(corners.map(String));
  const isPinned = points.map((point) => pinned.has(String(point)));
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++)
    points = points.map((at, index, all) => {
      const [before, after] = [all[index - 1], all[index + 1]];
      if (!before || !after || isPinned[index]) return at;
      return [(before[0] + 2 * at[0] + after[0]) / 4, (before[1] + 2 * at[1] + after[1]) / 4];
    });
  return simplified(points, pixel / 3);
}
