import type { DataColumn, DataRun } from '../../../project/data.ts';
import { isSwitch } from '../../parts/shared/lane/sensor-lane.ts';
import { roundStep } from '../../ui/chart/sorted.ts';
import type { Extent, Range } from '../../ui/chart/zoom.ts';
import { type Across, type Points, pointsOf } from './points.ts';

export interface Column extends DataColumn {
  /** What a sensor's graph has room for. */
  readonly range?: Range;
}

export interface ShownRun extends DataRun {
  readonly columns: readonly Column[];
}

/** One column of one run. `look` picks its colour and its marker. */
export interface Line extends Points {
  readonly run: DataRun;
  readonly column: Column;
  readonly look: number;
}

/** What the graph is drawn from. Every line has points. */
export interface Chart {
  readonly lines: readonly Line[];
  readonly across: Across;
  /** The sensors' graph has a fixed scale, and starts with room to draw in. */
  readonly isOfSensors: boolean;
}

/** In milliseconds or in points. */
const SHORTEST = 10;
/** In milliseconds. A slow logger's first row may be alone for minutes, over an axis that should count whole seconds. */
const LONE_MOMENT = 10_000;
const USUAL_SCALE: Range = [0, 100];
/** In milliseconds. */
export const SENSOR_VIEW = 20_000;

/** A hidden column leaves its look unused, so that the other lines keep theirs. */
export function chartOf(
  runs: readonly ShownRun[],
  across: Across,
  { hidden = [], isOfSensors = false }: { hidden?: readonly string[]; isOfSensors?: boolean } = {},
): Chart {
  const unseen = typeof across === 'string' ? hidden : [...hidden, across.column];
  const lines = runs
    .flatMap((run) => run.columns.map((column) => ({ run, column })))
    .flatMap(({ run, column }, look) => {
      if (unseen.includes(column.name)) return [];
      const { places, values, rows } = pointsOf(run, column, across);
      return places.length > 0 ? [{ run, column, look, places, values, rows }] : [];
    });
  return { lines, across, isOfSensors };
}

/** One column against another is drawn as dots, since its points follow each other in no order. */
export function isScatter({ across }: Chart): boolean {
  return typeof across !== 'string';
}

/** The edge is at a round number, so that the axis does not creep with every point. */
export function extentOf(chart: Chart): Extent {
  const { across, lines, isOfSensors } = chart;
  const first = Math.min(...lines.map(({ places }) => places[0] ?? 0));
  const end = Math.max(...lines.map(({ places }) => places.at(-1) ?? 0));
  const isTime = across === 'time' || across === 'clock';
  const from = across === 'time' || across === 'number' ? 0 : first;
  const shortestTime = isOfSensors ? SENSOR_VIEW : end === from ? LONE_MOMENT : SHORTEST;
  const length = Math.max(isTime ? shortestTime : SHORTEST, end - from);
  const step = roundStep(length / 10);
  const start = isScatter(chart) ? Math.floor(from / step) * step : from;
  return { start, end, edge: start + Math.ceil((from + length - start) / step) * step };
}

function sensorScaleOf({ lines }: Chart): Range {
  const ends = lines.flatMap(({ column }) => column.range ?? USUAL_SCALE);
  return [Math.min(...ends), Math.max(...ends)];
}

/** How many times higher than its value a point is drawn. A switch takes the graph's full height, or it would look flat. */
export function liftOf(chart: Chart, { column: { range } }: Line): number {
  return range && isSwitch(range) ? sensorScaleOf(chart)[1] : 1;
}

/** Room for these values: from 0 where that leaves the line readable, and always between whole numbers. */
export function heightOf(chart: Chart, values: readonly number[]): Range {
  if (chart.isOfSensors) return sensorScaleOf(chart);
  if (values.length === 0) return USUAL_SCALE;
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isFlat = least === most;
  const low = least > 0 && (isFlat || least < most * 0.8) ? 0 : least;
  const high = most < 0 && (isFlat || most > least * 0.8) ? 0 : most;
  const step = roundStep((high - low) / 10);
  const bottom = Math.floor(low / step) * step;
  // A steady reading along the top edge would look like the frame.
  const headroom = isFlat && most > 0 ? step : 0;
  return [bottom, Math.max(bottom + step, Math.ceil(high / step) * step + headroom)];
}
