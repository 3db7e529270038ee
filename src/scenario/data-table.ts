import { type CsvStyle, csvOf } from './csv.ts';
import type { TraceEvent } from './trace.ts';

interface Row {
  /** In milliseconds. */
  readonly time: number;
  /** By the column's name, which is empty for a plain `collect`. */
  readonly values: Map<string, number>;
}

export function columnHeading(name: string, unit: string | undefined): string {
  return unit ? `${name} (${unit})` : name;
}

/** Follows a trace, and keeps the points that its Crickets still hold. */
export class CollectedData {
  private readonly tables: readonly { readonly cricket: string; readonly rows: Row[] }[];

  constructor(crickets: readonly string[]) {
    this.tables = crickets.map((cricket) => ({ cricket, rows: [] }));
  }

  /** Values of one millisecond share a row, unless they are for the same column. */
  see(event: TraceEvent): void {
    if (event.type !== 'collect' && event.type !== 'erasedata') return;
    const { rows = [] } = this.tables.find(({ cricket }) => cricket === (event.cricket ?? cricket)) ?? {};
    if (event.type === 'erasedata') {
      rows.length = 0;
      return;
    }
    const { time, column = '', value } = event;
    const last = rows.at(-1);
    if (last?.time === time && !last.values.has(column)) last.values.set(column, value);
    else rows.push({ time, values: new Map([[column, value]]) });
  }

  /** Each Cricket's rows stay together, so that one drag selects them for a chart. */
  csv(unitOf: (column: string) => string | undefined, style?: CsvStyle): string {
    const used = new Set(this.tables.flatMap(({ rows }) => rows.flatMap(({ values }) => [...values.keys()])));
    const columns = used.size > 0 ? [...used] : [''];
    const headings = columns.map((name) => (name ? columnHeading(name, unitOf(name)) : 'Value'));
    const body = this.tables.flatMap(({ cricket, rows }) =>
      rows.map(({ time, values }) => [
        cricket,
        time / 1000,
        ...columns.map((name) => values.get(name) ?? ''),
      ]),
    );
    return csvOf([['Cricket', 'Seconds', ...headings], ...body], style);
  }
}
