import { expect, test } from 'vitest';
import { selfTestHex } from '../../src/board/self-test.ts';
import { DIGITS, rowsOf } from '../../src/parts/screen/lights.ts';
import { Board, PORT_PINS, SPEAKER_PIN } from './microbit/board.ts';
import { beamPacket } from './microbit/inputs.ts';

const ALL = 'xxxxx/xxxxx/xxxxx/xxxxx/xxxxx';
const TICK = '...../....x/...x./x.x../.x...';
const CROSS = 'x...x/.x.x./..x../.x.x./x...x';

test('the self-test does on the emulator what the checklist says', async () => {
  const board = new Board({ hex: selfTestHex() });
  const seenAfter = async (ms = 300) => {
    await board.clock.run(ms);
    return rowsOf(board.matrix.seen()).join('/');
  };
  const press = async (button: number) => {
    board.buttons[button] = true;
    const seen = await seenAfter();
    board.buttons[button] = false;
    return seen;
  };
  const next = async (name: string) => {
    await press(1);
    await board.clock.run(600 * name.length);
  };

  expect([await seenAfter(), await press(0)]).toEqual([ALL, TICK]);
  await next('Sound');
  const quiet = board.pulses.get(SPEAKER_PIN)?.length ?? 0;
  await press(0);
  await board.clock.run(2500);
  expect(board.pulses.get(SPEAKER_PIN).length).toBeGreaterThan(quiet + 3);
  await next('Light');
  board.brightness = 90;
  expect(await seenAfter()).toBe(DIGITS[8]);
  await next('Clap');
  expect(await seenAfter()).toBe(DIGITS[0]);
  board.loudness = 40;
  expect(await seenAfter()).toBe(DIGITS[3]);
  board.celsius = 6;
  await next('Heat');
  expect(await seenAfter()).toBe(DIGITS[6]);
  await next('Tilt');
  expect(await seenAfter()).toBe('...../...../..x../...../.....');
  board.accelerometer.tilt = 45;
  expect(await seenAfter()).toBe('...../...../....x/...../.....');
  await next('Radio');
  board.air.send(0, beamPacket(7, 10), board.clock.cycle);
  expect(await seenAfter()).toBe(DIGITS[7]);
  await board.clock.run(1000);
  await next('Rings');
  expect(await seenAfter()).toBe(CROSS);
  board.ohms[2] = 0;
  expect(await seenAfter()).toBe(TICK);
  expect(PORT_PINS.map((pin) => board.pulses.has(pin))).toEqual([true, true, false, false]);
  await next('Log');
  expect(await press(0)).toBe(TICK);
  board.pressReset();
  expect(await seenAfter()).toBe(ALL);
}, 120_000);
