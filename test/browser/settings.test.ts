import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { english } from '../../src/messages/english.ts';
import { LANGUAGES } from '../support/languages.ts';
import { Projects } from './projects.ts';
import { arrive, useBrowser } from './visit.ts';

const visit = useBrowser();

const groundOf = (page: Page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const boxOf = async (thing: Locator) => (await thing.boundingBox()) ?? expect.unreachable();
const outlineOf = (block: Locator) => boxOf(block.locator('> .blocklyPath').first());
const [LIGHT, DARK, BLACK] = ['rgb(251, 249, 242)', 'rgb(23, 29, 26)', 'rgb(0, 0, 0)'];

test('the looks follow the system until they are chosen, change live and are remembered', async () => {
  const page = await visit({
    colorScheme: 'dark',
    prepare: (page) =>
      page.addInitScript(() => {
        const note = new MutationObserver(() => {
          if (!document.querySelector('#app > *')) return;
          note.disconnect();
          Object.assign(window, { firstGround: getComputedStyle(document.body).backgroundColor });
        });
        note.observe(document, { childList: true, subtree: true });
      }),
  });
  const editor = new Projects(page);
  expect(await page.evaluate('firstGround')).toBe(DARK);
  await page.emulateMedia({ contrast: 'more' });
  await expect.poll(() => groundOf(page)).toBe(BLACK);
  await page.emulateMedia({ contrast: 'no-preference' });

  const sizes = async () => [
    (await outlineOf(editor.block('chirp'))).height,
    await page
      .locator('.rail button')
      .first()
      .evaluate((each) => Number.parseFloat(getComputedStyle(each).fontSize)),
  ];
  const usual = await sizes();
  const growth = async () => (await sizes()).map((size, index) => (size / usual[index]).toFixed(2));
  await editor.press('Settings');
  await editor.press('Dark');
  await editor.press('Larger');
  await expect.poll(growth).toEqual(['1.25', '1.25']);
  await arrive(page);
  expect([await page.evaluate('firstGround'), await growth()]).toEqual([LIGHT, ['1.25', '1.25']]);

  // Dark is what the system has, so choosing it hands the choice back.
  await editor.press('Settings');
  await editor.press('Dark');
  await expect.poll(() => groundOf(page)).toBe(DARK);
  await page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(() => groundOf(page)).toBe(LIGHT);

  await page.emulateMedia({ forcedColors: 'active' });
  await page.getByText(english('settings.forcedColours')).waitFor();
  const stop = await page.locator('.tool.stop').evaluate((each) => {
    const { color, backgroundColor, outlineStyle } = getComputedStyle(each);
    return { isLegible: color !== backgroundColor, outlineStyle };
  });
  expect(stop).toEqual({ isLegible: true, outlineStyle: 'solid' });
});

test('Arabic mirrors the page and the blocks in mid-run, and changes nothing that is stored', async () => {
  const { name, t } = LANGUAGES.find(({ code }) => code === 'ar') ?? expect.unreachable();
  const page = await visit();
  const editor = new Projects(page);
  const stacks = page.locator('.workspace .blocklySvg .blocklyBlockCanvas > .blocklyBlock');
  const places = async () => {
    const moves = await stacks.evaluateAll((all) => all.map((each) => each.getAttribute('transform') ?? ''));
    const points = moves.map((move) =>
      [...move.matchAll(/-?[\d.]+/g)].map(([part]) => Math.round(Number(part))),
    );
    return points.sort((one, other) => one[1] - other[1]);
  };
  const link = async (share: string) => {
    await editor.press(share);
    const box = page.locator('.share-link input');
    await expect.poll(() => box.inputValue()).toContain('#');
    const address = await box.inputValue();
    await editor.key('Escape');
    return address;
  };
  const choose = async (settings: string, language: string, direction: string) => {
    await editor.press(settings);
    await editor.press(language);
    await page.locator(`html[dir=${direction}]`).waitFor();
    await editor.pass();
  };
  await editor.paste('print -3 < 5');
  await editor.runWith('Magic Wand', editor.block('chirp'));
  await editor.press('Arrow');
  const [stored, placed, chirp] = [
    await link('Share'),
    await places(),
    await outlineOf(editor.block('chirp')),
  ];

  await choose('Settings', name, 'rtl');
  const mirrored = placed.map(([x, y]) => [-x, y]);
  const turned = await outlineOf(stacks.first());
  expect(await places()).toEqual(mirrored);
  expect(Math.abs(1366 - turned.x - turned.width - chirp.x)).toBeLessThan(2);
  expect(await editor.outlined()).toHaveLength(1);
  expect(await link(t('projects.share'))).toBe(stored);
  const [a, b] = await Promise.all(
    ['a', 'b'].map((port) => boxOf(page.locator(`.station[data-port=${port}]`))),
  );
  expect(a.x).toBeLessThan(b.x);
  const firstIsOnLeft = (text: SVGTextElement) =>
    text.getStartPositionOfChar(0).x < text.getStartPositionOfChar(1).x;
  expect(await stacks.getByText('-3').evaluate(firstIsOnLeft)).toBe(true);

  // A block comes out of the palette on the right, and goes back into it.
  const offered = await outlineOf(page.locator('.blocklyFlyout .blocklyBlock').first());
  await editor.dragPointer({ x: offered.x + offered.width - 20, y: offered.y + 20 }, { x: 640, y: 560 });
  expect(await stacks.count()).toBe(3);
  await editor.dragPointer({ x: 640, y: 560 }, { x: offered.x, y: 560 });
  expect(await stacks.count()).toBe(2);
  await editor.press(t('tools.undo'));
  await editor.press(t('tools.undo'));
  expect(await places()).toEqual(mirrored);
  await page.setViewportSize({ width: 1500, height: 768 });
  await expect.poll(async () => Math.round((await outlineOf(stacks.first())).x - turned.x)).toBe(134);
  // In a narrower window the palette is narrower too, and the stacks keep their distance from it.
  const palette = page.locator('.workspace .blocklyFlyout');
  const gap = async () => Math.round((await boxOf(palette)).x - (await outlineOf(stacks.first())).x);
  const [usualGap, usualWidth] = [await gap(), (await boxOf(palette)).width];
  await page.setViewportSize({ width: 1200, height: 768 });
  await expect.poll(async () => (await boxOf(palette)).width).toBeLessThan(usualWidth);
  await expect.poll(gap).toBe(usualGap);

  await choose(t('settings.title'), 'English', 'ltr');
  expect([await places(), await link('Share')]).toEqual([placed, stored]);
});

test("a teacher's Arabic step, and Arabic names in text, run their own way in an English page", async () => {
  const page = await visit();
  const editor = new Projects(page);
  const leftsOf = (within: Locator, words: string[]) =>
    within.evaluate((root, wanted) => {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      const nodes: Node[] = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      return wanted.map((word) => {
        const node = nodes.findLast((each) => each.textContent?.includes(word)) as Text;
        const range = new Range();
        range.setStart(node, node.data.indexOf(word));
        range.setEnd(node, node.data.indexOf(word) + word.length);
        return range.getBoundingClientRect().left;
      });
    }, words);
  const rising = (lefts: number[]) => lefts.toSorted((x, y) => x - y);

  await editor.press('Text');
  await page.locator('.procedure-area .cm-content').fill('قفز 1 دور 2');
  const typed = await leftsOf(page.locator('.procedure-area .cm-content'), ['قفز', '1', 'دور', '2']);
  expect(typed).toEqual(rising(typed));

  await editor.press('Blocks');
  await editor.drop('light.lesson', 'katydid lesson 1\ntitle: ضوء\nstep: اسحب `chirp` إلى المكدس.');
  const step = page.locator('.lesson-step');
  await step.waitFor();
  const read = await leftsOf(step, ['المكدس', 'chirp', 'اسحب']);
  expect(read).toEqual(rising(read));
});
