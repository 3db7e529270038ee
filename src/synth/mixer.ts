import type { RunningTrack } from '../cricket/cricket.ts';
import type { CricketEvent } from '../cricket/events.ts';
import type { Sounds } from '../parts/soundbox/recorded.ts';
import { ease } from './generators/curves.ts';
import { Limiter } from './limiter.ts';
import { CUT_TIME, hasRoomFor, isOnBeeper, type Tone, toneOf } from './tone.ts';
import { type AnyVoice, voiceOf } from './voice.ts';

const BLOCK_SECONDS = 0.004;

/** Positions are in samples from the start of the run. */
interface Sounding {
  readonly cricket: string;
  readonly track: RunningTrack | undefined;
  readonly tone: Tone;
  readonly voice: AnyVoice;
  readonly start: number;
  cutAt: number;
}

/** Turns the events of a run into one stream of samples, holding only a few milliseconds of it at a time. */
export class Mixer {
  private sounding: Sounding[] = [];
  private readonly limiter: Limiter;
  private readonly cutLength: number;
  private readonly scratch: Float32Array;
  /** The latest block, which waits here until the limiter has seen the one after it. */
  private held: Float32Array;
  private spare: Float32Array;
  private position = 0;
  private end = Number.POSITIVE_INFINITY;

  /** `write` must be done with the samples when it returns, as they are then overwritten. */
  constructor(
    private readonly sampleRate: number,
    private readonly write: (samples: Float32Array) => void,
    private readonly sounds?: Sounds,
  ) {
    const blockLength = Math.ceil(BLOCK_SECONDS * sampleRate);
    this.limiter = new Limiter(sampleRate);
    this.cutLength = Math.round(CUT_TIME * sampleRate);
    this.scratch = new Float32Array(blockLength);
    this.held = new Float32Array(blockLength);
    this.spare = new Float32Array(blockLength);
  }

  /** The time in milliseconds by which everything heard so far will have died away. */
  get quietTime(): number {
    return (1000 * Math.max(0, ...this.sounding.map((each) => this.endOf(each)))) / this.sampleRate;
  }

  /** Events must come in order of time. Each Cricket has its own beeper, and silences only itself. */
  hear(event: CricketEvent, cricket = '', track?: RunningTrack): void {
    const tone = toneOf(event, this.sounds);
    if (!tone && event.type !== 'silence') return;
    const start = this.positionOf(event.time);
    const replaced = event.type === 'silence' ? event.stack : undefined;
    // Stays a fade's length behind, so that the run can still end without a click right after this event.
    while (this.position + this.held.length + this.cutLength <= start) this.mixBlock();
    for (const other of this.sounding) {
      const isReplaced = tone
        ? isOnBeeper(tone) && isOnBeeper(other.tone)
        : !replaced || replaced.track === other.track;
      if (other.cricket === cricket && isReplaced) other.cutAt = Math.min(other.cutAt, start);
    }
    if (tone && hasRoomFor(tone, this.sounding)) {
      const voice = voiceOf(tone, this.sampleRate);
      this.sounding.push({ cricket, track, tone, voice, start, cutAt: Number.POSITIVE_INFINITY });
    }
  }

  /** Writes the rest, up to `time` in milliseconds, and fades out whatever is still sounding there. */
  finish(time: number): void {
    this.end = this.positionOf(time);
    for (const each of this.sounding) each.cutAt = Math.min(each.cutAt, this.end - this.cutLength);
    while (this.position - this.held.length < this.end) this.mixBlock();
  }

  private positionOf(time: number): number {
    return Math.round((time * this.sampleRate) / 1000);
  }

  private endOf({ start, cutAt, voice }: Sounding): number {
    return cutAt <= start ? cutAt : Math.min(start + voice.length, cutAt + this.cutLength);
  }

  private mixBlock(): void {
    const block = this.spare.fill(0);
    for (const each of this.sounding) this.addTo(block, each);
    if (this.position > 0) {
      this.limiter.limit(this.held, block);
      this.write(this.held.subarray(0, Math.min(block.length, this.end - this.position + block.length)));
    }
    this.spare = this.held;
    this.held = block;
    this.position += block.length;
    this.sounding = this.sounding.filter((each) => this.endOf(each) > this.position);
  }

  private addTo(block: Float32Array, { voice, tone, start, cutAt }: Sounding): void {
    const first = Math.max(0, start - this.position);
    if (first >= block.length || cutAt <= start) return;
    const { scratch, cutLength } = this;
    voice.read(scratch.subarray(first));
    const cutIndex = cutAt - this.position;
    for (let index = first; index < block.length; index++) {
      const fade = index < cutIndex ? 1 : 1 - ease((index - cutIndex) / cutLength);
      block[index] = (block[index] ?? 0) + (scratch[index] ?? 0) * tone.gain * fade;
    }
  }
}
