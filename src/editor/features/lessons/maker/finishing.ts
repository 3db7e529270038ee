import { t } from '../../../i18n/translate.ts';
import type { ListedLesson } from '../course.ts';
import { BadLesson } from '../format/lesson.ts';
import { LONGEST_NAME, LONGEST_WORDS } from '../format/read-lesson.ts';
import { mistakeWords } from '../miss-words.ts';
import { DRAFT, OWN } from '../progress.ts';
import { allIn, asWords, type Section, valueIn, writeDraft } from './draft.ts';
import { type Maker, START } from './maker.ts';
import { lessonIn, lessonWith } from './study.ts';

/** How many letters too many. */
export function excessOf(typed: string, most = LONGEST_WORDS): number {
  return Math.max(0, [...asWords(typed)].length - most);
}

function lengthFault(typed: string, most?: number): string | undefined {
  const count = excessOf(typed, most);
  return count > 0 ? t('maker.tooLong', { count }) : undefined;
}

function faultInStep(step: Section): string | undefined {
  const tests = allIn(step, 'test');
  if (asWords(step.value) === '') return t('maker.needsWords');
  if (step.label === 'challenge' && tests.length === 0) return t('maker.needsTest');
  return [step.value, ...tests.map((test) => valueIn(test, 'hint'))]
    .map((words) => lengthFault(words))
    .find(Boolean);
}

/** The lesson as pupils will get it. If they could not open it, this shows the step that is at fault, and says why. */
export function finished(maker: Maker): ListedLesson | undefined {
  const [draft, steps] = [maker.draft.peek(), maker.steps.peek()];
  maker.isPointing.value = false;
  const refuse = (at: number, why: string): undefined => {
    maker.show(at);
    maker.trouble.value = why;
  };
  const title = valueIn(draft, 'title');
  const faults = [
    asWords(title) === ''
      ? t('maker.needsTitle')
      : (lengthFault(title, LONGEST_NAME) ?? lengthFault(valueIn(draft, 'about'))),
    ...steps.map(faultInStep),
  ];
  for (const [tab, fault] of faults.entries()) if (fault) return refuse(tab + START, fault);

  const text = writeDraft(draft);
  const lesson = lessonIn(text, true);
  if (!(lesson instanceof BadLesson)) return { id: maker.id.replace(DRAFT, OWN), text, lesson, isOwn: true };
  const tab = [undefined, ...steps].findIndex((step) => lessonWith(draft, step, true) instanceof BadLesson);
  return refuse(Math.max(0, tab) + START, mistakeWords(lesson.mistake));
}
