import type { DataColumn, DataRun } from '../../../project/data.ts';

/** What lies along the bottom: the Cricket's seconds, the time of day, the row's number, or another column. */
export type Across = 'time' | 'clock' | 'number' | { readonly column: string };

/** One column of one run, from left to right. */
export interface Points {
  readonly places: number[];
  readonly values: number[];
  /** The row of the run that each is from. */
  readonly rows: number[];
}

interface Known extends Points {
  readonly across: Across;
  rowCount: number;
}

/** A run grows in place, so only its new rows need to be looked at. */
const known = new WeakMap<DataColumn['values'], Known>();

/** The start of the day on which a run began. Counted from there, Monday's noon lies on Tuesday's. */
export function midnightOf({ timesOfDay }: DataRun): number {
  return new Date(timesOfDay.find((time) => time !== null) ?? 0).setHours(0, 0, 0, 0);
}

function placer(run: DataRun, across: Across): (row: number) => number | null | undefined {
  if (across === 'time') return (row) => run.times[row];
  if (across === 'number') return (row) => row + 1;
  if (across !== 'clock') {
    const other = run.columns.find(({ name }) => name === across.column);
    return (row) => other?.values[row];
  }
  const midnight = midnightOf(run);
  return (row) => {
    const time = run.timesOfDay[row];
    return time == null ? null : time - midnight;
  };
}

function sort({ places, values, rows }: Points): void {
  const order = places.map((_, index) => index).sort((a, b) => (places[a] ?? 0) - (places[b] ?? 0));
  for (const list of [places, values, rows]) {
    const before = list.slice();
    for (let index = 0; index < order.length; index++) list[index] = before[order[index] ?? 0] ?? 0;
  }
}

/** Leaves out the rows that have no value in this column, or no place. */
export function pointsOf(run: DataRun, column: DataColumn, across: Across): Points {
  const rowCount = run.times.length;
  const before = known.get(column.values);
  const canGrow = before?.across === across && before.rowCount <= rowCount;
  const points = canGrow ? before : { across, rowCount: 0, places: [], values: [], rows: [] };
  known.set(column.values, points);
  const { places, values, rows }: Points = points;
  const placeOf = placer(run, across);
  // The last row may have been filled in since, or written again.
  const last = rows.lastIndexOf(points.rowCount - 1);
  const isLastSame =
    last >= 0 &&
    places[last] === placeOf(points.rowCount - 1) &&
    values[last] === column.values[points.rowCount - 1];
  if (last >= 0 && !isLastSame) for (const list of [places, values, rows]) list.splice(last, 1);
  let isInOrder = true;
  for (let row = Math.max(0, points.rowCount - (isLastSame ? 0 : 1)); row < rowCount; row++) {
    const [place, value] = [placeOf(row), column.values[row]];
    if (place == null || value == null) continue;
    isInOrder &&= place >= (places.at(-1) ?? place);
    places.push(place);
    values.push(value);
    rows.push(row);
  }
  points.rowCount = rowCount;
  if (!isInOrder) sort(points);
  return points;
}
