import { expect, test } from 'vitest';
import { watchMedia } from './media.ts';
import { Table } from './table.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser(['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream']);

test('the touch sensor is held by mouse, by key or by its switch, and the quickest taps all count', async () => {
  const table = new Table(await visit());
  const { page } = table;
  const sensor = table.button('Press the touch sensor');
  await table.run('forever [waituntil touch? setbox1 box1 + 1 display box1 waituntil not touch?]', 'forever');
  await sensor.click({ clickCount: 3 });
  await table.pass(800);
  expect(await table.stateOf('Display')).toBe('Display · 3');

  const holds = [
    [() => page.mouse.down(), () => page.mouse.up()],
    [() => page.keyboard.down('Space'), () => page.keyboard.up('Space')],
    [() => table.flip('Keep down'), () => table.flip('Keep down')],
  ] as const;
  for (const [press, release] of holds) {
    await press();
    await table.pass(300);
    expect(await table.stateOf('Touch sensor')).toBe('Touch sensor · pressed');
    await release();
    await table.pass();
    expect(await table.stateOf('Touch sensor')).toBe('Touch sensor · up');
  }
  expect(await table.stateOf('Display')).toBe('Display · 6');
});

test('a hand passing over the light sensor makes it dark, and the slider sets the daylight', async () => {
  const table = new Table(await visit());
  await table.run('forever [ifelse dark? [setlightcolor 40] [lightoff]]', 'forever');
  await table.button('Cover the light sensor with a hand').hover();
  await table.pass();
  expect(await table.stateOf('Light in')).toBe('Light · yellow 100');
  await table.page.mouse.move(600, 400);
  await table.pass();
  expect(await table.stateOf('Light in')).toBe('Light · off');

  await table.page.getByRole('slider', { name: 'Brightness' }).press('End');
  expect(await table.reading('Light sensor')).toBe(100);
  await table.button('Cover the light sensor with a hand').press('Enter');
  expect(await table.reading('Light sensor')).toBe(8);
});

test('a clap is heard even by a slow loop, and dies away', async () => {
  const table = new Table(await visit());
  await table.run('forever [if loud? [setlightcolor 20] wait 2]', 'forever');
  await table.press('Clap');
  expect(await table.reading('Sound sensor')).toBe(90);
  await table.pass(400);
  expect(await table.reading('Sound sensor')).toBe(0);
  expect(await table.stateOf('Light in')).toBe('Light · red 100');
});

test('each thing between the clips has its own resistance', async () => {
  const table = new Table(await visit());
  await table.add('Resistance', 'c');
  for (const [thing, resistance] of Object.entries({ Foil: 0, Banana: 60, 'Play-dough': 30, Nothing: 100 })) {
    await table.press('Put something between the clips');
    await table.choose(thing);
    expect(await table.reading('Resistance')).toBe(resistance);
  }
  await table.page.getByRole('slider', { name: 'Resistance' }).click();
  expect(await table.reading('Resistance')).toBe(50);
});

test('the microphone and the camera are used on request, and let go again', async () => {
  const table = new Table(await visit({ permissions: ['microphone', 'camera'] }));
  const held = await watchMedia(table.page);
  const nextReading = (name: string) => table.pass().then(() => table.reading(name));
  await table.add('Sound sensor', 'c');
  await table.add('Light sensor', 'd');
  expect(await held()).toBe(0);

  await table.press('Use the microphone');
  expect(await table.message()).toMatch(/Nothing is recorded or sent/);
  await expect.poll(() => nextReading('Sound sensor')).toBeGreaterThan(15);
  await table.press('Use the camera');
  await expect.poll(() => nextReading('Light sensor')).not.toBe(50);
  expect(await held()).toBe(2);

  await table.press('Use the microphone');
  expect(await held()).toBe(1);
  expect(await table.reading('Sound sensor')).toBe(0);
  await table.press('Change the light sensor in port d');
  await table.choose('Take it out');
  expect(await held()).toBe(0);
});

test('a refused or missing microphone gets a plain message, and the slider still works', async () => {
  const table = new Table(await visit());
  await table.add('Sound sensor', 'c');
  const faults = {
    NotAllowedError: /not allowed to use the microphone/,
    NotFoundError: /No microphone was found/,
  };
  for (const [fault, message] of Object.entries(faults)) {
    await table.page.evaluate((name) => {
      navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', name));
    }, fault);
    await table.press('Use the microphone');
    expect(await table.message()).toMatch(message);
    expect(await table.button('Use the microphone').getAttribute('aria-pressed')).toBe('false');
  }
  await table.page.getByRole('slider', { name: 'Loudness' }).click();
  expect(await table.reading('Sound sensor')).toBe(50);
});
