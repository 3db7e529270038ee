import { csvOf } from './csv.ts';
import type { Explanation } from './failure-messages.ts';
import type { Verdict } from './marking.ts';

/** A file's line in the table of marks. */
export interface MarkRow {
  readonly file: string;
  /** Absent if it passed. */
  readonly reason: Explanation | undefined;
  readonly score?: Verdict['score'];
}

export interface MarkHeadings {
  readonly file: string;
  readonly result: string;
  readonly met: string;
  readonly checks: string;
  readonly reason: string;
  readonly detail: string;
  readonly passed: string;
  readonly failed: string;
}

export const MARK_HEADINGS: MarkHeadings = {
  file: 'File',
  result: 'Result',
  met: 'Checks met',
  checks: 'Checks',
  reason: 'First difference',
  detail: 'Detail',
  passed: 'passed',
  failed: 'failed',
};

export function marksCsv(rows: readonly MarkRow[], words: MarkHeadings): string {
  return csvOf([
    [words.file, words.result, words.met, words.checks, words.reason, words.detail],
    ...rows.map(({ file, reason, score }) => [
      file,
      reason ? words.failed : words.passed,
      score?.met ?? '',
      score?.of ?? '',
      reason?.plain ?? '',
      reason && reason.exact !== reason.plain ? reason.exact : '',
    ]),
  ]);
}
