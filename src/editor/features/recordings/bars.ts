import { STORED_RATE } from '../../../synth/adpcm.ts';

export const PER_MS = STORED_RATE / 1000;

export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  return peak;
}

/** The heights of so many bars, from 0 to 1, in the order that they are heard. */
export function barsOf(samples: Float32Array, count: number, isBackwards: boolean): number[] {
  const width = samples.length / count;
  const bars = Array.from({ length: count }, (_, at) =>
    peakOf(samples.subarray(at * width, (at + 1) * width + 1)),
  );
  return isBackwards ? bars.reverse() : bars;
}

/** An SVG path of upright strokes `pitch` apart, which reach up to `reach` each way from y = 0. */
export function pathOf(bars: readonly number[], pitch: number, reach: number): string {
  return bars
    .map((bar, at) => {
      const half = (Math.min(1, bar) * reach + 0.1).toFixed(1);
      return `M${(at + 0.5) * pitch} -${half}V${half}`;
    })
    .join('');
}
