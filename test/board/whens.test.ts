import { expect, test } from 'vitest';
import { lacksOf } from '../../src/board/lacks.ts';
import { abilitiesOf } from '../../src/board/profile.ts';
import { UNO_HARDWARE } from '../../src/board/uno/hardware.ts';
import { compileToStart } from '../../src/compiler/compile.ts';
import type { Keeping, Track } from '../../src/cricket/cricket.ts';
import { parseProgram } from '../../src/language/program/program.ts';
import { Kit, SECOND_RELEASE_FIRMWARE } from './kit/kit.ts';
import { Probe } from './kit/probe.ts';
import { PROGRAM_BYTES, padded } from './kit/sizes.ts';

const { whenBytes } = UNO_HARDWARE.limits;

/** Its loose stacks, with its `when` stacks. */
function starter(text: string) {
  const program = parseProgram(text);
  return compileToStart(
    program.items.filter(({ kind }) => kind === 'stack'),
    program,
  ).image;
}

async function start(kit: Kit, text: string, track: Track = 'first', keeping?: Keeping) {
  const delivery = await kit.clock.until(kit.link.send(track, starter(text), keeping));
  await kit.clock.run(50);
  return delivery;
}

async function press(kit: Kit) {
  kit.inputs.pressButton();
  await kit.clock.run(100);
}

const whens = (count: number) =>
  Array.from({ length: count }, (_, at) => `when [1] [print ${at}]`).join('\n');

test('eight `when` stacks take their turns after both wands, and are told as running', async () => {
  const kit = await Kit.connected();
  const [first, second] = ['print 100', 'print 200'].map((stack) => starter(`${whens(8)}\n${stack}`));
  await kit.clock.until(kit.link.sendBoth(first, second));
  await kit.clock.run(50);
  expect(kit.printed).toEqual([100, 200, 0, 1, 2, 3, 4, 5, 6, 7]);
  expect(new Set(kit.heard('print').map(({ time }) => time)).size).toBe(1);
  expect(kit.tracks).toEqual(second.whens.map((_, at) => `when${at}`));
  expect(kit.link.running().every(({ image }, at) => image === second.whens[at])).toBe(true);
});

test('a wand leaves the same ones watching, restarts changed ones, and ends them if it has none', async () => {
  const kit = await Kit.connected();
  await start(kit, 'when [1] [print 1]\nprint 10');
  await start(kit, 'when [1] [print 1]\nprint 20', 'second');
  await start(kit, 'print 30', 'first', 'trial');
  await start(kit, 'print 40', 'aside');
  expect([kit.printed, kit.tracks]).toEqual([[10, 1, 20, 30, 40], ['when0']]);

  await start(kit, 'when [1] [print 2]\nwait 100');
  await start(kit, 'when [1] [print 3]', 'aside');
  expect([kit.printed.slice(5), kit.tracks]).toEqual([
    [2, 3],
    ['first', 'when0'],
  ]);

  await start(kit, 'print 50');
  await press(kit);
  expect([kit.printed.slice(7), kit.tracks]).toEqual([[50, 50], []]);
});

test('an error ends only its own `when`, is blamed on it, and the next wand starts that one again', async () => {
  const kit = await Kit.connected();
  const image = starter('to half print 1 / box1 end\nwhen [1] [print 7]\nwhen [1] [half]');
  await kit.clock.until(kit.link.send('aside', image));
  await kit.clock.run(50);
  expect(kit.heard('trouble')[0].origin.image).toBe(image.whens[1]);
  expect(kit.tracks).toEqual(['when0']);
  await kit.run('setbox1 1', 5, 'aside');
  await kit.clock.until(kit.link.send('aside', image));
  await kit.clock.run(50);
  expect([kit.printed, kit.tracks]).toEqual([
    [7, 1],
    ['when0', 'when1'],
  ]);
});

test('`when` stacks alone are saved, and with no computer the button starts and stops them', async () => {
  const kit = await Kit.connected({ a: 'touch', b: 'motor' });
  const [motor, light] = ['A1', 'D10'].map((pin) => new Probe(kit.chip, pin));
  await start(kit, 'global [n]\nwhen [touch?] [setn n + 1]\nwhen [n = 1] [motoron]', 'aside');
  await kit.saved();
  await kit.switchOffAndOn();
  await press(kit);
  expect([motor.isHigh, light.isHigh]).toEqual([false, true]);
  kit.inputs.setSensor({ type: 'sensor', sensor: 'touch', reading: 1 });
  await kit.clock.run(10);
  expect(motor.isHigh).toBe(true);
  await press(kit);
  expect([motor.isHigh, light.isHigh]).toEqual([false, false]);
});

test('each takes its bytes of the room, and a program that just fits runs, is sent again, and is saved', async () => {
  const kit = await Kit.connected();
  const free = PROGRAM_BYTES - 8 * whenBytes - starter(whens(8)).whens[0].bytes.length;
  expect(await start(kit, `${whens(8)}\n${padded('print 9', free + 1)}`)).toBe('too-big');
  expect(kit.heard('too-big')[0].excess).toEqual({ bytes: 1, cells: 0, fitsAlone: false });

  const once = [9, 0, 1, 2, 3, 4, 5, 6, 7];
  for (const _ of [1, 2])
    expect(await start(kit, `${whens(8)}\n${padded('print 9', free)}`)).toBe('delivered');
  await kit.run('print 8', 5, 'aside');
  expect(kit.printed).toEqual([...once, 9, 8]);
  await kit.saved();
  await kit.switchOffAndOn();
  await kit.connect();
  await press(kit);
  expect(kit.printed.slice(11)).toEqual(once);
});

test('ones that gave their room to a large trial come back for the button', async () => {
  const kit = await Kit.connected();
  await start(kit, whens(3), 'aside');
  expect(await start(kit, padded('print 9', 800 - whenBytes), 'aside')).toBe('too-big');
  await kit.clock.until(kit.link.stop());
  expect(await start(kit, padded('print 9', 800 - whenBytes), 'aside')).toBe('delivered');
  await press(kit);
  expect(kit.printed).toEqual([0, 1, 2, 9, 0, 1, 2]);
});

test('older firmware is not sent what is new, and each lack says whether the update brings it', async () => {
  const kit = await Kit.connected({ a: 'distance', b: 'lightsensor' }, { firmware: SECOND_RELEASE_FIRMWARE });
  const text =
    'columns [far] picture dot [x.... ..... ..... ..... .....]\nwhen [tilt > 0] [dot]\nsetservo abs 1 collectfar 1';
  expect(await start(kit, text)).toBe('unsupported');
  const lacks = kit.heard('unsupported')[0].lacks.map((lack) => [lack.word, lack.part, lack.comesWithUpdate]);
  expect(lacks).toEqual([
    ['when', undefined, true],
    ['abs', undefined, true],
    ['setservo', 'servo', true],
    ['collectIn', undefined, true],
    ['tilt', 'tiltsensor', false],
    ['picture', 'screen', false],
    ['tilt', 'tiltsensor', false],
  ]);
  expect(Object.keys(await kit.clock.until(kit.link.readSensors()))).toEqual(['b']);
  await start(kit, 'while [box1 < 2] [setbox1 box1 + 1 print box1]');
  expect(kit.printed).toEqual([1, 2]);
});

test('a board that can watch fewer names those that are too many', () => {
  const board = { ...UNO_HARDWARE, limits: { ...UNO_HARDWARE.limits, whenStacks: 2 } };
  const image = starter(whens(4));
  const lacks = lacksOf([image], image.whens, abilitiesOf(board), board);
  expect(lacks).toMatchObject(
    image.whens.slice(2).map((when) => ({ missing: 'room', most: 2, image: when })),
  );
});
