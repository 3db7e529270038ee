import { type CsvStyle, csvOf } from './csv.ts';
import type { TraceEvent } from './trace.ts';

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
export function dataCsv(series: readonly DataSeries[], headings: DataHeadings, style?: CsvStyle): string {
  return csvOf(
    [
      [headings.cricket, headings.seconds, headings.value],
      ...series.flatMap(({ cricket, points }) =>
        points.map(({ time, value }) => [cricket, time / 1000, value]),
      ),
    ],
    style,
  );
}

/** Follows a trace, and keeps the points that its Crickets still hold. */
export class CollectedData {
  readonly series: readonly { readonly cricket: string; readonly points: DataPoint[] }[];

  constructor(crickets: readonly string[]) {
    this.series = crickets.map((cricket) => ({ cricket, points: [] }));
  }

  see(event: TraceEvent): void {
    if (event.type !== 'collect' && event.type !== 'erasedata') return;
    const { points = [] } = this.series.find(({ cricket }) => cricket === (event.cricket ?? cricket)) ?? {};
    if (event.type === 'collect') points.push({ time: event.time, value: event.value });
    else points.length = 0;
  }
}
