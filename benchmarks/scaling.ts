// The processor time of everyday acts with 2,000 blocks, against the same with 200.
import { bigCricket } from './support/big-project.ts';
import { BLOCK, projectOf, type Tab, withBrowser } from './support/page.ts';
import { median, report } from './support/report.ts';

const RUNS = 5;
const ACTS = ['opening', 'switching to Text and back', 'saving a change', 'compiling and sending'] as const;
type Costs = Record<(typeof ACTS)[number], number>;

async function costsOf(tab: Tab, blocks: number): Promise<Costs> {
  const { page } = tab;
  const click = (selector: string, nth = 0): Promise<void> =>
    page.evaluate(([all, index]) => document.querySelectorAll<HTMLElement>(all)[index]?.click(), [
      selector,
      nth,
    ] as const);

  await tab.open();
  // The text view's code is fetched once, whatever the size of the project.
  await tab.press('Text');
  await page.locator('.cm-line').first().waitFor();
  await tab.press('Blocks');
  await tab.press('Magic Wand');

  const opening = await tab.costOf(async () => {
    await tab.drop(projectOf(bigCricket(blocks)));
    await page.waitForFunction(
      ([block, count]) => document.querySelectorAll(block).length === count,
      [BLOCK, blocks] as const,
      { polling: 200 },
    );
  });
  const switching =
    (await tab.costOf(() => click('.view-switch button', 1))) +
    (await tab.costOf(() => click('.view-switch button', 0)));

  const [stack, loop] = [await tab.placeOf('set light'), await tab.placeOf('forever')];
  const saving = await tab.costOf(async () => {
    await page.mouse.move(stack.x, stack.y);
    await page.mouse.down();
    await page.mouse.move(stack.x + 15, stack.y, { steps: 2 });
    await page.mouse.up();
  });
  // Paused, so that what is timed is the sending and not the running.
  await tab.press('Pause');
  const compiling = await tab.costOf(() => page.mouse.click(loop.x, loop.y));
  await page.locator('.wand-badge').waitFor();
  await page.close();
  return {
    opening,
    'switching to Text and back': switching,
    'saving a change': saving,
    'compiling and sending': compiling,
  };
}

await withBrowser(async (newTab) => {
  const runs: [Costs, Costs][] = [];
  for (let run = 0; run < RUNS; run++)
    runs.push([await costsOf(await newTab(), 200), await costsOf(await newTab(), 2000)]);
  for (const act of ACTS) {
    const [small = 0, big = 0] = [0, 1].map((size) => median(runs.map((costs) => costs[size]?.[act] ?? 0)));
    report(`${act}: ${small.toFixed(0)} ms and ${big.toFixed(0)} ms`, big / small, 'times', 12);
  }
});
