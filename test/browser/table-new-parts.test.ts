import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { Table } from './table.ts';
import { arrive, useBrowser } from './visit.ts';

const visit = useBrowser();
const MOTION = 'Use this tablet’s motion sensor';

const turnTablet = (page: Page, beta: number | null, gamma: number | null) =>
  page.evaluate((angles) => dispatchEvent(new DeviceOrientationEvent('deviceorientation', angles)), {
    beta,
    gamma,
  });

const answerPermission = (page: Page, answer: string) =>
  page.evaluate(
    (said) => Object.assign(DeviceOrientationEvent, { requestPermission: async () => said }) && 0,
    answer,
  );

test("a new part is on the tray's second page, and its blocks leave More when it is plugged in", async () => {
  const table = new Table(await visit());
  const isUnder = async (category: string) => {
    await table.press(category);
    return (await table.paletteBlock('set servo').count()) === 1;
  };
  expect([await isUnder('More'), await isUnder('Action')]).toEqual([true, false]);
  expect(await table.button('Plug in the servo').count()).toBe(0);
  await table.button('Turn page 1/2 of the parts tray').dblclick();
  await table.carry(table.button('Plug in the servo'), table.button('Add a part to port c'));
  expect(await table.stateOf('Servo')).toBe('Servo · 90°');
  expect([await isUnder('Action'), await isUnder('More')]).toEqual([true, false]);

  await table.press('Undo');
  expect(await table.paletteBlock('set servo').count()).toBe(1);
  const { y } = await table.middleOf(table.paletteBlock('set servo'));
  await table.page.mouse.move(280, 400);
  await table.page.mouse.wheel(0, y - 400);
  await expect.poll(async () => (await table.middleOf(table.paletteBlock('set servo'))).y).toBeLessThan(650);
  await table.runWith('Magic Wand', table.paletteBlock('set servo'));
  expect(await table.plugged()).toContain('Servo in port c');
  expect(await table.paletteBlock('set servo').count()).toBe(1);
});

test('the hand moves the servo through a program, and each has a lane', async () => {
  const table = new Table(await visit());
  await table.run('forever [setservo distance]', 'forever');
  const hand = table.button('Bring a hand close to the distance sensor');
  await hand.dblclick();
  await table.pass(400);
  expect(await table.stateOf('Servo')).toBe('Servo · 10°');
  expect(await table.device('Servo').locator('[transform="rotate(-10)"]').count()).toBe(1);

  const from = await table.middleOf(hand);
  await table.dragPointer(from, { x: from.x + 35, y: from.y });
  expect(await table.stateOf('Distance')).toMatch(/· [456]\d cm$/);
  await table.dragPointer(from, { x: from.x - 300, y: from.y + 200 });
  expect(await table.stateOf('Distance')).toBe('Distance · 0 cm');
  await hand.press('Enter');
  expect(await table.stateOf('Distance')).toBe('Distance · 100 cm');

  await table.press('Timeline');
  await table.page.getByRole('slider', { name: 'Servo in port' }).press('End');
  expect(await table.page.locator('.dock').innerText()).toMatch(/the servo was set to 100°/);
});

test('the ice cube and the drink take the thermometer through every degree, and the slider below freezing', async () => {
  const table = new Table(await visit({ hasTouch: true }));
  await table.add('Thermometer', 'c');
  const after = async (seconds: number) => {
    for (let tenth = 0; tenth < seconds * 10; tenth++) await table.pass(100);
    return Number.parseInt((await table.stateOf('Thermometer')).split('·')[1], 10);
  };
  await table.button('Hold an ice cube to the thermometer').tap();
  expect(await after(0.5)).toBeGreaterThan(5);
  expect(await after(2)).toBe(0);
  await table.button('Hold a hot drink to the thermometer').press('Enter');
  expect(await after(2.5)).toBeGreaterThan(20);
  await table.page.getByRole('slider', { name: 'Temperature' }).press('Home');
  await table.press('Hold an ice cube to the thermometer');
  expect(await after(0.5)).toBe(-20);
});

test('the tilt sensor is leaned by finger and by keys, and shaken by a click or a wiggle', async () => {
  const table = new Table(await visit({ hasTouch: true }));
  const { page } = table;
  await table.run(
    'forever [waituntil [shake?] setbox1 box1 + 1 display box1 waituntil [not shake?]]',
    'forever',
  );
  const board = table.button('Shake the tilt sensor');
  await board.focus();
  await table.key('ArrowLeft', 'ArrowLeft', 'ArrowUp');
  expect(await table.stateOf('Tilt sensor')).toBe('Tilt · -10°, tip 5°');

  const { x, y } = await table.middleOf(board);
  const touch = await page.context().newCDPSession(page);
  const swipe = async (...stops: number[][]) => {
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (const [dx, dy] of stops) {
      await touch.send('Input.dispatchTouchEvent', {
        type: 'touchMove',
        touchPoints: [{ x: x + dx, y: y + dy }],
      });
      await table.pass();
    }
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await table.pass(600);
  };
  await swipe([30, 30], [90, 90]);
  expect(await table.stateOf('Tilt sensor')).toBe('Tilt · 90°, tip -90°');
  expect(await table.stateOf('Display')).toBe('Display · blank');
  await swipe([30, 0], [-30, 0], [30, 0], [-30, 0]);
  expect(await table.stateOf('Display')).toBe('Display · 1');
  await board.click();
  expect(await table.stateOf('Tilt sensor')).toBe('Tilt · shaken!');
  await table.pass(600);
  expect(await table.stateOf('Display')).toBe('Display · 2');

  await table.press('Timeline');
  await page.getByRole('slider', { name: 'Tip in port' }).press('End');
  expect(await page.locator('.dock').innerText()).toMatch(/the sensor read -90/);
  expect(await page.getByRole('slider', { name: 'Shake in port' }).count()).toBe(1);
});

test("a tablet's motion sensor drives it once allowed, and says so if refused or missing", async () => {
  const table = new Table(await visit());
  const { page } = table;
  await table.add('Tilt sensor', 'c');
  await answerPermission(page, 'denied');
  await table.press(MOTION);
  expect(await table.message()).toMatch(/not allowed to use the motion sensor/);

  await answerPermission(page, 'granted');
  await table.button(MOTION).press('Enter');
  await turnTablet(page, null, null);
  await table.pass(2100);
  expect(await table.message()).toMatch(/No motion sensor was found/);
  expect(await table.button(MOTION).getAttribute('aria-pressed')).toBe('false');

  await table.press(MOTION);
  await turnTablet(page, 0, 30);
  await table.pass(2100);
  expect(await table.stateOf('Tilt sensor')).toBe('Tilt · 30°, tip 0°');
  await page.evaluate(() => Object.assign(window, { orientation: 90 }) && 0);
  await turnTablet(page, 0, 30);
  await table.pass(100);
  expect(await table.stateOf('Tilt sensor')).toBe('Tilt · 0°, tip 30°');
  await page.evaluate(() =>
    dispatchEvent(
      new DeviceMotionEvent('devicemotion', { accelerationIncludingGravity: { x: 22, y: 0, z: 9 } }),
    ),
  );
  await table.pass(100);
  expect(await table.stateOf('Tilt sensor')).toBe('Tilt · shaken!');

  await page.getByRole('slider', { name: 'Tip' }).press('Home');
  await turnTablet(page, 10, 10);
  await table.pass(500);
  expect(await table.stateOf('Tilt sensor')).toBe('Tilt · 0°, tip -90°');
});

test('a drawing that cannot be fetched says so, and can be tried again', async () => {
  const table = new Table(await visit({ provokedError: /Failed to load resource/ }));
  await table.add('Thermometer', 'c');
  await table.pass(2000);
  let isOffline = true;
  await table.page.route(/\/view-[^/]*\.js/, (route) => (isOffline ? route.abort() : route.continue()));
  await arrive(table.page);
  await table.device('Thermometer').getByText('This part did not load.').waitFor();
  isOffline = false;
  await table.device('Thermometer').getByRole('button', { name: 'Try again' }).click();
  expect(await table.stateOf('Thermometer')).toBe('Thermometer · 20 °C');
  expect(await table.page.locator('.cable[d]').count()).toBe(3);
});
