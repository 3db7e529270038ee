import type { DataRun } from '../../../project/data.ts';
import { csvOf } from '../../../scenario/csv.ts';
import { t } from '../../i18n/translate.ts';
import { download } from '../../studio/download.ts';
import { Spreadsheet } from '../../studio/SpreadsheetChoice.tsx';
import type { Studio } from '../../studio/studio.ts';
import { columnLabel, columnsOf } from './columns.ts';

export type Source = 'collected' | 'sensors';

export function fileName({ project }: Studio, source: Source): string {
  return t(`data.fileName.${source}`, { project: project.settled().name });
}

/** Each run's rows stay together, so that one drag selects them for a chart. */
export function saveRunsCsv(studio: Studio, runs: readonly DataRun[], source: Source = 'collected'): void {
  const columns = columnsOf(runs);
  const headings = [
    t('data.headings.run'),
    t('data.headings.cricket'),
    t('data.across.clock'),
    t('data.headings.seconds'),
    ...columns.map(columnLabel),
  ];
  const rows = runs.flatMap((run) => {
    const own = columns.map(({ name }) => run.columns.find((column) => column.name === name));
    return run.times.map((time, row) => {
      const timeOfDay = run.timesOfDay[row];
      const values = own.map((column) => column?.values[row] ?? '');
      return [run.number, run.cricket, timeOfDay == null ? '' : new Date(timeOfDay), time / 1000, ...values];
    });
  });
  download(fileName(studio, source), 'csv', csvOf([headings, ...rows], studio.get(Spreadsheet).style));
}
