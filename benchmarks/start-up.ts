// What a first visit fetches before its blocks appear, and how soon they do on a slow computer, beside Scratch and bare Blockly.
import { gzipSync } from 'node:zlib';
import { readLanguages } from '../scripts/build/catalogues.ts';
import { writeFragment } from '../src/project/share-link.ts';
import { bigCricket } from './support/big-project.ts';
import { writeFloor } from './support/floor.ts';
import { BLOCK, projectOf, serve, type Tab, withBrowser } from './support/page.ts';
import { median, report, reportAtLeast } from './support/report.ts';
import { writeScratch } from './support/scratch.ts';

const RUNS = 7;
const STARTER = {
  source: 'chirp forever [setlightcolor random 0 100 motoronfor 10 reverse]',
  positions: [{ x: 48, y: 72 }],
};

/** From navigation until the frame with the blocks in it has been drawn and the page is free again. */
async function timeToBlocks({ page }: Tab, url: string): Promise<number> {
  await page.addInitScript((block) => {
    // Scratch draws its palette behind a loading screen.
    const isUsable = (): unknown =>
      'GUI' in window
        ? Reflect.get(window, 'vm')?.editingTarget &&
          document.querySelector('.blocklyBlock') &&
          !document.querySelector('[class*="loader_background"]')
        : document.querySelector(block);
    Reflect.set(
      window,
      'usableAt',
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!isUsable()) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
        });
        observer.observe(document, { childList: true, subtree: true });
      }),
    );
  }, BLOCK);
  await page.goto(url);
  return page.evaluate<number>('usableAt');
}

await withBrowser(async (newTab) => {
  for (const locale of readLanguages().keys()) {
    const tab = await newTab();
    await tab.page.addInitScript(
      (tag) => Object.defineProperty(navigator, 'languages', { value: [tag] }),
      locale,
    );
    const usableAt = await timeToBlocks(tab, tab.url);
    const urls = await tab.page.evaluate(
      (until) =>
        performance
          .getEntriesByType('resource')
          .flatMap(({ name, startTime }) => (startTime < until ? name : [])),
      usableAt,
    );
    let bytes = 0;
    for (const url of new Set([tab.url, ...urls]))
      bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    report(`fetched before blocks appear, gzipped (${locale})`, bytes / 1000, 'kB', 350);
    await tab.page.close();
  }

  const big = bigCricket(200);
  writeFloor('starter', STARTER);
  const floor = await serve(writeFloor('big', big));
  const scratch = await serve(writeScratch());
  const visits = {
    first: (url: string) => url,
    firstFloor: () => `${floor}starter.html`,
    firstScratch: () => scratch,
    big: (url: string) => url + writeFragment(projectOf(big)),
    bigFloor: () => `${floor}big.html`,
  };
  // Turn by turn, so that a slow spell falls on all alike.
  const times = new Map<string, number[]>();
  for (let run = 0; run < RUNS; run++)
    for (const [name, addressFrom] of Object.entries(visits)) {
      const tab = await newTab();
      await tab.slowDown();
      times.set(name, [...(times.get(name) ?? []), await timeToBlocks(tab, addressFrom(tab.url))]);
      await tab.page.close();
    }
  const timeOf = (name: keyof typeof visits): number => median(times.get(name) ?? []);
  report('a first visit to usable blocks, slow, nothing cached', timeOf('first'), 'ms');
  reportAtLeast('sooner than Scratch', timeOf('firstScratch') / timeOf('first'), 'times', 10);
  report('the floor', timeOf('first') / timeOf('firstFloor'), 'times', 1.3);
  report('a link to 200 blocks', timeOf('big'), 'ms');
  report('the floor', timeOf('big') / timeOf('bigFloor'), 'times', 1.5);
});
