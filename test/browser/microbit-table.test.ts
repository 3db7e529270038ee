import { expect, test } from 'vitest';
import { Build } from './build.ts';
import { MicrobitTable } from './microbit.ts';
import { arrive, useBrowser } from './visit.ts';

const visit = useBrowser();
const SEVEN = 7;

test('a Cricket changes into a micro:bit, whose buttons, sensors and screen work, and Undo changes it back', async () => {
  const page = await visit();
  const table = new MicrobitTable(page);
  await table.add('Distance', 'c');
  await table.load('forever [if buttona? [display 7] if buttonb? [display brightness]]');
  await table.runWith('Magic Wand', table.block('forever'));
  expect(await table.notes()).toEqual([expect.stringContaining('Only a micro:bit has a button A or B.')]);
  const before = await table.plugged();
  await table.press('Change into a micro:bit');
  await table.figure.waitFor();
  expect(await page.locator('.toast').innerText()).toContain('It has to do without a distance sensor.');
  expect(await page.locator('.station .device').count()).toBe(2);

  await table.runWith('Magic Wand', table.block('forever'));
  await table.press('Button A');
  await table.pass(500);
  expect(await table.lit()).toBe(SEVEN);
  await page.getByRole('slider', { name: 'Brightness' }).fill('1');
  await table.button('Button A').focus();
  await page.keyboard.press('b');
  await table.pass(800);
  expect(await table.lit()).toBe(8);
  await table.press('Reset');
  await table.pass(500);
  expect([await table.lit(), await table.cricketState()]).toEqual([0, 'Running']);

  await table.press('Undo');
  await table.button('Cricket button').waitFor();
  expect(await table.plugged()).toEqual(before);
  await table.press('Redo');
  await table.pass(2000);
  await expect.poll(() => page.getByRole('banner').innerText()).toContain('Saved');
  await arrive(page);
  await table.figure.waitFor();
});

test('it rides on a piece, shows its screen there, and leaves the mat when it is a Cricket again', async () => {
  const page = await visit();
  const build = new Build(page);
  const pieces = [{ name: 'dial', x: 200, y: 150, radius: 60, fixed: true }];
  await build.open({ pieces }, { body: 'microbit', source: 'display 7' });
  await build.enter();
  await page.locator('.build-tray [data-kind=microbit]').click();
  await build.tap([200, 170]);
  expect((await build.file()).project.invention?.parts).toMatchObject([{ port: 'board', on: 'dial' }]);
  await build.press('Try it');
  await build.pass(500);
  expect(await page.locator('.build [data-part=microbit] .lit').count()).toBe(SEVEN);
  await build.press('Blocks');
  await new MicrobitTable(page).become('Cricket');
  expect((await build.file()).project.invention?.parts).toEqual([]);
});
