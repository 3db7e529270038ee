import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { FUZZING } from '../../../../test/support/arbitraries.ts';
import { runText } from '../../../project/data.ts';
import { PAGE_ROWS } from './records.ts';
import { fillStorage, Tab, useEmptyStorage } from './testing/tab.ts';

useEmptyStorage();
const upTo = (length: number) => Array.from({ length }, (_, value) => value);
const textOf = ({ data }: Tab) => data.runs.map(runText);

describe('runs', () => {
  test('each go is a run, but readings that are taken by hand share one', async () => {
    const tab = await Tab.open();
    for (const go of [[1, 2], [3], [4], [5], [6, 7], [8, 9]]) await tab.go(...go);
    expect(tab.values).toEqual([
      [1, 2],
      [3, 4, 5],
      [6, 7],
      [8, 9],
    ]);
    expect(tab.data.runs[2]).toMatchObject({ number: 3, times: [0, 100], timesOfDay: [5600, 5700] });
  });

  test('a slow logger has a run to itself from its first row', async () => {
    const tab = await Tab.open();
    await tab.go(1);
    await tab.go(2);
    tab.collector.noteLongGo();
    await tab.go(3);
    expect(tab.values).toEqual([[1], [2], [3]]);
  });

  test('values of one millisecond share a row, and a column keeps only a unit that all its values have', async () => {
    const { collector, data } = await Tab.open();
    const add = (time, column, value, unit?) => collector.add({ time, timeOfDay: time, column, value, unit });
    add(7, 'light', 1, '0–100');
    add(7, 'warmth', 20, '°C');
    add(7, 'warmth', 21, '°C');
    add(9, 'light', 2);
    expect(data.runs).toMatchObject([
      {
        count: 4,
        times: [0, 0, 2],
        columns: [
          { name: 'light', unit: undefined, values: [1, null, 2] },
          { name: 'warmth', unit: '°C', values: [20, 21, null] },
        ],
      },
    ]);
  });

  test('erasedata puts runs away, and one in a loop keeps only the latest of its own', async () => {
    const tab = await Tab.open();
    await tab.go(-1, -2);
    tab.collector.beginGo();
    for (const value of upTo(100)) {
      tab.collector.putAway();
      await tab.collect(value);
    }
    await tab.data.flush();
    const { values, data } = await Tab.open();
    expect(values).toEqual([[-1, -2], ...upTo(21).map((value) => [79 + value])]);
    expect(data.runs.filter(({ isPutAway }) => !isPutAway)).toEqual([data.runs.at(-1)]);
  });

  test('a sleep is a gap, which the seconds count', async () => {
    const tab = await Tab.open();
    await tab.go(1, 2);
    tab.collector.noteSleep(60_000);
    await tab.collect(3, 4);
    expect(tab.data.runs).toMatchObject([{ times: [0, 100, 60_200, 60_300], gaps: [2] }]);
  });
});

describe('storage', () => {
  test('after anything, a reload and a second tab both have what the first tab has', async () => {
    const values = fc.nat(2).chain((size) => fc.constant(upTo([1, 3, PAGE_ROWS - 1][size])));
    const step = fc.tuple(
      fc.constantFrom('go', 'collect', 'putAway', 'erase', 'bringBack', 'flush', 'sleep'),
      values,
    );
    let project = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 14 }), async (steps) => {
        const id = `p${project++}`;
        const [tab, second] = [await Tab.open(id), await Tab.open(id)];
        tab.others.push(second);
        for (const [act, values] of steps) {
          if (act === 'go' || act === 'collect') await tab[act](...values);
          else if (act === 'putAway') tab.collector.putAway();
          else if (act === 'sleep') tab.collector.noteSleep(9000);
          else if (act === 'erase') tab.data.erase(tab.data.runs.slice(-1));
          else await tab.data[act]();
        }
        await Promise.resolve();
        expect(tab.data.store.statusOf(id)).toBeUndefined();
        const reloaded = await Tab.open(id);
        await reloaded.data.flush();
        for (const other of [reloaded, second, await Tab.open(id)]) {
          expect(textOf(other)).toEqual(textOf(tab));
          expect([other.data.count, other.data.canBringBack]).toEqual([
            tab.data.count,
            tab.data.canBringBack,
          ]);
        }
      }),
      { ...FUZZING, numRuns: Math.ceil(FUZZING.numRuns / 4) },
    );
  });

  test('a new point rewrites one page, however many there are, and then no timer is left', async () => {
    const tab = await Tab.open();
    await tab.go(...upTo(20 * PAGE_ROWS + 2));
    await tab.data.flush();
    const put = vi.spyOn(IDBObjectStore.prototype, 'put');
    await tab.collect(7);
    await tab.data.flush();
    expect(put.mock.calls.map(([{ content }]) => content.values)).toEqual([[[5120, 5121, 7]]]);
    expect([vi.getTimerCount(), Object.keys(localStorage)]).toEqual([0, []]);
  });

  test('a page in sight writes the journal once for many points, and the rest as it goes', async () => {
    const tab = await Tab.open();
    tab.data.store.noteSight(true);
    await tab.go(0, 1);
    const setItem = vi.spyOn(Object.getPrototypeOf(localStorage), 'setItem');
    for (const value of upTo(50)) await tab.collect(2 + value);
    expect([setItem.mock.calls.length, tab.data.store.statusOf('p')]).toEqual([0, undefined]);
    tab.data.store.noteSight(false);
    expect((await Tab.open()).values).toEqual([upTo(52)]);
  });

  test('a tab that opens while the journal is behind catches up', async () => {
    const tab = await Tab.open();
    tab.data.store.noteSight(true);
    await tab.go(1, 2);
    await tab.collect(3);
    const second = await Tab.open();
    tab.others.push(second);
    await tab.data.flush();
    expect(second.values).toEqual([[1, 2, 3]]);
  });

  test('what another tab rescues late does not replace a later page', async () => {
    const tab = await Tab.open();
    await tab.go(1, 2);
    const journal = { ...localStorage };
    await tab.collect(3);
    await tab.data.flush();
    Object.assign(localStorage, journal);
    await (await Tab.open()).data.flush();
    expect((await Tab.open()).values).toEqual([[1, 2, 3]]);
  });

  test('points that come before the stored ones make a later run', async () => {
    await (await Tab.open()).go(1, 2);
    const tab = new Tab();
    tab.data.open('p');
    await tab.go(3, 4);
    await tab.data.loaded;
    expect([tab.values, tab.data.runs.map(({ number }) => number)]).toEqual([
      [
        [1, 2],
        [3, 4],
      ],
      [1, 2],
    ]);
  });

  test('when it is full the page keeps everything, and stores it once there is room', async () => {
    const tab = await Tab.open();
    await tab.go(1, 2);
    await tab.data.flush();
    const makeRoom = fillStorage();
    await tab.go(...upTo(9000));
    await tab.go(...upTo(9000));
    expect([await tab.data.flush(), tab.data.store.statusOf('p')]).toEqual([false, 'failed']);
    tab.data.open('other');
    expect((await tab.data.runsOf('p')).map(({ count }) => count)).toEqual([2, 9000, 9000]);
    makeRoom();
    await tab.data.flush();
    expect([tab.data.store.statusOf('p'), (await Tab.open()).data.count]).toEqual([undefined, 18_002]);
  });

  test('when it is full, Erase frees the room at once and can still be undone', async () => {
    const tab = await Tab.open();
    await tab.go(1, 2);
    await tab.data.flush();
    const makeRoom = fillStorage();
    await tab.go(3, 4);
    await tab.data.flush();
    tab.data.erase(tab.data.runs);
    expect([await tab.data.flush(), await tab.data.store.read('p')]).toEqual([true, []]);
    makeRoom();
    tab.data.bringBack();
    await tab.data.flush();
    expect((await Tab.open()).values).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test('both halves of a split project have the data, and an erased project has none until that is undone', async () => {
    const tab = await Tab.open();
    await tab.go(1, 2);
    await tab.data.fork('p', 'p-2', true);
    await tab.collect(3);
    const undo = await tab.data.store.removeProjects(['p']);
    expect([(await Tab.open('p')).values, (await Tab.open('p-2')).values]).toEqual([[], [[1, 2, 3]]]);
    undo();
    expect((await Tab.open('p')).values).toEqual([[1, 2]]);
  });
});
