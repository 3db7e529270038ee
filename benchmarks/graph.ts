// Times the frames of the built page in Chromium, with no graphics card, while the Data and Timeline panels are busy.
import { projectOf, type Tab, withBrowser } from './support/page.ts';
import { median, percentile, report } from './support/report.ts';

/** For the median frame: no slower than a 60 Hz screen. */
const TARGET_MILLISECONDS = 17.5;
const FRAMES = 180;
/** 8,000 points of noise, the hardest line to draw, and then 2,000 more over 20 seconds. */
const NOISE = 'collect random 0 100 ';
const COLLECTING = `repeat 800 [${NOISE.repeat(10)}] repeat 2000 [${NOISE} repeat 10 []]`;
const FLICKERING =
  'repeat 5000 [setlightcolor random 0 100 display random 0 999 reverse motoron] forever [setlightcolor random 0 100]';

async function start(tab: Tab, source: string, count: number): Promise<Tab> {
  const cricket = { source, wands: { first: 0 } };
  await tab.open(projectOf(cricket, ...Array(count - 1).fill(cricket)));
  await tab.press(count > 1 ? 'Start all' : 'Cricket button');
  return tab;
}

/** At each frame, `selector` is scrolled or has its wheel turned, in and out. */
function frameTimes({ page }: Tab, selector?: string): Promise<number[]> {
  return page.evaluate(
    async ({ frames, selector }) => {
      const target = selector ? document.querySelector(selector) : undefined;
      if (target === null) throw new Error(`There is no ${selector}.`);
      const stamps: number[] = [];
      while (stamps.length <= frames) {
        stamps.push(await new Promise(requestAnimationFrame));
        const deltaY = stamps.length % 40 < 20 ? -20 : 20;
        target?.dispatchEvent(
          new WheelEvent('wheel', { deltaY, clientX: 500, ctrlKey: true, cancelable: true }),
        );
        target?.scrollBy(0, 1000);
      }
      return stamps.slice(1).map((stamp, index) => stamp - (stamps[index] ?? 0));
    },
    { frames: FRAMES, selector },
  );
}

async function time(tab: Tab, what: string, selector?: string): Promise<void> {
  const times = await frameTimes(tab, selector);
  const slow = percentile(times, 0.95).toFixed(1);
  report(`median frame, with 95% under ${slow} ms: ${what}`, median(times), 'ms', TARGET_MILLISECONDS);
}

/** Ten runs of 5,000 rows of noise in two columns, all on the graph, which fills the window. */
async function timeStoredRuns(tab: Tab): Promise<void> {
  const { page } = tab;
  const times = Array.from({ length: 5000 }, (_, row) => row * 10_000);
  const data = Array.from({ length: 10 }, (_, run) => ({
    number: run + 1,
    cricket: 'Cricket 1',
    times,
    timesOfDay: times.map((time) => Date.UTC(2026, 0, run + 1) + time),
    columns: ['light', 'warmth'].map((name) => ({
      name,
      values: times.map(() => Math.floor(Math.random() * 101)),
    })),
  }));
  await tab.open();
  await tab.drop({ ...projectOf({}), data });
  await page.locator('.dock-badge').waitFor();
  await tab.press('Data');
  await tab.press('Compare');
  await tab.press('All');
  await page.keyboard.press('Escape');
  await tab.press('Big');
  await time(tab, '100,000 points in 10 runs, big, zooming', '.graph-surface');
  await page.getByRole('dialog').getByRole('button', { name: 'Options' }).click();
  await page.getByRole('group', { name: 'Along the bottom' }).getByRole('button', { name: 'light' }).click();
  await time(tab, 'the same, one column against another', '.graph-surface');
  await page.close();
}

await withBrowser(async (newTab) => {
  for (const count of [1, 8]) {
    const tab = await start(await newTab(), COLLECTING, count);
    const { page } = tab;
    await page.locator('.graph').waitFor();
    await page.waitForTimeout(1500);
    await time(tab, `${count} × 8,000 points and growing`);
    await page.locator('.data-remark').waitFor();
    await time(tab, `${count} × 10,000 points, zooming`, '.graph-surface');
    await tab.press('Table');
    await time(tab, `${count} × 10,000 rows, scrolling`, '.data-table');
    await page.close();
  }
  await timeStoredRuns(await newTab());
  const tab = await start(await newTab(), FLICKERING, 8);
  await tab.press('Timeline');
  await tab.page.locator('.timeline-dropped').waitFor();
  await time(tab, 'a full timeline, with 8 Crickets making 1,000 events a second or more');
});
