import type { Translate } from '../messages/translate.ts';
import { type Cell, type CsvStyle, csvOf } from './csv.ts';
import type { Explanation } from './failure-messages.ts';
import type { Verdict } from './marking.ts';

/** A file's line in the table of marks. */
export interface MarkRow {
  readonly file: string;
  /** Absent if it passed. */
  readonly reason: Explanation | undefined;
  readonly score?: Verdict['score'];
}

const COLUMNS = ['file', 'result', 'met', 'checks', 'reason', 'detail'] as const;

/** The headings come first. */
export function marksRows(rows: readonly MarkRow[], t: Translate): Cell[][] {
  return [
    COLUMNS.map((column) => t(`marking.headings.${column}`)),
    ...rows.map(({ file, reason, score }) => [
      file,
      t(reason ? 'marking.headings.failed' : 'marking.headings.passed'),
      score?.met ?? '',
      score?.of ?? '',
      reason?.plain ?? '',
      reason && reason.exact !== reason.plain ? reason.exact : '',
    ]),
  ];
}

export function marksCsv(rows: readonly MarkRow[], t: Translate, style?: CsvStyle): string {
  return csvOf(marksRows(rows, t), style);
}
