import type { RunningTrack } from '../../../cricket/cricket.ts';
import { hasRoomFor, isOnBeeper, type Tone } from '../../../synth/tone.ts';
import { Anchor } from './anchor.ts';
import { ClipCache } from './clips.ts';
import { connectOutput } from './output.ts';
import { Playback, SOONEST } from './playback.ts';

/** Names a stream of events that has its own clock, beeper and silence. */
export type Channel = symbol;

export interface Cue {
  readonly channel: Channel;
  /** The stack that plays it. */
  readonly track?: RunningTrack;
  readonly tone: Tone;
  /** When it happened and when it was reported, in seconds on its channel's clock. Without it, it plays at once. */
  readonly timing?: { readonly clock: Channel; readonly time: number; readonly now: number };
}

type PlacedCue = Cue & { readonly due: number };

/** While the audio clock stalls, tones land closer together than they happened, and would make a burst. */
function areCrowded(earlier: PlacedCue, later: PlacedCue): boolean {
  if (!earlier.timing || !later.timing) return false;
  return later.due - earlier.due < (later.timing.time - earlier.timing.time) / 2;
}

/** Everything that is sounding or scheduled in one AudioContext. */
export class CuePlayer {
  private readonly output: AudioNode;
  private readonly cache: ClipCache;
  private readonly playing = new Map<Playback, PlacedCue>();
  private readonly anchors = new Map<Channel, Anchor>();

  constructor(readonly context: AudioContext) {
    this.output = connectOutput(context);
    this.cache = new ClipCache(context);
  }

  get isEmpty(): boolean {
    return this.playing.size === 0;
  }

  play(cue: Cue): void {
    const { channel, tone } = cue;
    const placed = { ...cue, due: this.dueTime(cue) };
    if (!hasRoomFor(tone, [...this.playing.values()])) return;
    const clip = this.cache.clipOf(tone);
    const start = Math.max(placed.due, this.context.currentTime + SOONEST);
    for (const [other, earlier] of this.playing) {
      if (earlier.channel !== channel) continue;
      if (other.start > this.context.currentTime && areCrowded(earlier, placed)) other.cut();
      else if (isOnBeeper(tone) && isOnBeeper(earlier.tone)) other.cut(start);
    }
    const playback: Playback = new Playback(clip, tone.gain, start, this.output, () =>
      this.playing.delete(playback),
    );
    this.playing.set(playback, placed);
  }

  /** Without a channel, all of them. */
  silence(channel?: Channel): void {
    for (const [playback, cue] of this.playing) if (!channel || cue.channel === channel) playback.cut();
    if (channel) this.anchors.delete(channel);
  }

  /** Cuts one stack's tones off at a moment of its Cricket's clock, which the sound has yet to reach. */
  interrupt(moment: Omit<Cue, 'tone'>): void {
    const time = this.dueTime(moment);
    for (const [playback, { channel, track }] of this.playing)
      if (channel === moment.channel && track === moment.track) playback.cut(time);
  }

  clear(): void {
    for (const playback of this.playing.keys()) playback.discard();
    this.anchors.clear();
  }

  private dueTime({ timing }: Pick<Cue, 'timing'>): number {
    if (!timing) return this.context.currentTime;
    const anchor = this.anchors.get(timing.clock) ?? new Anchor();
    this.anchors.set(timing.clock, anchor);
    return anchor.place(timing.time, timing.now, this.context.currentTime);
  }
}
