import { countUpTo } from '../../ui/chart/sorted.ts';
import type { Range } from '../../ui/chart/zoom.ts';
import { type Chart, heightOf, isScatter, type Line, liftOf } from './lines.ts';

/** What is drawn of a line. A null breaks it. */
export type Trace = [across: number[], up: (number | null)[]];

export interface Summary {
  readonly lowest: number;
  readonly highest: number;
  readonly mean: number;
}

/** A chart with only part of it in view. `summaries` has one for each line that has a point there. */
export interface View extends Chart {
  readonly range: Range;
  readonly up: Range;
  readonly summaries: readonly (Summary | undefined)[];
}

/** The points in a range, as indexes from the first to just past the last. */
export function indexesIn({ places }: Line, [from, to]: Range): Range {
  return [countUpTo(places, Math.ceil(from) - 1), countUpTo(places, to)];
}

function summaryOf(line: Line, range: Range): Summary | undefined {
  const { values } = line;
  const [first, end] = indexesIn(line, range);
  if (first >= end) return undefined;
  let lowest = values[first] ?? 0;
  let highest = lowest;
  let sum = 0;
  for (let index = first; index < end; index++) {
    const value = values[index] ?? 0;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
    sum += value;
  }
  return { lowest, highest, mean: sum / (end - first) };
}

export function viewOf(chart: Chart, range: Range): View {
  const summaries = chart.lines.map((line) => summaryOf(line, range));
  const ends = chart.lines.flatMap((line, number) => {
    const [first, end] = indexesIn(line, range);
    const beside = isScatter(chart) ? [] : [line.values[first - 1], line.values[end]];
    return [summaries[number]?.lowest, summaries[number]?.highest, ...beside].flatMap((value) => value ?? []);
  });
  return { ...chart, range, summaries, up: heightOf(chart, ends) };
}

/**
 * The points in view, and the one on either side. Where many share a column of the screen,
 * only the lowest and the highest are kept, so no peak is lost.
 */
export function traceOf(view: View, line: Line, columns: number): Trace {
  const { places, values, rows } = line;
  const { range } = view;
  const [inside, past] = indexesIn(line, range);
  const [first, end] = [Math.max(0, inside - 1), Math.min(places.length, past + 1)];
  const column = end - first > columns ? (range[1] - range[0]) / columns : 0;
  const lift = liftOf(view, line);
  const gaps = line.run.gaps ?? [];
  const [across, up]: Trace = [[], []];
  const put = (index: number, value: number | null = values[index] ?? null): void => {
    across.push(places[index] ?? 0);
    up.push(value && value * lift);
  };
  let gap = Number.POSITIVE_INFINITY;
  for (let start = first, next = first; start < end; start = next) {
    const row = rows[start] ?? 0;
    if (row >= gap) put(start, null);
    gap = gaps[countUpTo(gaps, row)] ?? Number.POSITIVE_INFINITY;
    // Counted from 0, so that a point keeps its column as the graph scrolls.
    const limit = column && (Math.floor((places[start] ?? 0) / column) + 1) * column;
    let [low, high] = [start, start];
    for (next = start + 1; next < end && (places[next] ?? 0) < limit && (rows[next] ?? 0) < gap; next++) {
      if ((values[next] ?? 0) < (values[low] ?? 0)) low = next;
      if ((values[next] ?? 0) >= (values[high] ?? 0)) high = next;
    }
    put(Math.min(low, high));
    if (low !== high) put(Math.max(low, high));
  }
  return [across, up];
}
