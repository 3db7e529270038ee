// A kiosk's memory over a day, in which every millisecond of the Cricket and the invention is run, and visitors come and go.
import type { Project } from '../src/project/project.ts';
import { writeFragment } from '../src/project/share-link.ts';
import { box } from '../test/support/inventions.ts';
import { projectOf, type Tab, withBrowser } from './support/page.ts';
import { report } from './support/report.ts';

const HOURS = 24;
const MINUTES_BETWEEN_VISITORS = 10;
/** The display counts the seconds since the last fresh start. */
const SOURCE = `forever [
  setlightcolor random 0 100
  collect loudness
  motoronfor 10
  reverse
  chirp
  wait 90
]

forever [wait 10 storeinbox1 box1 + 1 display box1]
`;
const ON_THE_TABLE = projectOf({
  source: SOURCE,
  ports: { a: 'light', b: 'motor', c: 'display', d: 'soundsensor' },
  wands: { first: 0, second: 1, ranTogether: true },
});
const INVENTION: Project = {
  ...ON_THE_TABLE,
  invention: {
    view: 'side',
    pieces: [box('paddle', 200, 70, 120, 10), box('brick', 230, 150, 30, 20)],
    joints: [],
    parts: [
      { port: 'a', x: 80, y: 200 },
      { port: 'b', x: 200, y: 70, turns: 'paddle' },
    ],
  },
};

/** Gives the page a clock that `passMinute` moves, at four frames a second: the fewest at which the pacer drops no time. */
function takeOverClock(): void {
  const timers = new Map<number, { due: number; act(time: number): void }>();
  let [now, count] = [0, 0];
  const setTimeout = (act: () => void, delay = 0): number => {
    timers.set(++count, { due: now + delay, act });
    return count;
  };
  const clearTimeout = (id: number): boolean => timers.delete(id);
  /** Gives the most that the display showed, and whether it began again. */
  const passMinute = async (): Promise<[most: number, isFresh: boolean]> => {
    const shown: number[] = [];
    for (let frame = 0; frame < 240; frame++) {
      now += 250;
      for (const [id, { due, act }] of [...timers]) if (due <= now && timers.delete(id)) act(now);
      // Lets Preact draw.
      for (let turn = 0; turn < 3; turn++) await undefined;
      const words = document.querySelector('[aria-label^="Display"] .device-state')?.textContent;
      shown.push(Number(words?.split('·')[1]) || 0);
    }
    return [Math.max(...shown), Math.min(...shown) <= 1];
  };
  performance.now = () => now;
  const frames = { requestAnimationFrame: setTimeout, cancelAnimationFrame: clearTimeout };
  Object.assign(window, { setTimeout, clearTimeout, passMinute, ...frames });
}

async function memoryOf({ page, devtools }: Tab): Promise<{ megabytes: number; things: number }> {
  // What the browser has yet to paint or to play is still held.
  await page.waitForTimeout(1000);
  await devtools.send('HeapProfiler.collectGarbage');
  const {
    usedSize,
    backingStorageSize = 0,
    embedderHeapUsedSize = 0,
  } = await devtools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  return {
    megabytes: (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6,
    things: nodes + jsEventListeners,
  };
}

async function passDay(tab: Tab, name: string, project: Project): Promise<void> {
  const { page } = tab;
  await page.addInitScript(takeOverClock);
  await page.goto(tab.url + writeFragment(project, 'kiosk'));
  await page
    .locator(project.invention ? '[data-has-world="true"]' : '.shown-table')
    .waitFor({ state: 'attached' });
  process.stdout.write(`${name}, in MB each hour:`);
  const hours = [];
  let freshStarts = 0;
  for (let minute = 1; minute <= 60 * HOURS; minute++) {
    const [most, isFresh] = await page.evaluate<[number, boolean]>('passMinute()');
    if (most < 55) throw new Error(`In minute ${minute} the program counted only ${most} seconds.`);
    if (isFresh) freshStarts++;
    if (minute % MINUTES_BETWEEN_VISITORS === 5) {
      await page.mouse.click(300 + (minute % 400), 600);
      await page.getByRole('slider').fill(String(minute % 100), { force: true });
    }
    if (minute % 60 > 0) continue;
    hours.push(await memoryOf(tab));
    process.stdout.write(` ${hours.at(-1)?.megabytes.toFixed(1)}`);
  }
  // The first hour warms the compiler up.
  const [, first = { megabytes: Number.NaN, things: Number.NaN }, ...later] = hours;
  console.log();
  if (freshStarts < 50 * HOURS) throw new Error(`It started afresh only ${freshStarts} times.`);
  const growth = (key: keyof typeof first): number =>
    Math.max(...later.map((each) => each[key] - first[key]));
  report(
    `most heap growth after the second hour, over ${freshStarts} fresh starts`,
    growth('megabytes'),
    'MB',
    2,
  );
  report('most growth in nodes and listeners', growth('things'), '', 100);
  await page.close();
}

await withBrowser(async (newTab) => {
  await passDay(await newTab(), 'An invention', INVENTION);
  await passDay(await newTab(), 'The table', ON_THE_TABLE);
});
