import { explain } from '../../../language/messages.ts';
import { asCode } from '../../../language/quote.ts';
import { explainRefusal } from '../../../project/refusal-messages.ts';
import type { Failure } from '../../../scenario/failure.ts';
import { explainFailure } from '../../../scenario/failure-messages.ts';
import { mistakeOf } from '../../../scenario/mistakes.ts';
import { t } from '../../i18n/translate.ts';
import type { BadLesson, Challenge, Lesson, Mistake } from './format/lesson.ts';
import type { Miss } from './format/try-challenge.ts';

/** A line and a column would mean nothing among blocks. */
export function failureWords({ failure, shortfall }: Pick<Miss, 'failure' | 'shortfall'>): string {
  if (shortfall) return t(`lessons.shortfalls.${shortfall.what}`, { ...shortfall.values });
  if (!failure) return t('lessons.noStack');
  if (failure.kind === 'error') return explain(failure.error.problem, t);
  return explainFailure(failure, t).plain;
}

/** A hint is about the blocks that its test looks for. With a power or volume of 0 they are there already. */
function needsHint(failure: Failure): boolean {
  if (!('check' in failure)) return false;
  if (failure.kind === 'touch') return true;
  const slip = mistakeOf(failure);
  return slip?.kind !== 'unnoticed' || slip.why === 'instant';
}

/** What happened instead, what might help, and which stack it was. */
export function missWords(miss: Miss, { trials }: Challenge): string[] {
  const { trial, failure, shortfall, stack } = miss;
  const hint = shortfall || (failure && needsHint(failure)) ? trials[trial]?.hint : undefined;
  return [failureWords(miss), hint, stack && t('lessons.triedStack', { word: asCode(stack) })].flatMap(
    (sentence) => sentence || [],
  );
}

export function mistakeWords(mistake: Mistake): string {
  switch (mistake.code) {
    case 'program':
      return explain(mistake.problem, t);
    case 'answer-fails':
      return t('lessons.mistakes.answer-fails', { reason: failureWords(mistake) });
    case 'invention':
      return t('lessons.mistakes.invention', {
        label: mistake.label,
        reason: explainRefusal(mistake.refusal, t),
      });
    case 'misplaced': {
      const under = mistake.under
        .map((each) => `\`${each}:\``)
        .reduce((first, second) => t('lessons.either', { first, second }));
      return t('lessons.mistakes.misplaced', { label: mistake.label, under });
    }
    case 'unknown':
    case 'unknown-label': {
      const facts = { ...mistake, culprit: asCode(mistake.culprit) };
      return t(
        mistake.nearest ? `lessons.nearMistakes.${mistake.code}` : `lessons.mistakes.${mistake.code}`,
        facts,
      );
    }
    case 'no-label':
    case 'off-mat':
      return t(`lessons.mistakes.${mistake.code}`, { culprit: asCode(mistake.culprit) });
    case 'twice':
      return t('lessons.mistakes.twice', { label: asCode(mistake.label) });
    default:
      return t(`lessons.mistakes.${mistake.code}`, { ...mistake });
  }
}

function alertWords(mistake: Mistake): string {
  // An alert is plain text, with no place for code.
  return mistakeWords(mistake).replace(/`([^`]*)`/g, (_, code: string) =>
    t('lessons.quoted', { words: code }),
  );
}

export function refusalWords(file: string, { line, mistake }: BadLesson): string {
  return t('lessons.refusedFile', { name: file, line, mistake: alertWords(mistake) });
}

/** About the first challenge whose answer is in doubt, if any is. */
export function warningWords({ title, steps }: Lesson): string | undefined {
  const [doubt] = steps.flatMap(({ challenge }) => challenge?.doubt ?? []);
  return doubt && t('lessons.doubted', { title, line: doubt.line, mistake: alertWords(doubt.mistake) });
}
