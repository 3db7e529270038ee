import { keyOfTone, type Tone } from '../../../synth/tone.ts';
import { type AnyVoice, voiceOf } from '../../../synth/voice.ts';

const CHUNK_SECONDS = 0.25;
const LONGEST_CACHED_SECONDS = 4.5;
/** 16 MB, or about a minute and a half of sound. */
const MOST_CACHED_SAMPLES = 4_000_000;

/** A tone as a row of short buffers, each rendered when first needed, so that none holds up the page. */
export class Clip {
  readonly length: number;
  readonly chunkLength: number;
  /** A long note keeps only its first chunk, so it can be played only once. */
  readonly isReusable: boolean;
  private readonly voice: AnyVoice;
  private readonly chunks: AudioBuffer[] = [];

  constructor(
    tone: Tone,
    private readonly context: BaseAudioContext,
  ) {
    this.voice = voiceOf(tone, context.sampleRate);
    this.length = this.voice.length;
    this.chunkLength = Math.round(CHUNK_SECONDS * context.sampleRate);
    this.isReusable = this.length <= LONGEST_CACHED_SECONDS * context.sampleRate;
    // Rendered before the caller reads the clock, so that the time it takes cannot make the start late.
    this.chunk(0);
  }

  /** Chunks must be asked for in order. */
  chunk(index: number): AudioBuffer {
    const kept = this.chunks[index];
    if (kept) return kept;
    const length = Math.min(this.chunkLength, this.length - index * this.chunkLength);
    const buffer = this.context.createBuffer(1, length, this.context.sampleRate);
    this.voice.read(buffer.getChannelData(0));
    if (this.isReusable || index === 0) this.chunks.push(buffer);
    return buffer;
  }
}

/** Keeps the clips that were played most recently. */
export class ClipCache {
  private readonly clips = new Map<string, Clip>();
  private samples = 0;

  constructor(private readonly context: BaseAudioContext) {}

  clipOf(tone: Tone): Clip {
    const key = keyOfTone(tone);
    const clip = this.clips.get(key) ?? new Clip(tone, this.context);
    if (!clip.isReusable) return clip;
    if (!this.clips.delete(key)) this.samples += clip.length;
    this.clips.set(key, clip);
    for (const [oldestKey, oldest] of this.clips) {
      if (this.samples <= MOST_CACHED_SAMPLES) break;
      this.clips.delete(oldestKey);
      this.samples -= oldest.length;
    }
    return clip;
  }
}
