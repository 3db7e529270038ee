import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { Point } from './editor.ts';
import { Table } from './table.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

async function touchScreen(page: Page) {
  const session = await page.context().newCDPSession(page);
  return (type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', ...fingers: Point[]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: fingers.map((finger, id) => ({ ...finger, id })),
    });
}

test('parts are dragged in, swapped and put away while a program runs, and Undo brings them back', async () => {
  const table = new Table(await visit());
  await table.run('forever [setlightcolor 20]', 'forever');
  await table.carry(table.button('Plug in the light'), table.button('Add a part to port d'));
  expect(await table.stateOf('Light in port d')).toBe('Light · red 100');
  expect(await table.page.getByRole('dialog').count()).toBe(0);

  await table.carry(table.device('Motor'), table.device('Light in port a'));
  expect(await table.plugged()).toEqual(['Motor in port a', 'Light in port b', 'Light in port d']);
  await table.carry(table.device('Motor'), table.page.getByRole('list', { name: 'Parts tray' }));
  expect(await table.plugged()).toEqual(['Light in port b', 'Light in port d']);

  await table.press('Undo');
  await table.press('Undo');
  expect(await table.plugged()).toEqual(['Light in port a', 'Motor in port b', 'Light in port d']);
});

test('a light is dressed as a lantern, and stays one when it moves', async () => {
  const table = new Table(await visit());
  const costumeOf = async (name: string) => {
    await table.device(name).click();
    const costume = await table.page.getByRole('dialog').getByRole('button', { pressed: true }).innerText();
    await table.key('Escape');
    return costume;
  };
  await table.press('Change the light in port a');
  await table.choose('Lantern');
  await table.press('Change the light in port a');
  await table.choose('Port c');
  expect(await costumeOf('Light in port c')).toBe('Lantern');
  await table.press('Undo');
  await table.press('Undo');
  expect(await costumeOf('Light in port a')).toBe('Plain');
});

test('by keyboard alone, a part is plugged in, moved and taken out, and the focus follows it', async () => {
  const table = new Table(await visit());
  const focused = () => table.page.evaluate(() => document.activeElement?.ariaLabel);
  await table.button('Plug in the light').focus();
  await table.key('Tab', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter');
  expect(await table.plugged()).toContain('Display in port c');
  await table.key('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter', 'Tab', 'Tab', 'Space');
  expect(await focused()).toBe('Change the display in port d');
  await table.key('Enter', 'Escape');
  expect(await focused()).toBe('Change the display in port d');
  await table.key('Enter', 'ArrowUp', 'Enter');
  expect(await focused()).toBe('Add a part to port d');
});

test.each([
  [820, 1180],
  [1180, 820],
])('on a %i by %i tablet, a finger still drags after every kind of slip', async (width, height) => {
  const table = new Table(await visit({ viewport: { width, height }, hasTouch: true }));
  const touch = await touchScreen(table.page);
  const port = await table.middleOf(table.button('Add a part to port c'));
  const startDrag = async (part: string) => {
    const from = await table.middleOf(table.button(`Plug in the ${part}`));
    await touch('touchStart', from);
    await touch('touchMove', { x: (from.x + port.x) / 2, y: (from.y + port.y) / 2 });
    await touch('touchMove', port);
  };
  const slips = {
    async display() {
      await startDrag('motor');
      await touch('touchCancel');
    },
    async 'Sound Box'() {
      await startDrag('motor');
      await touch('touchStart', port, { x: port.x + 30, y: port.y }, { x: port.x, y: port.y + 30 });
      await touch('touchEnd');
    },
    async 'touch sensor'() {
      // The page never hears this finger lift.
      await table.page.evaluate(() =>
        addEventListener('pointerup', (up) => up.stopImmediatePropagation(), { capture: true, once: true }),
      );
      await startDrag('motor');
      await touch('touchEnd');
    },
  };
  for (const [part, slip] of Object.entries(slips)) {
    await slip();
    expect(await table.plugged()).not.toContain('Motor in port c');
    await startDrag(part);
    await touch('touchEnd');
    await expect
      .poll(async () => (await table.plugged())[2]?.toLowerCase())
      .toBe(`${part.toLowerCase()} in port c`);
  }

  await touch('touchStart', await table.middleOf(table.button('Press the touch sensor')));
  await table.pass(500);
  expect(await table.stateOf('Touch sensor')).toBe('Touch sensor · pressed');
  await touch('touchCancel');
  await table.pass();
  expect(await table.stateOf('Touch sensor')).toBe('Touch sensor · up');
});
