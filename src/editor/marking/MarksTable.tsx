import { Check, Download, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type MarkRow, marksCsv } from '../../scenario/marks-table.ts';
import { messages } from '../messages/all.ts';
import { download } from '../projects/files/saving.ts';
import { Sentence } from '../shell/Sentence.tsx';
import { hasMarkerFailed, markTheRest, type Paper, papers, test, testNews } from './desk.ts';
import { rowOf } from './wording.ts';

const text = messages.marking;
const { headings } = text;

function markOf({ label, file, outcome }: Paper): MarkRow | undefined {
  return outcome.value && rowOf(label, file.name, outcome.value);
}

function Row({ paper }: { paper: Paper }): JSX.Element {
  const mark = markOf(paper);
  const { reason, score } = mark ?? {};
  const result = mark && (reason ? 'failed' : 'passed');
  return (
    <tr>
      <th scope="row">
        <bdi>{paper.label}</bdi>
      </th>
      <td>
        <span class={`mark ${result ?? ''}`}>
          {result && (reason ? <X aria-hidden /> : <Check aria-hidden />)}
          {result ? headings[result] : text.waiting}
        </span>
      </td>
      <td class="score">{score && text.score(score.met, score.of)}</td>
      <td>
        {reason && <Sentence text={reason.plain} />}
        {reason && reason.exact !== reason.plain && <small>{reason.exact}</small>}
      </td>
    </tr>
  );
}

function saveCsv(): void {
  const rows = papers.peek().flatMap((paper) => markOf(paper) ?? []);
  const testName = test.peek()?.name.replace(/\.[^.]*$/, '') ?? '';
  download(text.marksName(testName), 'csv', marksCsv(rows, headings));
}

function Summary(): JSX.Element {
  const all = papers.value.length;
  const outcomes = papers.value.flatMap(({ outcome }) => outcome.value ?? []);
  const passed = outcomes.filter((outcome) => !('cause' in outcome || outcome.failure)).length;
  const isDone = all > 0 && outcomes.length === all;
  const lacksTest = !test.value || (testNews.value && 'cause' in testNews.value);
  let news = isDone ? text.summary(passed, all - passed) : '';
  if (hasMarkerFailed.value) news = text.markerFailed;
  else if (lacksTest && all > 0) news = text.needsTest;
  return (
    <div class="marks-summary">
      {/* Only the result is announced, and not each step towards it. */}
      <p>
        <span role="status">{news}</span>
        {!news && all > 0 && text.progress(outcomes.length, all)}
      </p>
      {hasMarkerFailed.value && (
        <button type="button" class="button primary" onClick={markTheRest}>
          {messages.text.retry}
        </button>
      )}
      {all > 0 && (
        <button type="button" class="button primary" disabled={!isDone} onClick={saveCsv}>
          <Download aria-hidden />
          {text.saveCsv}
        </button>
      )}
    </div>
  );
}

export function MarksTable(): JSX.Element {
  const all = papers.value;
  const rows = useMemo(() => all.map((paper) => <Row key={paper.label} paper={paper} />), [all]);
  return (
    <>
      <Summary />
      {all.length > 0 && (
        <table class="marks" aria-label={text.marks}>
          <thead>
            <tr>
              {[headings.file, headings.result, headings.met, headings.reason].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{rows}</tbody>
        </table>
      )}
    </>
  );
}
