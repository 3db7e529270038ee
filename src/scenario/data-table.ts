import { csvOf } from './csv.ts';

export interface DataPoint {
  /** In milliseconds. */
  readonly time: number;
  readonly value: number;
}

/** What one Cricket has collected. */
export interface DataSeries {
  readonly cricket: string;
  readonly points: readonly DataPoint[];
}

export interface DataHeadings {
  readonly cricket: string;
  readonly seconds: string;
  readonly value: string;
}

/** Each Cricket's rows stay together, so that one drag selects them for a chart. */
export function dataCsv(series: readonly DataSeries[], headings: DataHeadings): string {
  return csvOf([
    [headings.cricket, headings.seconds, headings.value],
    ...series.flatMap(({ cricket, points }) =>
      points.map(({ time, value }) => [cricket, time / 1000, value]),
    ),
  ]);
}
