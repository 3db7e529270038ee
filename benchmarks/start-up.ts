// What a first visit fetches before its blocks appear, and how soon they do on a slow computer.
import { gzipSync } from 'node:zlib';
import { readLanguages } from '../scripts/build/catalogues.ts';
import { writeFragment } from '../src/project/share-link.ts';
import { bigCricket } from './support/big-project.ts';
import { BLOCK, projectOf, type Tab, withBrowser } from './support/page.ts';
import { median, report } from './support/report.ts';

const RUNS = 7;

/** From navigation until the frame with the blocks in it has been drawn and the page is free again. */
async function timeToBlocks({ page }: Tab, go: () => Promise<unknown>): Promise<number> {
  await page.addInitScript((block) => {
    Reflect.set(
      window,
      'usableAt',
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(block)) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
        });
        observer.observe(document, { childList: true, subtree: true });
      }),
    );
  }, BLOCK);
  await go();
  return page.evaluate<number>('usableAt');
}

await withBrowser(async (newTab) => {
  for (const locale of readLanguages().keys()) {
    const tab = await newTab();
    await tab.page.addInitScript(
      (tag) => Object.defineProperty(navigator, 'languages', { value: [tag] }),
      locale,
    );
    const usableAt = await timeToBlocks(tab, () => tab.page.goto(tab.url));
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

  for (const [what, project, most] of [
    ['a first visit', undefined, 1500],
    ['a link to 200 blocks', projectOf(bigCricket(200)), undefined],
  ] as const) {
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const tab = await newTab();
      await tab.slowDown();
      const url = tab.url + (project ? writeFragment(project) : '');
      times.push(await timeToBlocks(tab, () => tab.page.goto(url)));
      await tab.page.close();
    }
    report(`to usable blocks, slow, nothing cached: ${what}`, median(times), 'ms', most);
  }
});
