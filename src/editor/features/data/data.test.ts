import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Run } from '../../model/data/run.ts';
import { GraphOptions } from './graph-options.ts';
import { type Chart, chartOf, extentOf, heightOf } from './lines.ts';
import { type Across, pointsOf } from './points.ts';
import { SensorTable } from './sensor-table.ts';
import { traceOf, viewOf } from './trace.ts';

const NOON = new Date(2026, 2, 4, 12).getTime();
const HOUR = 3_600_000;

/** A run with a row every `step` milliseconds. */
function runOf(columns: Record<string, (number | null)[]>, step = 1, more = {}) {
  const times = Object.values(columns)[0].map((_, row) => row * step);
  return {
    number: 1,
    cricket: 'Zoë',
    times,
    timesOfDay: times.map((time) => NOON + time),
    columns: Object.entries(columns).map(([name, values]) => ({ name, values })),
    ...more,
  };
}

function tracesOf(chart: Chart, range = [extentOf(chart).start, extentOf(chart).edge], columns = 100) {
  return chart.lines.map((line) => traceOf(viewOf(chart, range), line, columns));
}

test('a first row has ten seconds of room, and quick rows fill the graph', () => {
  const edgeOf = (...values: number[]) => extentOf(chartOf([runOf({ light: values }, 50)], 'time')).edge;
  expect([edgeOf(7), edgeOf(7, 8, 9)]).toEqual([10_000, 100]);
});

function sensors(...columns: { values: number[]; range?: number[] }[]) {
  const named = columns.map((column, name) => ({ name: String(name), ...column }));
  return chartOf([runOf({ first: columns[0].values }, 50, { columns: named })], 'time', {
    isOfSensors: true,
  });
}

test("a touch sensor's line takes the graph's full height, alone or beside others", () => {
  const touch = { values: [0, 1, 0], range: [0, 1] };
  const drawn = (chart: Chart) => [heightOf(chart, [])[1], ...tracesOf(chart).map(([, up]) => up[1])];
  expect(drawn(sensors(touch))).toEqual([1, 1]);
  expect(drawn(sensors(touch, { values: [0, 1, 0] }))).toEqual([100, 100, 1]);
});

test("the sensors' graph has room for the range of each", () => {
  const chart = sensors({ values: [5], range: [0, 100] }, { values: [5], range: [-20, 60] });
  expect(heightOf(chart, [])).toEqual([-20, 100]);
});

test("the sensors' table has a gap where one was not watched, and joins what was erased to what came since", () => {
  const [early, late] = [new SensorTable(), new SensorTable()];
  early.add(1000, 1, new Map([['light', 5]]));
  early.add(1050, 2, new Map([['sound', 6]]));
  late.add(1100, 3, new Map([['light', 7]]));
  late.add(1900, 4, new Map([['light', 8]]));
  early.append(late);
  expect([early.times, early.timesOfDay, early.gaps, early.count]).toEqual([
    [0, 50, 100, 900],
    [1, 2, 3, 4],
    [2, 3],
    4,
  ]);
  expect(Object.fromEntries(early.columns)).toEqual({ light: [5, null, 7, 8], sound: [null, 6, null, null] });
});

describe('a line', () => {
  test('thinned to the screen keeps its highest and lowest values, in order', () => {
    const values = fc.array(fc.integer({ min: -32_768, max: 32_767 }), {
      minLength: 1,
      maxLength: 400,
      size: 'max',
    });
    const property = fc.property(values, fc.nat(7), (all, step) => {
      const [[across, up]] = tracesOf(chartOf([runOf({ all }, step)], 'time'), undefined, 20);
      expect([Math.min(...up), Math.max(...up)]).toEqual([Math.min(...all), Math.max(...all)]);
      expect(across).toEqual(across.toSorted((a, b) => a - b));
      expect(across.length).toBeLessThanOrEqual(42);
    });
    fc.assert(property, { seed: 7 });
  });

  test('reaches one point past each side of the view, but sums up only those inside', () => {
    const chart = chartOf([runOf({ light: [0, 90, 2, 5, 70, 0] }, 1000)], 'time');
    expect(tracesOf(chart, [1500, 3500])[0]).toEqual([
      [1000, 2000, 3000, 4000],
      [90, 2, 5, 70],
    ]);
    expect(viewOf(chart, [2000, 3000]).summaries).toEqual([{ lowest: 2, highest: 5, mean: 3.5 }]);
    expect(viewOf(chart, [2001, 2999]).summaries).toEqual([undefined]);
  });

  test.each([100, 1])(
    'in %i columns of the screen is broken at a gap, and not at an empty cell',
    (columns) => {
      const run = runOf({ light: [5, null, 6, null, 7, 8] }, 1, { gaps: [3] });
      expect(tracesOf(chartOf([run], 'time'), [0, 10], columns)[0][1]).toEqual([5, 6, null, 7, 8]);
    },
  );

  test("by the time of day lays one day's noon on another's, and leaves out times that are not known", () => {
    const monday = runOf({ light: [1, 2, 3] }, HOUR, { timesOfDay: [null, NOON, NOON + HOUR] });
    const tuesday = runOf({ light: [4] }, HOUR, { timesOfDay: [NOON + 24 * HOUR] });
    const { lines } = chartOf([monday, tuesday], 'clock');
    expect(lines.map(({ places }) => places.map((place) => place / HOUR))).toEqual([[12, 13], [12]]);
  });

  test('against another column has the rows that hold both', () => {
    const run = runOf({ light: [30, 10, null, 20], warmth: [3, 1, 9, null] });
    expect(chartOf([run], { column: 'light' }).lines).toMatchObject([
      { places: [10, 30], values: [1, 3], rows: [1, 0] },
    ]);
  });

  test('that was followed as its run grew is the same as one drawn afresh', () => {
    const step = fc.tuple(fc.nat(1), fc.constantFrom('a', 'b'), fc.nat(9), fc.boolean());
    const across = fc.constantFrom<Across>('time', 'number', { column: 'b' });
    const property = fc.property(fc.array(step, { maxLength: 40 }), across, (steps, across) => {
      const run = new Run();
      let time = 0;
      run.add({ time, timeOfDay: 0, column: 'a', value: 0 });
      for (const [wait, column, value, dropsRow] of steps) {
        time += wait;
        if (dropsRow && run.times.length > 1) run.dropLastRow();
        run.add({ time, timeOfDay: time, column, value });
        const [own] = run.columns;
        const { places, values, rows } = pointsOf(run, own, across);
        expect(pointsOf(run, { ...own, values: [...own.values] }, across)).toMatchObject({
          places,
          values,
          rows,
        });
      }
    });
    fc.assert(property, { seed: 7 });
  });

  test.each([
    [[0], [0, 1]],
    [[50], [0, 55]],
    [[-3], [-3, 0]],
    [
      [20, 97],
      [0, 100],
    ],
    [
      [1000, 1004],
      [1000, 1004],
    ],
    [
      [-32_768, 32_767],
      [-40_000, 40_000],
    ],
  ])('of %j stands on a scale of %j', (values, scale) => {
    expect(heightOf(chartOf([runOf({ values })], 'time'), values)).toEqual(scale);
  });
});

test("each Cricket's latest run is shown, and those that were ticked stay when another comes", () => {
  const options = new GraphOptions();
  const runs = ['Zoë', 'Bo', 'Zoë', 'Zoë'].map((cricket, at) =>
    runOf({ light: [1] }, 1, { cricket, number: at + 1 }),
  );
  const shown = (count: number) =>
    options.shownOf(runs.slice(0, count), ['Zoë', 'Bo']).map(({ number }) => number);
  expect([shown(3), shown(4)]).toEqual([
    [2, 3],
    [2, 4],
  ]);
  options.tick([runs[0]], runs.slice(0, 3));
  expect([shown(3), shown(4)]).toEqual([[1], [1, 4]]);
  expect(options.shownOf([{ ...runs[3], isPutAway: true }], ['Zoë'])).toEqual([]);
});
