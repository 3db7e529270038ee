import { at, blurred, type Plane, planeOf } from './plane.ts';

/** Ink that fills this share of the pixels round one is a line, and not grain. */
const LINE_SHARE = 0.15;

/**
 * The colour that each pixel would have if nothing were drawn. It is carried in from the four sides, and stops learning
 * at the first line, so that a grey in the drawing is never taken for a shadow. With no paper in sight it is white.
 */
export function paperUnder(strength: Plane, bare: Plane, channels: readonly Plane[]): Plane[] {
  const { width, height } = strength;
  const ink = blurred(
    planeOf(strength, (index) => Number(at(strength, index) > 1)),
    2,
  );
  const weights = new Float32Array(width * height).fill(1e-9);
  const sums = channels.map(({ values }) => ({ values, sum: weights.map((weight) => weight * 255) }));

  function carry(start: number, stride: number, length: number): void {
    let source = -1;
    let hasMetInk = false;
    for (let step = 0, pixel = start; step < length; step++, pixel += stride) {
      hasMetInk ||= source >= 0 && at(ink, pixel) > LINE_SHARE;
      if (!hasMetInk && at(bare, pixel)) source = pixel;
      if (source < 0) continue;
      const weight = 1 / (1 + ((pixel - source) / stride) ** 2);
      weights[pixel] = (weights[pixel] ?? 0) + weight;
      for (const { values, sum } of sums) sum[pixel] = (sum[pixel] ?? 0) + weight * (values[source] ?? 0);
    }
  }

  for (let y = 0; y < height; y++) {
    carry(y * width, 1, width);
    carry(y * width + width - 1, -1, width);
  }
  for (let x = 0; x < width; x++) {
    carry(x, width, height);
    carry(x + (height - 1) * width, -width, height);
  }
  return sums.map(({ sum }) =>
    blurred({ width, height, values: sum.map((each, pixel) => each / (weights[pixel] ?? 1)) }, 4),
  );
}
