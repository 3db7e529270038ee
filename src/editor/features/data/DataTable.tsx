import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { DataRun } from '../../../project/data.ts';
import { numberText } from '../../i18n/formats.ts';
import { t } from '../../i18n/translate.ts';
import { useSize } from '../../ui/chart/measure.ts';
import { columnLabel, columnsOf } from './columns.ts';
import { clockText, hasSeveralCrickets } from './labels.ts';

/** In pixels. */
const ROW = 26;
/** Above and below those in view, so that quick scrolling shows no gap. */
const SPARE_ROWS = 8;

interface TableColumn {
  readonly heading: string;
  cell(run: DataRun, row: number): string | number | null | undefined;
}

function tableColumnsOf(runs: readonly DataRun[]): TableColumn[] {
  const run: TableColumn = { heading: t('data.headings.run'), cell: ({ number }) => number };
  const cricket: TableColumn = { heading: t('data.headings.cricket'), cell: ({ cricket }) => cricket };
  return [
    ...(runs.length > 1 ? [run] : []),
    ...(hasSeveralCrickets(runs) ? [cricket] : []),
    {
      heading: t('data.across.clock'),
      cell: ({ timesOfDay }, row) => (timesOfDay[row] == null ? null : clockText(timesOfDay[row], 'whole')),
    },
    {
      heading: t('data.headings.seconds'),
      cell: ({ times }, row) => numberText((times[row] ?? 0) / 1000, 3),
    },
    ...columnsOf(runs).map(
      (column): TableColumn => ({
        heading: columnLabel(column),
        cell: ({ columns }, row) => columns.find(({ name }) => name === column.name)?.values[row],
      }),
    ),
  ];
}

interface RowProps {
  readonly runs: readonly DataRun[];
  readonly columns: readonly TableColumn[];
  /** Counted through all the runs. */
  readonly index: number;
}

function Row({ runs, columns, index }: RowProps): JSX.Element | null {
  let row = index;
  for (const run of runs) {
    if (row < run.times.length)
      return (
        <tr
          aria-rowindex={index + 2}
          style={{ height: `${ROW}px` }}
          data-is-striped={index % 2 === 1}
          data-follows-break={(row === 0 && index > 0) || run.gaps?.includes(row)}
        >
          <th scope="row">{row + 1}</th>
          {columns.map(({ cell }, number) => (
            <td key={number} dir="auto">
              {cell(run, row)}
            </td>
          ))}
        </tr>
      );
    row -= run.times.length;
  }
  return null;
}

/** One run under another. Only the rows in view are in the page. */
export function DataTable({ runs }: { runs: readonly DataRun[] }): JSX.Element {
  const scroller = useRef<HTMLElement>(null);
  const { height } = useSize(scroller);
  const [scrolled, setScrolled] = useState(0);
  const isAtEnd = useRef(false);
  const columns = tableColumnsOf(runs);
  const count = runs.reduce((sum, { times }) => sum + times.length, 0);
  const shown = Math.min(count, Math.ceil(height / ROW) + 2 * SPARE_ROWS);
  const wanted = isAtEnd.current ? count : Math.floor(scrolled / ROW) - SPARE_ROWS;
  const first = Math.max(0, Math.min(wanted, count - shown));

  useLayoutEffect(() => {
    if (isAtEnd.current) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [count]);

  function onScroll(): void {
    const { scrollTop = 0, scrollHeight = 0, clientHeight = 0 } = scroller.current ?? {};
    // Rows may have come since the scroll that is being reported, so only scrolling back leaves the end.
    const isNearEnd = scrollTop + clientHeight >= scrollHeight - ROW / 2;
    isAtEnd.current = scrollTop > 0 && (isNearEnd || (isAtEnd.current && scrollTop >= scrolled));
    setScrolled(scrollTop);
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it
    <section ref={scroller} class="data-table" tabIndex={0} aria-label={t('data.table')} onScroll={onScroll}>
      <table aria-rowcount={count + 1}>
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col">{t('data.headings.point')}</th>
            {columns.map(({ heading }, number) => (
              <th key={number} scope="col" dir="auto">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: `${first * ROW}px` }} />
          {Array.from({ length: shown }, (_, offset) => (
            <Row key={offset} runs={runs} columns={columns} index={first + offset} />
          ))}
          <tr aria-hidden style={{ height: `${(count - first - shown) * ROW}px` }} />
        </tbody>
      </table>
    </section>
  );
}
