import { at, type Plane, quantile } from './plane.ts';

/** How far from level or upright the paper may be held. */
const STEEPEST = 0.3;
/** A ruled line shows along this share of the way across the paper. Nothing that a child draws is so long and so straight. */
const COVERAGE = 0.8;
const HALF_WIDTH = 2;

/**
 * Rubs the lines of ruled or squared paper out of `lines`, and leaves what is darker where it crosses them.
 * `bare` is 1 where such a line could be seen.
 */
export function rubOutRuledLines(lines: Plane, bare: Plane, faintest: number): void {
  const { width, height } = lines;
  const found = [
    ...ruledLines(lines, bare, faintest, width, height, 1, width),
    ...ruledLines(lines, bare, faintest, height, width, width, 1),
  ];
  for (const { pixels, darkness } of found)
    for (const pixel of pixels) if (at(lines, pixel) < darkness * 1.35) lines.values[pixel] = 0;
}

interface RuledLine {
  readonly pixels: readonly number[];
  readonly darkness: number;
}

/** Tries every straight line that runs the picture's `length`. The strides say which way that is. */
function ruledLines(
  lines: Plane,
  bare: Plane,
  faintest: number,
  length: number,
  breadth: number,
  along: number,
  across: number,
): RuledLine[] {
  const darkest = (pixel: number): number =>
    Math.max(at(lines, pixel - across), at(lines, pixel), at(lines, pixel + across));
  const found: RuledLine[] = [];
  for (let slope = -STEEPEST; slope <= STEEPEST; slope += 2 / length)
    for (let middle = 0; middle < breadth; middle++) {
      const pixelAt = (step: number): number | undefined => {
        const offset = Math.round(middle + slope * (step - length / 2));
        const pixel = step * along + offset * across;
        return offset >= 0 && offset < breadth && at(bare, pixel) ? pixel : undefined;
      };
      // A few looks rule out nearly every line.
      const isRuled = (stride: number): boolean => {
        let [seen, dark] = [0, 0];
        for (let step = 0; step < length; step += stride) {
          const pixel = pixelAt(step);
          if (pixel === undefined) continue;
          seen++;
          if (darkest(pixel) > faintest) dark++;
        }
        return seen * stride > length / 16 && dark > seen * COVERAGE;
      };
      if (!isRuled(Math.ceil(length / 24)) || !isRuled(3)) continue;
      const path = Array.from({ length }, (_, step) => pixelAt(step) ?? []).flat();
      found.push({
        pixels: path.flatMap((pixel) =>
          Array.from({ length: 2 * HALF_WIDTH + 1 }, (_, n) => pixel + (n - HALF_WIDTH) * across),
        ),
        darkness: quantile(path.map(darkest), 0.6),
      });
    }
  return found;
}
