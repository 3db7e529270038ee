import { batch, type Signal, signal } from '@preact/signals';
import type { CricketEvent, Output } from '../../../cricket/events.ts';
import { stepTime } from '../../../cricket/timing.ts';
import { LEAD } from '../../runtime/sound/anchor.ts';
import { noteOutput, soundOutput } from '../../studio/preview.ts';
import { noteAt } from './model/melody.ts';
import type { PlaySettings } from './model/play-settings.ts';
import { lengthOf, type Score } from './model/score.ts';

/** After a longer gap, such as a hidden tab, the music carries on from where it was. */
const LONGEST_CATCH_UP = 20;
/** Steps are sent this long before their time, so that a slow frame moves none. An edit is too late for those. */
const AHEAD = 120;

function outputsAt(score: Score, step: number, { instrument, tempo }: PlaySettings): Output[] {
  if (score.kind === 'rhythm')
    return score.rows.filter(({ hits }) => hits[step]).map(({ sound }) => soundOutput(sound));
  const note = noteAt(score.steps, step);
  return note?.start === step ? [noteOutput(note.pitch, note.length * stepTime(tempo), instrument)] : [];
}

/** Plays a score while it is being edited, by reading each step only when it is nearly due. */
export class Player {
  readonly isPlaying: Signal<boolean> = signal(false);
  /** The step that is being heard. */
  readonly step: Signal<number | undefined> = signal(undefined);
  private next: { step: number; time: number } | undefined;
  /** Steps that have been sent to the speaker, and when each will come out. One without a step is the end. */
  private coming: { step?: number; time: number }[] = [];
  private frame = 0;

  constructor(
    private readonly score: () => Score,
    private readonly settings: () => PlaySettings,
    readonly isLooping: Signal<boolean>,
    private readonly ear: { hear(event: CricketEvent, now: number): void },
  ) {}

  play(): void {
    this.stop();
    this.next = { step: 0, time: performance.now() };
    this.isPlaying.value = true;
    this.onFrame();
  }

  stop(): void {
    const now = performance.now();
    this.ear.hear({ type: 'silence', time: now }, now);
    this.finish();
  }

  private finish(): void {
    cancelAnimationFrame(this.frame);
    this.coming = [];
    batch(() => {
      this.isPlaying.value = false;
      this.step.value = undefined;
    });
  }

  private onFrame(): void {
    const now = performance.now();
    if (this.next && now - this.next.time > LONGEST_CATCH_UP) this.next.time = now;
    while (this.next && this.next.time <= now + AHEAD) this.send(this.next, now);
    const heard = this.coming.findLast(({ time }) => time <= now);
    this.coming = this.coming.filter(({ time }) => time > now);
    if (heard) this.step.value = heard.step;
    if (this.next || this.coming.length > 0) this.frame = requestAnimationFrame(() => this.onFrame());
    else this.finish();
  }

  private send({ step: due, time }: { step: number; time: number }, now: number): void {
    const score = this.score();
    const step = due < lengthOf(score) ? due : this.isLooping.peek() ? 0 : undefined;
    const settings = this.settings();
    this.coming.push({ step, time: time + LEAD * 1000 });
    this.next = step === undefined ? undefined : { step: step + 1, time: time + stepTime(settings.tempo) };
    if (step === undefined) return;
    for (const output of outputsAt(score, step, settings)) this.ear.hear({ ...output, time }, now);
  }
}
