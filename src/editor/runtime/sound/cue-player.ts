import type { RunningTrack } from '../../../cricket/cricket.ts';
import { hasRoomFor, isOnBeeper, keyOfTone, type Tone } from '../../../synth/tone.ts';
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
type Scheduled = readonly [Playback, PlacedCue];

/** In seconds. A tone that is foreseen within this of its time is left where it is. */
const SAME_TIME = 0.001;

function areAlike(one: Cue, other: Cue): boolean {
  return (
    one.channel === other.channel &&
    one.track === other.track &&
    one.tone.gain === other.tone.gain &&
    keyOfTone(one.tone) === keyOfTone(other.tone)
  );
}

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
  /** Scheduled before they have happened, earliest first. One stays here until then, even if it has been played out. */
  private readonly foreseen = new Map<Playback, PlacedCue>();
  private readonly anchors = new Map<Channel, Anchor>();

  constructor(readonly context: AudioContext) {
    this.output = connectOutput(context);
    this.cache = new ClipCache(context);
  }

  get isEmpty(): boolean {
    return this.playing.size === 0;
  }

  play(cue: Cue): void {
    const scheduled = this.schedule(this.place(cue));
    if (scheduled) this.makeWayFor(scheduled);
  }

  /** Schedules what a channel is about to play, in place of what it was thought to. */
  foresee(channel: Channel, cues: readonly Cue[]): void {
    // All are placed first, while their reading of the Cricket's clock is fresh: rendering takes time.
    const placed = cues.map((cue) => this.place(cue));
    const coming = placed.map((cue) => this.takeForeseen(cue) ?? this.schedule(cue));
    this.dropForeseen((cue) => cue.channel === channel);
    for (const scheduled of coming) if (scheduled) this.foreseen.set(...scheduled);
  }

  /** A cue has happened. True if it was foreseen, and so needs no playing. */
  confirm(cue: Cue): boolean {
    const scheduled = this.takeForeseen(cue);
    if (scheduled) this.makeWayFor(scheduled);
    return !!scheduled;
  }

  /** Without a channel, all of them. */
  silence(channel?: Channel): void {
    const isMeant = (cue: Cue): boolean => !channel || cue.channel === channel;
    this.dropForeseen(isMeant);
    for (const [playback, cue] of this.playing) if (isMeant(cue)) playback.cut();
    if (channel) this.anchors.delete(channel);
  }

  /** Cuts one stack's tones off at a moment of its Cricket's clock, which the sound has yet to reach. */
  interrupt(moment: Omit<Cue, 'tone'>): void {
    const time = this.dueTime(moment);
    const isMeant = ({ channel, track }: Cue): boolean =>
      channel === moment.channel && track === moment.track;
    this.dropForeseen(isMeant);
    for (const [playback, cue] of this.playing) if (isMeant(cue)) playback.cut(time);
  }

  clear(): void {
    for (const playback of this.playing.keys()) playback.discard();
    this.foreseen.clear();
    this.anchors.clear();
  }

  private place(cue: Cue): PlacedCue {
    return { ...cue, due: this.dueTime(cue) };
  }

  private schedule(placed: PlacedCue): Scheduled | undefined {
    const { tone } = placed;
    if (!hasRoomFor(tone, [...this.playing.values()])) return undefined;
    const clip = this.cache.clipOf(tone);
    const start = Math.max(placed.due, this.context.currentTime + SOONEST);
    const playback: Playback = new Playback(clip, tone.gain, start, this.output, () =>
      this.playing.delete(playback),
    );
    this.playing.set(playback, placed);
    return [playback, placed];
  }

  /** A cut cannot be taken back, so this waits until the tone has really happened. */
  private makeWayFor([playback, cue]: Scheduled): void {
    for (const [other, earlier] of this.playing) {
      if (other === playback || earlier.channel !== cue.channel || this.foreseen.has(other)) continue;
      if (other.start > this.context.currentTime && areCrowded(earlier, cue)) other.cut();
      else if (isOnBeeper(cue.tone) && isOnBeeper(earlier.tone)) other.cut(playback.start);
    }
  }

  /** The first foreseen tone like this one, if it has the right time. One that has begun counts, or it would be heard twice. */
  private takeForeseen(cue: Cue): Scheduled | undefined {
    const soonest = this.context.currentTime + SOONEST;
    for (const [playback, foreseen] of this.foreseen) {
      const error = Math.abs((foreseen.timing?.time ?? 0) - (cue.timing?.time ?? 0));
      if (!areAlike(foreseen, cue) || (error > SAME_TIME && playback.start >= soonest)) continue;
      this.foreseen.delete(playback);
      return [playback, foreseen];
    }
    return undefined;
  }

  private dropForeseen(isMeant: (cue: Cue) => boolean): void {
    for (const [playback, cue] of this.foreseen) {
      if (!isMeant(cue)) continue;
      this.foreseen.delete(playback);
      playback.cut();
    }
  }

  private dueTime({ timing }: Pick<Cue, 'timing'>): number {
    if (!timing) return this.context.currentTime;
    const anchor = this.anchors.get(timing.clock) ?? new Anchor();
    this.anchors.set(timing.clock, anchor);
    return anchor.place(timing.time, timing.now, this.context.currentTime);
  }
}
