import { CircleCheckBig, Lightbulb } from 'lucide-preact';
import type { JSX } from 'preact';
import { messages } from '../../messages/index.ts';
import { Words } from './Words.tsx';

interface OutcomeProps {
  readonly isMet: boolean;
  /** The sentences of the latest miss, and how many misses there have been. */
  readonly miss: { readonly words: readonly string[]; readonly count: number } | undefined;
  readonly isTyped: boolean;
}

/** How a challenge went. The same miss twice is drawn afresh, so that it is seen and heard again. */
export function Outcome({ isMet, miss, isTyped }: OutcomeProps): JSX.Element {
  const [happened = '', ...advice] = miss?.words ?? [];
  return (
    <div class="lesson-outcome" role="status">
      {isMet && (
        <p class="met">
          <CircleCheckBig size={22} aria-hidden />
          <strong>{messages.lessons.met}</strong>
        </p>
      )}
      {!isMet && miss && (
        <p key={miss.count} class="missed">
          <Lightbulb size={22} aria-hidden />
          <span>
            <strong>
              <Words text={happened} isTyped={isTyped} />
            </strong>{' '}
            <Words text={advice.join(' ')} isTyped={isTyped} />
          </span>
        </p>
      )}
    </div>
  );
}
