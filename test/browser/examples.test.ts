import { expect, test } from 'vitest';
import { Crickets } from './crickets.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

/** The stacks that touch another, or reach out of the workspace's view. */
function untidyStacks(page) {
  return page
    .locator('.workspace .blocklySvg')
    .first()
    .evaluate((svg) => {
      const view = svg.getBoundingClientRect();
      const boxes = [...svg.querySelectorAll('.blocklyBlockCanvas > .blocklyBlock')].map((stack) =>
        stack.getBoundingClientRect(),
      );
      const touch = (a, b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const untidy = boxes.filter(
        (box) =>
          box.right > view.right || box.bottom > view.bottom || boxes.some((other) => touch(box, other)),
      );
      return `${untidy.length} of ${boxes.length}`;
    });
}

test('a child opens examples, does as the guide says, and keeps what they had', async () => {
  const page = await visit({ provokedError: /Failed to load/ });
  const editor = new Crickets(page);
  const guide = page.getByRole('region', { name: 'How to play' });
  const open = async (name) => {
    await editor.press('Examples');
    await editor.press(name);
  };
  await editor.callIt('Mine');

  await page.route('**/Gallery*', (route) => route.abort());
  await editor.press('Examples');
  await page.getByText("The examples couldn't be loaded.").waitFor();
  await page.unrouteAll();
  await editor.press('Try again');
  const cake = page.getByRole('button', { name: 'Birthday cake' });
  expect(await page.getByRole('listitem').filter({ has: cake }).innerText()).toContain('Fits the real board');
  await editor.press('Gadgets');
  await editor.key('Tab');
  expect(await page.locator(':focus').innerText()).toBe('Clap counter');
  await cake.focus();
  await editor.key('Enter');

  expect(await editor.name()).toBe('Birthday cake');
  // An invention opens in Build, already running.
  await page.locator('.build .build-viewport[data-has-world="true"]').waitFor();
  await editor.pass();
  expect(await page.locator('.build [data-part="light"]').first().textContent()).toMatch(/orange|yellow/);
  expect(await guide.innerText()).toContain('Click the hands to clap');
  await editor.press('Clap');
  await editor.pass(600);
  await editor.press('Blocks');
  expect(await page.getByRole('button', { name: 'Undo' }).getAttribute('aria-disabled')).toBe('true');
  expect(await editor.captions()).toEqual(
    expect.arrayContaining(['Light · off', expect.stringContaining('Sound Box · piano')]),
  );
  await editor.press('Stop');
  expect(await untidyStacks(page)).toBe('0 of 3');

  await editor.runWith('Magic Wand', editor.block('comment'));
  expect(await editor.notes()).toEqual([expect.stringContaining('only notes')]);
  await editor.press('Variables');

  await open('Fireflies');
  await open('Birthday cake');
  expect(await page.locator('.variables-panel').count()).toBe(0);
  await open('Fireflies');
  expect(await guide.innerText()).toContain('Press “Start all”.');
  await editor.press('Start all');
  expect(await guide.innerText()).toContain('run it with the Magic Wand');
  expect(await editor.card('Spark').innerText()).toContain('Running');
  await open('Memory game');
  await page.getByRole('textbox', { name: 'Your program as text' }).getByText('; Make it faster').waitFor();

  await editor.press('Projects');
  await expect.poll(() => editor.cards()).toEqual(['Birthday cake', 'Fireflies', 'Memory game', 'Mine']);
  await editor.press('Open Mine');
  await expect.poll(() => guide.count()).toBe(0);
});
