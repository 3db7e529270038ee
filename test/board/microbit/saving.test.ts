import { expect, test } from 'vitest';
import { FLASH_MAP } from '../../../src/board/microbit/hardware.ts';
import { hexFile } from '../../../src/board/microbit/hex-file.ts';
import { EMPTY_PORTS } from '../../../src/language/kit.ts';
import { prepare } from '../../../src/scenario/prepare.ts';
import { imageOf } from '../../support/programs.ts';
import { MicrobitKit, START_MS } from './kit.ts';
import { servoPulses } from './pins.ts';

const angleOf = ({ board }: MicrobitKit) => (servoPulses(board, 0).at(-1).value - 600) / 10;
const padded = (text: string, bytes: number) => `${text} ${'storeinbox1 1 '.repeat(bytes / 3)}`;

/** Gives whether the power went, which it does halfway through the flash's step of that number. */
async function cutPowerAt({ board, clock }: MicrobitKit, step: number, isOver: () => boolean) {
  let steps = 0;
  board.flash.isCutShort = () => {
    if (steps++ === step) board.powerOff();
    return !board.chip;
  };
  await clock.until(() => !board.chip || isOver());
  board.flash.isCutShort = () => false;
  return !board.chip;
}

test('from the click to the pin, 500 bytes take under 100 ms', async () => {
  const kit = await MicrobitKit.connected({ a: 'servo' });
  const text = padded('setservo 45', 500);
  expect(imageOf(text).bytes.length).toBeGreaterThanOrEqual(500);
  const click = kit.clock.now();
  await kit.run(text, 60);
  expect(servoPulses(kit.board, 0).find(({ value }) => value > 0).time - click).toBeLessThan(100);
});

test('the program, with its ports, starts by itself on batteries and after Reset', async () => {
  const kit = await MicrobitKit.connected({ a: 'servo' });
  await kit.run('setservo 10 wait 1 setservo 20', 0);
  await kit.saved();
  for (const restart of [() => kit.switchOffAndOn(), () => kit.pressReset()]) {
    await restart();
    await kit.clock.run(60);
    expect(angleOf(kit)).toBe(10);
    await kit.clock.run(100);
    expect(angleOf(kit)).toBe(20);
  }
});

test('a power cut at any step of a save leaves the old program or the new one, and the next save works', async () => {
  const kit = await MicrobitKit.connected({ a: 'servo' });
  // Every slot has been used, so each save must erase one.
  for (let angle = 1; angle <= FLASH_MAP.slotCount + 1; angle++) {
    await kit.run(`setservo ${angle}`, 0);
    await kit.saved();
  }
  let [old, step] = [FLASH_MAP.slotCount + 1, 0];
  for (let wasCut = true; wasCut; step++) {
    const angle = 20 + step;
    await kit.run(`setservo ${angle}`, 0);
    wasCut = await cutPowerAt(kit, step, () => kit.link.isSaved);
    await kit.switchOffAndOn();
    await kit.clock.run(45);
    expect(wasCut ? [old, angle] : [angle]).toContain(angleOf(kit));
    old = angleOf(kit);
    await kit.connect();
  }
  // The slices of an erase, the words, and the seal.
  expect(step).toBeGreaterThan(50);
});

test('saves go round the slots, and the same program again is not written', async () => {
  const kit = await MicrobitKit.connected();
  const send = async (value: number) => {
    await kit.run(`print ${value}`, 0);
    await kit.saved();
  };
  for (let value = 0; value < 2 * FLASH_MAP.slotCount; value++) await send(value);
  await send(2 * FLASH_MAP.slotCount - 1);
  expect([...kit.board.flash.wear.values()]).toEqual(new Array(FLASH_MAP.slotCount).fill(1));
});

test('a program of 16 KB outlasts the power, though another arrives while it is being saved', async () => {
  const kit = await MicrobitKit.connected({ a: 'servo' });
  await kit.run(padded('setservo 1', 6000), 60);
  await kit.run(`${padded('', 16_350)} setservo 2`, 0);
  await kit.saved();
  await kit.switchOffAndOn();
  await kit.clock.run(80);
  expect(angleOf(kit)).toBe(2);
});

test.each(['setservo 33', 'when [1 = 1] [setservo 33]\nchirp', 'wait 1\n;; second setservo 33'])(
  'a hex that carries %j runs it, and is what the board would have saved',
  async (text) => {
    const { first, second, ports } = prepare({ name: 'program', text }).load;
    const carried = new MicrobitKit({
      hex: hexFile({ first: first.image, second: second?.image, ports, seed: 1 }),
    });
    await carried.clock.run(START_MS + 60);
    expect(angleOf(carried)).toBe(33);

    const sent = await MicrobitKit.connected(ports);
    await sent.clock.until(
      second ? sent.link.sendBoth(first.image, second.image) : sent.link.send('first', first.image),
    );
    await sent.saved();
    const slotOf = ({ board }: MicrobitKit) => [
      ...board.flash.bytes.subarray(FLASH_MAP.slotsAddress).subarray(0, 40),
    ];
    expect(slotOf(carried)).toEqual(slotOf(sent));
  },
);

test('a program that is too big gets no hex', () => {
  expect(() => hexFile({ first: imageOf(padded('', 16_500)), ports: EMPTY_PORTS })).toThrow('too big');
});

async function pointsOf(kit: MicrobitKit) {
  const log = await kit.clock.until(kit.link.points());
  if (typeof log === 'string') throw new Error(log);
  return log;
}

test('points outlast a power cut, with their column, time and power-on, until the computer has them erased', async () => {
  const kit = await MicrobitKit.connected();
  await kit.run('columns [light warmth]\ncollect -5 wait 2 collectwarmth 21', 300);
  await kit.switchOffAndOn();
  await kit.clock.run(300);
  await kit.connect();
  const { count, points } = await pointsOf(kit);
  const [{ time }] = points;
  expect(points).toEqual([
    { powerOn: 0, time, value: -5 },
    { powerOn: 0, time: time + 200, column: 1, value: 21 },
    { powerOn: 1, time: 1, value: -5 },
    { powerOn: 1, time: 201, column: 1, value: 21 },
  ]);
  await kit.run('collect 9', 10);
  expect(await kit.clock.until(kit.link.erasePoints(count))).toBe('cancelled');
  expect((await pointsOf(kit)).count).toBe(5);
  await kit.run('chirp', 0);
  expect(await kit.clock.until(kit.link.erasePoints(5))).toBe('delivered');
  await kit.saved();
  await kit.switchOffAndOn();
  await kit.connect();
  expect(await pointsOf(kit)).toEqual({ count: 0, points: [] });
});

test('a full log is reported, also once its ring has gone round, and is fetched whole over a line that loses bytes', async () => {
  const kit = new MicrobitKit({
    hex: hexFile({
      first: imageOf(
        'global [n]\nif box1 = 0 [repeat 1500 [collect 7] erasedata] repeat 2500 [collect n collect n + 1 collect n + 2 collect n + 3 setn n + 4]',
      ),
      ports: EMPTY_PORTS,
    }),
  });
  await kit.clock.run(6000);
  await kit.connect();
  await kit.run('wait 1 collect 1', 150);
  await kit.saved();
  await kit.switchOffAndOn();
  await kit.connect();
  await kit.clock.run(150);
  expect(kit.heard('trouble').map(({ trouble }) => trouble.code)).toEqual(['data-full', 'data-full']);
  expect(kit.board.flash.wear.size).toBeGreaterThan(0);

  const carry = kit.cable.carry.bind(kit.cable);
  let bytes = 0;
  kit.cable.carry = (byte) => ++bytes % 20_011 && carry(byte);
  const { points } = await pointsOf(kit);
  expect(points.map(({ value }) => value)).toEqual(Array.from({ length: 10_000 }, (_, value) => value));
});

test('a power cut at any step of collecting loses only the point that was being written', async () => {
  const kit = await MicrobitKit.connected();
  // The cuts come on both sides of the end of a page.
  await kit.run('repeat 250 [collect 1]', 300);
  await kit.run('wait 1 collect 2 collect 2', 0);
  await kit.saved();
  let kept = 250;
  for (let step = 0; step < 8; step++) {
    expect(await cutPowerAt(kit, step, () => false)).toBe(true);
    await kit.switchOffAndOn();
    kept += step >> 2;
  }
  await kit.connect();
  await kit.clock.run(400);
  const { count, points } = await pointsOf(kit);
  expect(points.map(({ value }) => value)).toEqual([
    ...new Array(250).fill(1),
    ...new Array(count - 250).fill(2),
  ]);
  expect(count).toBe(kept + 2);
});

test('a program that collects and erases flat out is slowed before it wears the flash out', async () => {
  const first = imageOf(`forever [repeat 50 [${'collect 1 '.repeat(5)}] erasedata]`);
  const { board, clock } = new MicrobitKit({ hex: hexFile({ first, ports: EMPTY_PORTS }) });
  const erases = () => [...board.flash.wear.values()].reduce((sum, count) => sum + count, 0);
  await clock.run(100_000);
  const before = erases();
  await clock.run(11_000);
  expect(before).toBeGreaterThan(340);
  expect([2, 3]).toContain(erases() - before);
}, 120_000);
