import { Check, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import type { Mark } from '../class/exam.ts';
import type { Result } from '../class/results.ts';

interface Props {
  readonly result: Result | undefined;
  readonly score?: Mark['score'];
  readonly isTeachers?: boolean;
  readonly isWaiting: boolean;
}

/** Passed or failed, and on whose word. */
export function MarkWords({ result, score, isTeachers, isWaiting }: Props): JSX.Element | null {
  if (!result) return isWaiting ? <p class="mark-words">{t('marking.waiting')}</p> : null;
  return (
    <p class="mark-words">
      <strong class={result}>
        {result === 'passed' ? <Check aria-hidden /> : <X aria-hidden />}
        {t(`marking.headings.${result}`)}
      </strong>{' '}
      {isTeachers ? t('marking.ownMark') : score && t('marking.score', { met: score.met, of: score.of })}
    </p>
  );
}
