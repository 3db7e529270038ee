import { type Cut, speedOf } from '../parts/soundbox/recorded.ts';
import { decodeSound, STORED_RATE } from './adpcm.ts';
import { ease } from './generators/curves.ts';
import { CUT_TIME, type RecordedTone } from './tone.ts';

/** Plays a stretch of a stored sound like a tape: at any speed, either way. */
export class RecordedVoice {
  /** In samples. */
  readonly length: number;
  private readonly stored: Float32Array;
  private readonly cut: Cut;
  private position = 0;

  constructor(
    { sound, cut, ms }: RecordedTone,
    private readonly sampleRate: number,
  ) {
    this.stored = decodeSound(sound);
    this.cut = cut;
    this.length = Math.ceil((ms * sampleRate) / 1000);
  }

  /** Fills `samples` with what comes next, and with silence after the end. */
  read(samples: Float32Array): void {
    const { cut, length, sampleRate } = this;
    const first = ((cut.isBackwards ? cut.end : cut.start) * STORED_RATE) / 1000;
    const stride = ((cut.isBackwards ? -1 : 1) * speedOf(cut) * STORED_RATE) / sampleRate;
    const count = Math.min(samples.length, length - this.position);
    for (let index = 0; index < count; index++, this.position++) {
      // A trim may fall in the middle of a wave.
      const fade = ease(Math.min(this.position, length - this.position) / (CUT_TIME * sampleRate));
      samples[index] = fade * this.levelAt(first + this.position * stride);
    }
    samples.fill(0, count);
  }

  /** On a Catmull-Rom curve, since straight lines between samples would buzz. */
  private levelAt(place: number): number {
    const { stored } = this;
    const at = Math.floor(place);
    const t = place - at;
    const a = stored[at - 1] ?? 0;
    const b = stored[at] ?? 0;
    const c = stored[at + 1] ?? 0;
    const d = stored[at + 2] ?? 0;
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}
