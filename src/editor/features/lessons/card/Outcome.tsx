import { CircleCheckBig, Eye, Lightbulb } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { HandInButton } from '../../../studio/HandInButton.tsx';
import type { Miss } from '../format/try-challenge.ts';
import { Words } from './Words.tsx';

export interface Missed {
  readonly found: Miss;
  /** Makes the same miss twice a new one, to be seen and heard again. */
  readonly count: number;
  readonly showsAnswer: boolean;
}

const MET = {
  wand: 'lessons.met',
  'start-all': 'lessons.metTogether',
  'try-it': 'lessons.metBuilt',
} as const;

interface OutcomeProps {
  readonly isMet: boolean;
  /** What the child should start it with, to see for herself. */
  readonly starter: keyof typeof MET;
  readonly miss: Missed | undefined;
  /** What happened, and then any advice. */
  readonly words: readonly string[];
  readonly isTyped: boolean;
  /** A teacher collects the tries that missed, too. */
  readonly isTeachers: boolean;
  onAnswer(): void;
}

/** How a challenge went. An answer is offered only after a try. */
export function Outcome({
  isMet,
  starter,
  miss,
  words,
  isTyped,
  isTeachers,
  onAnswer,
}: OutcomeProps): JSX.Element {
  const [happened = '', ...advice] = words;
  return (
    <div class="lesson-outcome">
      <div role="status">
        {isMet && (
          <p class="met">
            <CircleCheckBig size={22} aria-hidden />
            <strong>{t(MET[starter])}</strong>
          </p>
        )}
        {miss && (
          <p key={miss.count}>
            <Lightbulb size={22} aria-hidden />
            <span>
              <strong>
                <Words text={happened} isTyped={isTyped} />
              </strong>{' '}
              <Words text={advice.join(' ').trim()} isTyped={isTyped} />
            </span>
          </p>
        )}
      </div>
      {miss && (
        <button type="button" class="button lesson-answer" aria-pressed={miss.showsAnswer} onClick={onAnswer}>
          <Eye size={20} aria-hidden />
          {t('lessons.answer')}
        </button>
      )}
      {(isMet || (miss && isTeachers)) && <HandInButton look="lesson-answer" />}
    </div>
  );
}
