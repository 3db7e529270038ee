// What each step of a draft comes to, and what is wrong with it.
import { type Signal, signal } from '@preact/signals';
import { t } from '../../../i18n/translate.ts';
import { doAside } from '../checker.ts';
import { DEED_NAMES } from '../deeds/index.ts';
import { BadLesson, LESSON_VERSION, type Lesson, type Trial } from '../format/lesson.ts';
import { readLesson } from '../format/read-lesson.ts';
import type { Review, ReviewRequest } from '../format/review.ts';
import {
  allIn,
  type Draft,
  isStep,
  type Section,
  section,
  valueIn,
  withAll,
  withSteps,
  withValue,
  writeAs,
} from './draft.ts';
import { lacksOf, type Needs } from './needs.ts';
import { quietChecks, testLines, watchLine } from './test-lines.ts';

/** In milliseconds. */
const QUIET_TIME = 30_000;
const ANY_WORDS = '-';

export function lessonIn(text: string, triesAnswers = false): Lesson | BadLesson {
  return readLesson(text, { cricketName: t('shell.cricketName', { number: 1 }), triesAnswers });
}

/** The draft's start with one step, whatever is still to be written of their words and of the other steps. */
export function lessonWith(
  draft: Draft,
  step: Section = section('step'),
  triesAnswers = false,
): Lesson | BadLesson {
  const tests = allIn(step, 'test').map((test) => ({ ...test, children: [] }));
  const alone =
    tests.length > 0
      ? withAll(step, 'test', tests)
      : section(
          'step',
          '',
          step.children.filter(({ label }) => label !== 'answer' && label !== 'built'),
        );
  const top = withValue(withValue(draft, 'title', ANY_WORDS), 'about', '');
  return lessonIn(writeAs(LESSON_VERSION, withSteps(top, [{ ...alone, value: ANY_WORDS }])), triesAnswers);
}

/** All that a study depends on. Typing words changes none of it. */
function factsOf(draft: Draft, step: Section | undefined): string[] {
  const top = draft.children.filter(
    (child) => !isStep(child) && child.label !== 'title' && child.label !== 'about',
  );
  return [...top.flatMap((each) => [each, ...each.children]), ...(step?.children ?? [])].flatMap(
    ({ label, value }) => [label, value],
  );
}

export class Study {
  /** With this step alone. */
  readonly lesson: Lesson | undefined;
  readonly mistake: BadLesson['mistake'] | undefined;
  readonly lacks: Needs = { palette: [], tray: [] };
  /** A test that could be added, in which nothing is touched. */
  readonly quietTest: string = '';
  /** For a challenge with tests. */
  readonly request: ReviewRequest | undefined;
  readonly review: Signal<Review | undefined> = signal(undefined);
  private readonly ports: readonly string[] = [];
  private readonly facts: readonly string[];
  private giveUp: (() => void) | undefined;

  /** With no step, it is of the start. */
  constructor(draft: Draft, step?: Section) {
    this.facts = factsOf(draft, step);
    const read = lessonWith(draft, step);
    if (read instanceof BadLesson) {
      this.mistake = read.mistake;
      return;
    }
    this.lesson = read;
    const {
      start,
      invention,
      steps: [own],
    } = read;
    this.lacks = lacksOf(read, own);
    if (!step || !own.challenge) return;
    const { challenge } = own;
    const trialOf = (lines: string): Trial | undefined => {
      const alone = lessonWith(draft, withAll(step, 'test', [section('test', lines)]));
      return alone instanceof BadLesson ? undefined : alone.steps[0].challenge?.trials[0];
    };
    this.ports = testLines(valueIn(step, 'test'), ['ports']);
    this.quietTest = this.testOf(...quietChecks(challenge, QUIET_TIME, t('maker.quiet')));
    const everyDeed = challenge.built && trialOf(this.testOf(...DEED_NAMES.map(watchLine)));
    this.request = { start, invention, challenge, quiet: trialOf(this.quietTest), everyDeed };
  }

  get hasWarning(): boolean {
    const { ownMiss, needsNoWork, slips = [] } = this.review.value ?? {};
    const { palette, tray } = this.lacks;
    return !!(this.mistake ?? ownMiss ?? needsNoWork) || slips.length + palette.length + tray.length > 0;
  }

  /** A test of these lines, on the table that the first test has. */
  testOf(...lines: string[]): string {
    return [...this.ports, ...lines].join('\n');
  }

  isOf(draft: Draft, step: Section | undefined): boolean {
    const facts = factsOf(draft, step);
    return facts.length === this.facts.length && facts.every((fact, at) => fact === this.facts[at]);
  }

  /** Tries wrong programs on the challenge, unless that has been done. */
  start(): void {
    if (!this.request || this.review.peek()) return;
    this.giveUp ??= doAside(
      { name: 'review', request: this.request },
      (review) => (this.review.value = review),
    );
  }

  stop(): void {
    this.giveUp?.();
    this.giveUp = undefined;
  }
}
