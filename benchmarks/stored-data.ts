// What 100,000 stored points cost a project: in opening it, and in storing one more.
import type { DataRun } from '../src/project/data.ts';
import { projectOf, type Tab, withBrowser } from './support/page.ts';
import { median, report } from './support/report.ts';

const OPENINGS = 7;
const ROWS = 10_000;
/** At 50 points a second, this goes once round a page of storage. */
const COLLECTING = 5120;
const BETWEEN_POINTS = 20;

const rows = <Value>(at: (row: number) => Value): Value[] =>
  Array.from({ length: ROWS }, (_, row) => at(row));
/** One point to a row, which takes the most room. */
const RUNS: DataRun[] = Array.from({ length: 10 }, (_, run) => ({
  number: run + 1,
  cricket: 'Cricket 1',
  times: rows((row) => row * 1000),
  timesOfDay: rows((row) => Date.UTC(2026, 5, run + 1, 9) + row * 1000),
  columns: [{ name: '', unit: '0–100', values: rows((row) => (row * 37 + run) % 101) }],
}));

/** From navigation until the page has started and `mark` is on it. */
async function timeToOpen({ page }: Tab, mark: string): Promise<number> {
  await page.reload();
  const moment = await page.waitForFunction(
    (selector) => document.querySelector(selector) && performance.now(),
    mark,
  );
  return Number(await moment.jsonValue());
}

/** Processor time, and the letters that go to local storage and to the database. */
async function costOfPoint(tab: Tab): Promise<{ ms: number; letters: number }> {
  const { page } = tab;
  const { x, y } = await tab.placeOf('repeat');
  await page.mouse.dblclick(x, y);

  await page.locator('.dock-tab[aria-expanded="true"]').click();
  await page.locator('.dock-panel').waitFor({ state: 'hidden' });
  // The first loop takes a millisecond for each of its points.
  await page.waitForTimeout(11_000);
  await page.evaluate(`{
    const [{ setItem }, { put }] = [Storage.prototype, IDBObjectStore.prototype];
    Object.assign(window, { letters: 0, since: performance.now() });
    Storage.prototype.setItem = function (key, text) { letters += text.length; setItem.call(this, key, text); };
    IDBObjectStore.prototype.put = function (value, key) { letters += JSON.stringify(value).length; return put.call(this, value, key); };
  }`);
  const ms = await tab.costOf(() => page.waitForTimeout(COLLECTING));
  const [letters = 0, points = 0] = await page.evaluate<number[]>(
    `[letters, (performance.now() - since) / ${BETWEEN_POINTS}]`,
  );
  return { ms: ms / points, letters: letters / points };
}

await withBrowser(async (newTab) => {
  const tabWith = async (data: readonly DataRun[], mark: string): Promise<Tab> => {
    const tab = await newTab();
    // The run that is added to is long as well. Under 1,000, the tab's count would be drawn again at each point.
    const source = `repeat ${data.length > 0 ? 9000 : 1000} [collect 50] forever [collect 50 resettimer waituntil [timer > 1]]`;
    await tab.open();
    await tab.drop({ ...projectOf({ source }), data });
    await tab.page.locator(mark).waitFor();
    await tab.page.waitForTimeout(3000);
    await tab.page.getByText('Saved', { exact: true }).waitFor();
    return tab;
  };
  const [started, counted] = ['body[data-started]', 'body[data-started] .dock-badge'];
  const [empty, full] = [await tabWith([], started), await tabWith(RUNS, counted)];
  if ((await full.page.locator(counted).innerText()) !== '100k')
    throw new Error('The points were not stored.');

  // Turn by turn, so that a slow spell falls on both alike.
  const [without, withPoints]: [number[], number[]] = [[], []];
  for (let opening = 0; opening < OPENINGS; opening++) {
    without.push(await timeToOpen(empty, started));
    withPoints.push(await timeToOpen(full, counted));
  }
  report('to open a project with no points', median(without), 'ms');
  report('with 100,000, until they are all there', median(withPoints), 'ms');
  report('as long', median(withPoints) / median(without), 'times', 2);

  const first = await costOfPoint(empty);
  await empty.page.close();
  const later = await costOfPoint(full);
  report('of the processor for each point after 1,000, with its frame', first.ms, 'ms');
  report('as much after 109,000 points', later.ms / first.ms, 'times', 1.5);
  report('written for each point after 1,000', first.letters / 1000, 'kB');
  report('as much after 109,000 points', later.letters / first.letters, 'times', 1.5);
});
