import { hertzOfPitch } from '../language/pitch.ts';
import { ease } from './generators/curves.ts';
import { rollOff } from './generators/harmonics.ts';
import { type Layer, shaped } from './generators/ingredient.ts';
import { RecordedVoice } from './recorded-voice.ts';
import { MODELS } from './sounds/index.ts';
import type { SynthTone, Tone } from './tone.ts';

/** A note starts to fade this many seconds early, so that two of the same pitch are heard as two. */
const EARLY_RELEASE = 0.015;
const SHRILL_HERTZ = 3000;

export type AnyVoice = Pick<Voice, 'length' | 'read'>;

export function voiceOf(tone: Tone, sampleRate: number): AnyVoice {
  return tone.model === 'recording' ? new RecordedVoice(tone, sampleRate) : new Voice(tone, sampleRate);
}

/** The samples of one tone, made as they are asked for, so a note of any length takes the same memory. */
export class Voice {
  /** In samples. */
  readonly length: number;
  private readonly layer: Layer;
  private readonly block: Float32Array;
  private position = 0;

  constructor(
    { model: name, pitch, ms }: SynthTone,
    private readonly sampleRate: number,
  ) {
    const model = MODELS[name];
    const hertz = hertzOfPitch(pitch);
    const { ingredients, lasts = Number.POSITIVE_INFINITY } = model.play(hertz, ms / 1000);
    const end = Math.min(ms / 1000 + model.release, lasts);
    const fade = model.release + EARLY_RELEASE;
    const gain = model.gain * rollOff(hertz, SHRILL_HERTZ, 0.6);
    this.block = new Float32Array(Math.ceil(sampleRate / 1000));
    this.length = Math.ceil((end * sampleRate) / this.block.length) * this.block.length;
    const envelope = (time: number): number => gain * ease(time / 0.001) * ease((end - time) / fade);
    this.layer = shaped(envelope, ingredients)(sampleRate);
  }

  /** Fills `samples` with what comes next, and with silence after the end. */
  read(samples: Float32Array): void {
    const { block } = this;
    const count = Math.min(samples.length, this.length - this.position);
    for (let done = 0; done < count; ) {
      const offset = this.position % block.length;
      if (offset === 0) this.layer(block.fill(0), this.position / this.sampleRate);
      const run = Math.min(block.length - offset, count - done);
      for (let index = 0; index < run; index++) samples[done + index] = block[offset + index] ?? 0;
      done += run;
      this.position += run;
    }
    samples.fill(0, count);
  }
}
