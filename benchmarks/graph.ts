// Times the frames of the built page in Chromium, with no graphics card, while the Data and Timeline panels are busy.
import { chromium, type Page } from 'playwright-core';
import { findBrowser } from '../scripts/find-browser.js';
import { blankCricket } from '../src/project/project.ts';
import { writeFragment } from '../src/project/share-link.ts';
import { startServer } from '../test/browser/served.ts';

/** For the median frame: no slower than a 60 Hz screen. */
const TARGET_MILLISECONDS = 17.5;
const FRAMES = 180;
/** 8,000 points of noise, the hardest line to draw, and then 2,000 more over 20 seconds. */
const NOISE = 'collect random 0 100 ';
const COLLECTING = `repeat 800 [${NOISE.repeat(10)}] repeat 2000 [${NOISE} repeat 10 []]`;
const FLICKERING =
  'repeat 5000 [setlightcolor random 0 100 display random 0 999 reverse motoron] forever [setlightcolor random 0 100]';

const server = await startServer(undefined, 'dist/cli/katydid.js');
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });

async function start(source: string, count: number): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  const cricket = (number: number): ReturnType<typeof blankCricket> => ({
    ...blankCricket(`Cricket ${number}`),
    source,
    wands: { first: 0 },
  });
  const others = Array.from({ length: count - 1 }, (_, index) => cricket(index + 2));
  await page.goto(server.url + writeFragment({ name: 'Busy', crickets: [cricket(1), ...others] }));
  if (count > 1) await press(page, 'Start all');
  else {
    await press(page, 'Magic Wand');
    await page.locator('.blocklySvg .blocklyText', { hasText: 'repeat' }).first().click({ force: true });
  }
  return page;
}

function press(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}

/** At each frame, `selector` is scrolled or has its wheel turned, in and out. */
async function time(page: Page, what: string, selector?: string): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async (): Promise<number> =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
      ?.value ?? Number.NaN;
  const before = await busy();
  const times = await page.evaluate(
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
  const work = (((await busy()) - before) * 1000) / FRAMES;
  times.sort((a, b) => a - b);
  const [median = 0, slow = 0] = [0.5, 0.95].map((share) => times[Math.floor(FRAMES * share)]);
  const verdict = median > TARGET_MILLISECONDS ? '  OVER THE TARGET' : '';
  console.log(
    `median ${median.toFixed(1)} ms, 95% ${slow.toFixed(1)} ms, work ${work.toFixed(1)} ms  ${what}${verdict}`,
  );
  if (verdict) process.exitCode = 1;
}

try {
  for (const count of [1, 8]) {
    const page = await start(COLLECTING, count);
    await page.locator('.graph').waitFor();
    await page.waitForTimeout(1500);
    await time(page, `${count} × 8,000 points and growing`);
    await page.locator('.data-full').waitFor({ timeout: 120_000 });
    await time(page, `${count} × 10,000 points, zooming`, '.graph-surface');
    await press(page, 'Table');
    await time(page, `${count} × 10,000 rows, scrolling`, '.data-table');
    await page.close();
  }
  const page = await start(FLICKERING, 8);
  await press(page, 'Timeline');
  await page.locator('.timeline-dropped').waitFor();
  await time(page, 'a full timeline, with 8 Crickets making 1,000 events a second or more');
} finally {
  await browser.close();
  server.stop();
}
