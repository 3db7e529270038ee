import { expect, test } from 'vitest';
import { Table } from './table.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

function shaftAngle(table: Table) {
  return table
    .device('Motor')
    .locator('.rotor')
    .evaluate((rotor) => Number.parseFloat(getComputedStyle(rotor).rotate));
}

test('a program lights the light, fills the display, turns the motor and plays a kitten', async () => {
  const table = new Table(await visit());
  await table.run(
    'display 42 setlightcolor 20 setlightpower 60 thatway motoron playsound 24 chirp',
    'display',
  );
  expect(await table.stateOf('Light in port a')).toBe('Light · red 60');
  expect(await table.page.locator('.light-bulb').getAttribute('fill')).toBe('rgb(255, 0, 0)');
  expect(await table.stateOf('Display')).toBe('Display · 42');
  expect(await table.stateOf('Motor')).toBe('Motor · that way 100');
  expect(await table.stateOf('Sound Box')).toBe('Sound Box · kitten');
  await table.pass(200);
  expect(await shaftAngle(table)).toBeLessThan(-30);
  await table.pass(900);
  expect(await table.stateOf('Sound Box')).toBe('Sound Box · quiet');
  expect(await table.cricketState()).toBe('Beeper · chirp');
});

test('a braked motor stops dead, a coasting one runs on, and with reduced motion none turns', async () => {
  const table = new Table(await visit());
  const turnsWithin = async (ms: number) => {
    const before = await shaftAngle(table);
    await table.pass(ms);
    return (await shaftAngle(table)) !== before;
  };
  await table.run('motoron wait 3 brake wait 4 motoron wait 2 coast', 'motor on');
  await table.pass(400);
  expect(await table.stateOf('Motor')).toBe('Motor · brake');
  expect(await turnsWithin(100)).toBe(false);
  await table.pass(1200);
  expect(await table.stateOf('Motor')).toBe('Motor · coast');
  expect(await turnsWithin(100)).toBe(true);

  await table.page.emulateMedia({ reducedMotion: 'reduce' });
  await table.click(table.block('motor on'));
  expect(await table.stateOf('Motor')).toBe('Motor · this way 100');
  expect(await turnsWithin(100)).toBe(false);
  expect(await table.animations()).toBe(0);
});

test("a paused Cricket's motor stands still, and Speed changes how fast it turns", async () => {
  const table = new Table(await visit());
  const degreesWithin = async (ms: number) => {
    const before = await shaftAngle(table);
    await table.pass(ms);
    return ((await shaftAngle(table)) - before + 360) % 360;
  };
  const degreesAt = async (speed: string) => {
    await table.press(/^Speed/);
    await table.choose(speed);
    return degreesWithin(160);
  };
  await table.run('motoron wait 1000', 'motor on');
  await table.pass(500);
  // 160 ms is a whole number of frames, and at full power a shaft turns 450 degrees a second.
  expect(await degreesWithin(160)).toBeCloseTo(72, 0);
  expect(await degreesAt('Slow motion')).toBeCloseTo(18, 0);
  expect(await degreesAt('Fast-forward')).toBeCloseTo(288, 0);
  await table.press('Pause');
  expect(await table.stateOf('Motor')).toBe('Motor · this way 100');
  expect(await degreesWithin(160)).toBe(0);
  await table.press('Go on');
  expect(await degreesWithin(160)).toBeCloseTo(288, 0);
});

test('off, on, button: even on low batteries, the Cricket runs the program that it remembers', async () => {
  const table = new Table(await visit());
  const flashing = table.page.locator('.infrared-light');
  await table.press('Cricket button');
  expect(await table.message()).toMatch(/no program yet/);

  await table.run('setlightcolor 50 wait 30 beamir 7 wait 100', 'set light color');
  expect(await flashing.count()).toBe(4);
  await table.pass(1000);
  expect(await flashing.count()).toBe(0);
  expect(await table.cricketState()).toBe('Running');
  await table.pass(2100);
  expect(await flashing.count()).toBe(2);
  expect(await table.cricketState()).toBe('Beaming 7');

  await table.flip('Power switch');
  await table.pass(200);
  expect(await table.stateOf('Light in')).toBe('Light · off');
  expect(await table.cricketState()).toBe('Switched off');
  await table.press('Cricket button');
  expect(await table.message()).toMatch(/switched off/);

  await table.press('Try low batteries');
  expect(await table.message()).toMatch(/off and on/);
  await table.flip('Power switch');
  await table.pass(200);
  expect(await table.page.locator('.power-light.blinking').count()).toBe(1);
  expect(await table.cricketState()).toBe('Batteries low');
  await table.pass(3500);
  await table.press('Cricket button');
  await table.pass(200);
  expect(await table.stateOf('Light in')).toBe('Light · green 100');
  await table.runWith('Second Wand', table.block('set light color'));
  await table.pass(200);
  expect(await table.cricketState()).toBe('Running two stacks');
  await table.press('Cricket button');
  await table.pass(200);
  expect(await table.cricketState()).toBe('Ready');
  expect(await table.page.locator('.running-light').count()).toBe(0);
});

test('a program that flashes as fast as it can neither strobes nor floods a screen reader', async () => {
  const table = new Table(await visit());
  await table.run(
    'forever [setlightcolor 20 display 888 repeat random 1 9 [] lightoff display 1 repeat random 1 9 []]',
    'forever',
  );
  await table.pass(500);
  const changes = await table.page.evaluateHandle(() =>
    ['[aria-label^="Light in"]', '[aria-label^="Display in"]', '.table [aria-live]'].map((selector) => {
      const times: number[] = [];
      const everything = { subtree: true, attributes: true, characterData: true, childList: true };
      new MutationObserver(() => times.push(performance.now())).observe(
        document.querySelector(selector) as Node,
        everything,
      );
      return times;
    }),
  );
  await table.pass(3000);
  const [light = [], display = [], announcements = []] = await changes.jsonValue();
  for (const times of [light, display]) {
    expect(times.length).toBeGreaterThan(6);
    for (const start of times)
      expect(times.filter((time) => time >= start && time < start + 1000).length).toBeLessThanOrEqual(6);
  }
  expect(announcements.length).toBeLessThanOrEqual(1);
});

test('a change is announced, and then the page does nothing at all', async () => {
  const table = new Table(await visit());
  const calls = await table.page.evaluateHandle(() => {
    const counter = { count: 0 };
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame'] as const) {
      const schedule = window[name] as (act: () => void, ...rest: unknown[]) => number;
      const counted = (act: (...given: unknown[]) => void, ...rest: unknown[]) =>
        schedule(
          (...given) => {
            counter.count++;
            act(...given);
          },
          ...rest,
        );
      Object.assign(window, { [name]: counted });
    }
    return counter;
  });
  await table.run('setlightcolor 90 motoronfor 1', 'set light color');
  await table.pass(500);
  expect(await table.page.locator('.table [aria-live]').textContent()).toContain(
    'Light in port a: blue 100.',
  );
  await table.pass(3000);
  const { count } = await calls.jsonValue();
  expect(count).toBeGreaterThan(0);
  await table.pass(60_000);
  expect(await calls.jsonValue()).toEqual({ count });
  expect(await table.animations()).toBe(0);
});
