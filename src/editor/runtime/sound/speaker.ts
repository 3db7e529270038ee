import { type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import type { RunningTrack } from '../../../cricket/cricket.ts';
import type { CricketEvent, Output } from '../../../cricket/events.ts';
import type { Foreseen } from '../../../cricket/forecast.ts';
import type { Sounds } from '../../../parts/soundbox/recorded.ts';
import { MOST_TONES, toneOf } from '../../../synth/tone.ts';
import { type Channel, type Cue, CuePlayer } from './cue-player.ts';

export type SoundTrouble = 'blocked' | 'frozen' | 'unsupported';

/** An event that comes later than this has missed its moment. */
const STALE_MS = 150;
/** How long audio may take to start, or its clock stand still, before that counts as trouble. */
const TROUBLE_AFTER_MS = 800;

const ROOM: Channel = Symbol('room');
const PREVIEW: Channel = Symbol('preview');

type WaitingCue = Cue & { readonly since: number };

function ignore(): void {}

function timingOf({ time }: CricketEvent, now: number, clock: Channel): Cue['timing'] {
  return { clock, time: time / 1000, now: now / 1000 };
}

/** Plays what the Cricket does, and knows why when it cannot. */
export class Speaker {
  readonly isMuted: Signal<boolean> = signal(false);
  private readonly currentTrouble = signal<SoundTrouble | undefined>();
  /** Set only when something should have been heard and was not. */
  readonly trouble: ReadonlySignal<SoundTrouble | undefined> = this.currentTrouble;
  /** The open project's recordings. */
  sounds: () => Sounds | undefined = () => undefined;
  private player: CuePlayer | undefined;
  /** Audio takes a moment to start after the first tap. The latest tones wait for it here. */
  private waiting: WaitingCue[] = [];
  private isWatching = false;
  private stalledAt: number | undefined;

  constructor(private readonly createContext: () => AudioContext = () => new AudioContext()) {
    this.isMuted.subscribe((isMuted) => {
      if (isMuted) this.silence();
    });
  }

  /** Browsers let audio start only inside a pointer or key event, so call this in each of them. */
  wake(): void {
    const context = this.openPlayer()?.context;
    if (!context) return;
    this.noticeRecovery(context);
    // Stopping and starting is all that a page can do about a clock that stands still.
    const isFrozen = this.trouble.peek() === 'frozen';
    if (isFrozen) context.suspend().catch(ignore);
    if (isFrozen || context.state !== 'running') context.resume().catch(ignore);
  }

  /** `now` is the room's clock at the moment of the call, in milliseconds. Each Cricket has a channel. */
  hear(event: CricketEvent, now: number, channel = ROOM, track?: RunningTrack): void {
    this.hearOn(channel, ROOM, event, now, track);
  }

  /** Gets ready to play what a Cricket is about to do. Whatever is not then heard, or foreseen again, is taken back. */
  foresee(coming: readonly Foreseen[], now: number, channel = ROOM): void {
    if (this.player?.context.state !== 'running' || this.isMuted.peek() || this.trouble.peek()) return;
    const cues = coming.flatMap(({ event, track }) => {
      const tone = toneOf(event, this.sounds());
      return tone ? { channel, track, tone, timing: timingOf(event, now, ROOM) } : [];
    });
    this.player.foresee(channel, cues);
    this.watch(this.player);
  }

  /** Plays at once, in place of the previous preview. Given nothing, it only ends that. */
  preview(output?: Output): void {
    this.silence(PREVIEW);
    const tone = output && toneOf(output, this.sounds());
    if (tone) this.play({ channel: PREVIEW, tone });
  }

  /** A listener for events on another clock, which neither silences the Cricket nor is silenced by it. */
  audition(): { hear(event: CricketEvent, now: number): void } {
    const channel: Channel = Symbol('audition');
    return { hear: (event, now) => this.hearOn(channel, channel, event, now) };
  }

  private hearOn(
    channel: Channel,
    clock: Channel,
    event: CricketEvent,
    now: number,
    track?: RunningTrack,
  ): void {
    const timing = timingOf(event, now, clock);
    if (event.type === 'silence') {
      if (event.stack) this.interrupt({ channel, track: event.stack.track, timing });
      else this.silence(channel);
    }
    const tone = toneOf(event, this.sounds());
    const cue = tone && { channel, track, tone, timing };
    if (cue && !this.player?.confirm(cue) && now - event.time <= STALE_MS) this.play(cue);
  }

  private interrupt(moment: Omit<Cue, 'tone'>): void {
    this.waiting = this.waiting.filter((cue) => cue.channel !== moment.channel || cue.track !== moment.track);
    if (this.player?.context.state === 'running') this.player.interrupt(moment);
  }

  private silence(channel?: Channel): void {
    this.waiting = this.waiting.filter((cue) => channel && cue.channel !== channel);
    this.player?.silence(channel);
  }

  private play(cue: Cue): void {
    if (this.isMuted.peek()) return;
    const player = this.openPlayer();
    if (!player) {
      this.currentTrouble.value = 'unsupported';
      return;
    }
    this.noticeRecovery(player.context);
    if (player.context.state !== 'running') this.keepWaiting(cue);
    else if (this.trouble.peek() !== 'frozen') player.play(cue);
    this.watch(player);
  }

  private keepWaiting(cue: Cue): void {
    const current = this.waiting.filter(
      ({ channel, timing }) => channel !== cue.channel || timing?.time === cue.timing?.time,
    );
    this.waiting = [...current, { ...cue, since: performance.now() }].slice(-MOST_TONES);
  }

  private openPlayer(): CuePlayer | undefined {
    if (this.player && this.player.context.state !== 'closed') return this.player;
    this.player?.clear();
    this.stalledAt = undefined;
    try {
      const player = new CuePlayer(this.createContext());
      player.context.onstatechange = () => this.followState(player);
      this.player = player;
    } catch {
      this.player = undefined;
    }
    return this.player;
  }

  private followState(player: CuePlayer): void {
    if (player.context.state === 'running') {
      this.noticeRecovery(player.context);
      for (const { since, timing, ...cue } of this.waiting.splice(0)) {
        // Its Cricket's clock has run on meanwhile, and the tones that follow must keep their distance from it.
        const waited = (performance.now() - since) / 1000;
        this.play({ ...cue, timing: timing && { ...timing, now: timing.now + waited } });
      }
    } else {
      // What was scheduled would otherwise come out whenever audio returns.
      player.clear();
    }
  }

  private noticeRecovery({ state, currentTime }: AudioContext): void {
    const isStillFrozen = this.trouble.peek() === 'frozen' && currentTime === this.stalledAt;
    if (state === 'running' && !isStillFrozen) this.currentTrouble.value = undefined;
  }

  /** Checks that the audio clock moves, for as long as there is something to hear. */
  private watch(player: CuePlayer): void {
    if (this.isWatching || (player.isEmpty && this.waiting.length === 0)) return;
    this.isWatching = true;
    const before = player.context.currentTime;
    setTimeout(() => {
      this.isWatching = false;
      const { currentTime, state } = player.context;
      if (currentTime === before && (!player.isEmpty || this.waiting.length > 0)) {
        player.clear();
        this.waiting = [];
        this.stalledAt = currentTime;
        this.currentTrouble.value = state === 'running' ? 'frozen' : 'blocked';
      }
      if (this.player) this.watch(this.player);
    }, TROUBLE_AFTER_MS);
  }
}
