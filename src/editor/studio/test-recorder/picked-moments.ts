import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { describeMoment } from '../../../scenario/moment-messages.ts';
import { type AnyMoment, momentsOf, suggestedAmong, type Tolerance } from '../../../scenario/moments.ts';
import { checkedScenario, type RecordedRun } from '../../../scenario/recorded-run.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../studio.ts';
import { type Recording, TestRecorder } from './recorder.ts';

export const SLACKS = [100, 200, 500, 1000, 2000];

/** The moments of the recording that is shown, and which of them the test is to check. */
export class PickedMoments {
  private readonly recording: ReadonlySignal<Recording | undefined>;
  readonly tolerance: Signal<Tolerance> = signal({ slack: 500, isStrict: true });
  /** Pupils' programs run in their own inventions, and not in the one that was recorded. */
  readonly usesOwnInvention: Signal<boolean> = signal(false);
  readonly moments: ReadonlySignal<readonly AnyMoment[]> = computed(() =>
    this.recording.value ? momentsOf(this.recording.value.run, this.tolerance.value) : [],
  );
  readonly ticked: ReadonlySignal<ReadonlySet<string>> = computed(
    () => this.recording.value?.ticks.value ?? suggestedAmong(this.moments.value),
  );
  readonly kept: ReadonlySignal<readonly AnyMoment[]> = computed(() =>
    this.moments.value.filter(({ id }) => this.ticked.value.has(id)),
  );

  constructor(studio: Studio) {
    this.recording = studio.get(TestRecorder).shown;
  }

  tickOnly(ids: readonly string[]): void {
    const recording = this.recording.peek();
    if (recording) recording.ticks.value = new Set(ids);
  }

  tick(id: string, isTicked: boolean): void {
    const others = [...this.ticked.peek()].filter((other) => other !== id);
    this.tickOnly(isTicked ? [...others, id] : others);
  }

  runToTest({ run }: Recording): RecordedRun {
    return this.usesOwnInvention.peek() ? { ...run, invention: undefined } : run;
  }

  testText(recording: Recording): string {
    const checks = this.kept
      .peek()
      .map((moment) => ({ check: moment.check, remark: describeMoment(moment, t) }));
    return checkedScenario(this.runToTest(recording), checks);
  }
}
