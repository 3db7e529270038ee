import { effect, type Signal, signal, untracked } from '@preact/signals';
import type { Project } from '../../../../project/project.ts';
import { checkedScenario } from '../../../../scenario/recorded-run.ts';
import { t } from '../../../i18n/translate.ts';
import { PickedMoments } from '../../../studio/test-recorder/picked-moments.ts';
import { hasOutputs, type Recording, TestRecorder } from '../../../studio/test-recorder/recorder.ts';
import { MOST_TESTS } from '../format/read-lesson.ts';
import { allIn, type Section, section, withAll } from './draft.ts';
import type { Maker } from './maker.ts';
import { answerOf, withAnswer } from './taking.ts';
import { quietChecks, testLines } from './test-lines.ts';

export function withTest(challenge: Section, lines: string): Section {
  return withAll(challenge, 'test', [...allIn(challenge, 'test'), section('test', lines)]);
}

export function takesTest(step: Section | undefined): boolean {
  return step?.label === 'challenge' && allIn(step, 'test').length < MOST_TESTS;
}

/** Makes a test of each recording that ends while a challenge is shown. */
export class Recordings {
  /** The text of the test whose moments can still be ticked. */
  readonly fresh: Signal<string | undefined> = signal(undefined);
  private source: Recording | undefined;
  private readonly recorder: TestRecorder;
  private readonly picked: PickedMoments;

  constructor(private readonly maker: Maker) {
    this.recorder = maker.studio.get(TestRecorder);
    this.picked = maker.studio.get(PickedMoments);
  }

  start(): void {
    this.maker.isPointing.value = false;
    if (this.maker.canHold(this.maker.project().crickets.map(answerOf))) this.recorder.start();
  }

  /** Returns the way to stop. */
  follow(): () => void {
    const { recorder, picked, maker } = this;
    /** As it was run, whatever is done to its blocks meanwhile. */
    let recorded: Project | undefined;
    return effect(() => {
      const [isUnderWay, shown] = [!!recorder.underWay.value, recorder.shown.value];
      picked.kept.value;
      untracked(() => {
        const project = recorded;
        recorded = isUnderWay ? (recorded ?? maker.studio.project.history.present.peek()) : undefined;
        if (isUnderWay || !shown) return;
        if (project) this.add(shown, project);
        else if (shown === this.source) this.tick(shown);
        else this.fresh.value = undefined;
      });
    });
  }

  private add(recording: Recording, project: Project): void {
    const { maker } = this;
    this.fresh.value = undefined;
    if (!takesTest(maker.step) || recording.ending === 'error') return;
    const lines = hasOutputs(recording) ? this.linesOf(recording) : this.quietLinesOf(recording);
    if (!lines) {
      maker.trouble.value = t('marking.nothingHappened');
      return;
    }
    const first = maker.opening?.invention;
    maker.changeStep(
      (step) => withAnswer(withTest(step, lines), project, first),
      recording,
      maker.roomFor(project),
    );
    this.source = hasOutputs(recording) ? recording : undefined;
    this.fresh.value = this.source && lines;
  }

  private tick(recording: Recording): void {
    const [before, lines] = [this.fresh.peek(), this.linesOf(recording)];
    const tests = allIn(this.maker.step ?? section('step'), 'test');
    if (lines === before || !tests.some(({ value }) => value === before)) return;
    const ticked = tests.map((test) => (test.value === before ? { ...test, value: lines } : test));
    this.maker.changeStep((step) => withAll(step, 'test', ticked), recording);
    this.fresh.value = lines;
  }

  private linesOf(recording: Recording): string {
    return testLines(this.picked.testText(recording)).join('\n');
  }

  /** That nothing happened is worth testing, once another test has shown what might have. */
  private quietLinesOf({ run }: Recording): string | undefined {
    const challenge = this.maker.study?.request?.challenge;
    const checks = challenge ? quietChecks(challenge, run.duration, t('maker.quiet')) : [];
    return checks.length > 0 ? [...testLines(checkedScenario(run, [])), ...checks].join('\n') : undefined;
  }
}
