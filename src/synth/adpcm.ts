// IMA ADPCM: four bits a sample, the earlier in the low half of a byte, in one block that starts from silence.
// Every browser can make it, and the command can read it.

declare function btoa(binary: string): string;
declare function atob(base64: string): string;

export const STORED_RATE = 16_000;
const HEADING = 'data:audio/x-ima-adpcm;base64,';
const FULL_SCALE = 32_767;

const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
  107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724,
  796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026,
  4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500,
  20350, 22385, 24623, 27086, 29794, 32767,
];
const NEGATIVE = 8;

/** The encoder follows the decoder's own state, so that errors do not add up. */
class Predictor {
  private level = 0;
  private index = 0;

  private get step(): number {
    return STEPS[this.index] ?? 0;
  }

  codeFor(sample: number): number {
    const change = sample * FULL_SCALE - this.level;
    return Math.min(7, Math.floor((4 * Math.abs(change)) / this.step)) | (change < 0 ? NEGATIVE : 0);
  }

  follow(code: number): number {
    const size = code & 7;
    const change = ((2 * size + 1) * this.step) >> 3;
    this.level = Math.max(
      -FULL_SCALE,
      Math.min(FULL_SCALE, this.level + (code & NEGATIVE ? -change : change)),
    );
    this.index = Math.max(0, Math.min(STEPS.length - 1, this.index + (size < 4 ? -1 : 2 * size - 6)));
    return this.level / FULL_SCALE;
  }
}

export function encodeSound(samples: Float32Array): string {
  const predictor = new Predictor();
  const next = (at: number): number => {
    const code = predictor.codeFor(samples[at] ?? 0);
    predictor.follow(code);
    return code;
  };
  let bytes = '';
  for (let at = 0; at < samples.length; at += 2) bytes += String.fromCharCode(next(at) | (next(at + 1) << 4));
  return HEADING + btoa(bytes);
}

const MOST_KEPT = 16;
const decoded = new Map<string, Float32Array>();

/** The latest few are remembered, so the samples must not be changed. */
export function decodeSound(sound: string): Float32Array {
  const kept = decoded.get(sound);
  if (kept) return kept;
  const bytes = atob(sound.slice(HEADING.length));
  const predictor = new Predictor();
  const samples = new Float32Array(2 * bytes.length);
  for (let at = 0; at < samples.length; at++)
    samples[at] = predictor.follow((bytes.charCodeAt(at >> 1) >> (4 * (at & 1))) & 15);
  if (decoded.size >= MOST_KEPT) decoded.clear();
  decoded.set(sound, samples);
  return samples;
}
