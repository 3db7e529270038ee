import type { Note } from '../../../../project/comments.ts';
import type { Cell } from '../../../../scenario/csv.ts';
import { marksRows } from '../../../../scenario/marks-table.ts';
import { t } from '../../../i18n/translate.ts';
import type { Card } from './class-work.ts';
import type { Mark } from './exam.ts';

export type Result = NonNullable<Note['mark']>;

export function testResultOf(mark: Mark | undefined): Result | undefined {
  return mark && (mark.reason ? 'failed' : 'passed');
}

/** The teacher has the last word. */
export function resultOf(mark: Mark | undefined, note: Note | undefined): Result | undefined {
  return note?.mark ?? testResultOf(mark);
}

export interface Line {
  readonly card: Card;
  readonly label: string;
  readonly mark: Mark | undefined;
  readonly note: Note | undefined;
}

/** The command's columns, between the child's name and what the teacher has said. */
export function classRows(lines: readonly Line[]): Cell[][] {
  const wordFor = (result: Result | undefined): string => (result ? t(`marking.headings.${result}`) : '');
  const [headings = [], ...rows] = marksRows(
    lines.map(({ card, mark }) => ({ file: card.facts.path, score: mark?.score, reason: mark?.reason?.() })),
    t,
  );
  return [
    [t('marking.headings.name'), ...headings, t('marking.headings.byTest'), t('marking.headings.comment')],
    ...lines.map(({ label, mark, note }, at) => {
      const [file = '', , ...details] = rows[at] ?? [];
      return [
        label,
        file,
        wordFor(resultOf(mark, note)),
        ...details,
        wordFor(testResultOf(mark)),
        note?.comment ?? '',
      ];
    }),
  ];
}
