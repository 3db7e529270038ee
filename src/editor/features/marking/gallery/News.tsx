import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { someOf } from '../../../../project/listings.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { Button } from '../../../ui/buttons.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { ClassWork } from '../class/class-work.ts';
import type { Exam } from '../class/exam.ts';
import { explainTrouble } from '../files/found.ts';

/** A folder of photos would bury the class. */
const MOST_LISTED = 200;
const MOST_UNFOLDED = 3;

export function TestWarnings({ exam }: { exam: Exam | undefined }): JSX.Element {
  return (
    <div class="test-warnings" aria-live="polite">
      {exam?.warnings().map((warning) => (
        <p key={warning} class="class-warning">
          <TriangleAlert aria-hidden />
          <Sentence text={warning} />
        </p>
      ))}
    </div>
  );
}

export function Replaced(): JSX.Element {
  const work = useStudio().get(ClassWork);
  const names = work.replaced.value.map(({ facts }) => facts.child);
  return (
    <div class="marks-replaced" aria-live="polite">
      {names.length > 0 && (
        <>
          <p>{t('marking.replaced', { names: someOf(names) })}</p>
          <Button label={t('marking.keepBoth')} onClick={() => void work.keepBoth()} />
        </>
      )}
    </div>
  );
}

export function LeftOutFiles(): JSX.Element | null {
  const all = useStudio().get(ClassWork).leftOut.value;
  if (all.length === 0) return null;
  return (
    <details class="left-out" open={all.length <= MOST_UNFOLDED}>
      <summary>{t('marking.notShown', { count: all.length })}</summary>
      <ul>
        {all.slice(0, MOST_LISTED).map(({ path, trouble }, at) => (
          <li key={at}>{explainTrouble(path, trouble)}</li>
        ))}
        {all.length > MOST_LISTED && (
          <li>{t('stepping.variables.more', { count: all.length - MOST_LISTED })}</li>
        )}
      </ul>
    </details>
  );
}
