import { type Plane, quantile } from './plane.ts';

/** How far from level or upright the paper may be held, as a slope. */
const STEEPEST = 0.3;
/** A ruled line shows along this share of the way across the paper. Nothing drawn by hand is so long and so straight. */
const COVERAGE = 0.8;
/** Ruled lines are pale. A darker one was drawn with a ruler. */
const DARKEST = 0.22;
const HALF_WIDTH = 2;
/** In pixels between looks along a line. A few glances rule out nearly every one. */
const STRIDES = { glance: 20, look: 4 };

/** Level or upright: the picture's size along and across, and how far apart neighbours are in a plane. */
type Way = readonly [length: number, breadth: number, along: number, across: number];

/** Tries every straight line that runs one way, and notes in `ruled` how dark those that it finds are. */
function findLines(
  { values }: Plane,
  { values: bare }: Plane,
  faintest: number,
  [length, breadth, along, across]: Way,
  ruled: Float32Array,
): void {
  const pixelAt = (middle: number, slope: number, step: number): number => {
    const offset = Math.round(middle + slope * (step - length / 2));
    return offset >= 0 && offset < breadth ? step * along + offset * across : -1;
  };
  const darkest = values.map((value, pixel) =>
    Math.max(value, values[pixel - across] ?? 0, values[pixel + across] ?? 0),
  );
  const samples = new Float32Array(length);
  /** How many samples it took, or 0 if this is no ruled line. */
  const sample = (middle: number, slope: number, stride: number): number => {
    let seen = 0;
    let missed = 0;
    for (let step = 0; step < length && missed * stride < length * (1 - COVERAGE); step += stride) {
      const pixel = pixelAt(middle, slope, step);
      if (pixel < 0 || !bare[pixel]) continue;
      const darkness = darkest[pixel] ?? 0;
      samples[seen++] = darkness;
      if (darkness <= faintest) missed++;
    }
    return seen * stride > length / 16 && missed < seen * (1 - COVERAGE) ? seen : 0;
  };

  for (let slope = -STEEPEST; slope <= STEEPEST; slope += 2 / length)
    for (let middle = 0; middle < breadth; middle++) {
      const seen = sample(middle, slope, STRIDES.glance) && sample(middle, slope, STRIDES.look);
      const darkness = seen && quantile(samples.subarray(0, seen), 0.6);
      if (!darkness || darkness > DARKEST) continue;
      for (let step = 0; step < length; step++)
        for (let aside = -HALF_WIDTH; aside <= HALF_WIDTH; aside++) {
          const pixel = pixelAt(middle + aside, slope, step);
          if (pixel >= 0) ruled[pixel] = Math.max(ruled[pixel] ?? 0, darkness);
        }
    }
}

/**
 * `lines` without those of ruled or squared paper. What is darker stays where it crosses them.
 * `bare` is 1 where such a line could be seen.
 */
export function withoutRuledLines(lines: Plane, bare: Plane, faintest: number): Plane {
  const { width, height, values } = lines;
  const ruled = new Float32Array(values.length);
  findLines(lines, bare, faintest, [width, height, 1, width], ruled);
  findLines(lines, bare, faintest, [height, width, width, 1], ruled);
  return {
    width,
    height,
    values: values.map((value, pixel) => (value < (ruled[pixel] ?? 0) * 1.35 ? 0 : value)),
  };
}
