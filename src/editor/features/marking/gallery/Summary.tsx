import { Download, MessageSquareShare } from 'lucide-preact';
import type { JSX } from 'preact';
import { csvOf } from '../../../../scenario/csv.ts';
import { t } from '../../../i18n/translate.ts';
import { Notes } from '../../../model/teachers-notes.ts';
import { useStudio } from '../../../studio/context.ts';
import { download } from '../../../studio/download.ts';
import { Spreadsheet, SpreadsheetChoice } from '../../../studio/SpreadsheetChoice.tsx';
import { Button } from '../../../ui/buttons.tsx';
import { ClassWork } from '../class/class-work.ts';
import type { Marker } from '../class/marker.ts';
import { classRows, type Line, resultOf } from '../class/results.ts';
import { hasComment, saveComments } from '../comments/saving.ts';

/** The test's name, or else the task that the first child handed in. */
function titleOf({ test, cards }: ClassWork): string {
  const task = cards.peek().find(({ facts }) => facts.task)?.facts.task;
  return test.peek()?.name.replace(/\.\w+$/, '') ?? task ?? t('teachers.pages.work');
}

export function Summary({ marker }: { marker: Marker }): JSX.Element | null {
  const studio = useStudio();
  const work = studio.get(ClassWork);
  const notes = studio.get(Notes).all.value;
  const lines = [...work.labels.value].map(
    ([card, label]): Line => ({ card, label, mark: marker.markOf(card).value, note: notes.get(card.id) }),
  );
  if (lines.length === 0) return null;
  const results = lines.map(({ mark, note }) => resultOf(mark, note));
  const [passed = 0, failed = 0] = ['passed', 'failed'].map(
    (each) => results.filter((result) => result === each).length,
  );
  const done = lines.filter(({ mark }) => mark).length;
  const isDone = !marker.examiner || done === lines.length;
  const hasFailed = marker.hasFailed.value;
  const isMarked = !!marker.examiner || lines.some(({ note }) => note?.mark);
  const tally = isDone && isMarked ? t('marking.summary', { passed, failed }) : '';
  const saveCsv = (): void =>
    download(
      t('marking.marksName', { test: titleOf(work) }),
      'csv',
      csvOf(classRows(lines), studio.get(Spreadsheet).style),
    );
  return (
    <div class="marks-summary">
      {/* Only the result is announced, and not each step towards it. */}
      <p>
        <span role="status">{hasFailed ? t('marking.markerFailed') : tally}</span>
        {!isDone && !hasFailed && t('marking.progress', { done, all: lines.length })}
      </p>
      {hasFailed && (
        <Button
          look="primary"
          label={t('text.retry')}
          onClick={() => marker.markTheRest(work.cards.peek())}
        />
      )}
      <Button
        icon={MessageSquareShare}
        label={t('marking.saveComments')}
        disabled={!lines.some(hasComment)}
        onClick={() => saveComments(t('marking.commentsName', { task: titleOf(work) }), lines)}
      />
      <SpreadsheetChoice />
      <Button
        look="primary"
        icon={Download}
        label={t('marking.saveCsv')}
        disabled={!isDone}
        onClick={saveCsv}
      />
    </div>
  );
}
