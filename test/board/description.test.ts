import { expect, test } from 'vitest';
import { BoardLink } from '../../src/board/board-link.ts';
import { BOARDS } from '../../src/board/boards.ts';
import { encodeDescription, identify, readDescription } from '../../src/board/description.ts';
import { encodeFrames } from '../../src/board/frames.ts';
import { BAUD } from '../../src/board/line.ts';
import { numberOfPart } from '../../src/board/parts.ts';
import { abilitiesOf } from '../../src/board/profile.ts';
import { BYTECODE_FORMAT, ReportType } from '../../src/board/protocol.ts';
import { UNO } from '../../src/board/uno/profile.ts';
import { compile } from '../../src/compiler/compile.ts';
import { ByteReader } from '../../src/compiler/image.ts';
import { parseProgram } from '../../src/language/program/program.ts';
import { Chip } from './emulator/chip.ts';
import { Kit } from './kit/kit.ts';
import { boardThatSays, boardWithout } from './kit/other-boards.ts';
import { padded } from './kit/sizes.ts';

const UNO_DESCRIPTION = { boardId: UNO.id, bytecodeFormat: BYTECODE_FORMAT, abilities: abilitiesOf(UNO) };

test('the shipped firmware says what its profile says', async () => {
  const { link } = await Kit.connected();
  expect(link.board).toEqual({
    profile: UNO,
    version: UNO.firmwareVersion,
    abilities: abilitiesOf(UNO),
    isFirstRelease: false,
  });
  expect(link.isOutdated).toBe(false);
});

test('boards have their own ids, and the first eight parts keep the numbers that boards have saved', () => {
  expect(new Set(BOARDS.map(({ id }) => id)).size).toBe(BOARDS.length);
  const first = 'light display motor soundbox touch lightsensor soundsensor resistance'.split(' ');
  expect(first.map(numberOfPart)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

test('an update takes nothing away', () => {
  const { limits, partNumbers, opcodes } = abilitiesOf(UNO);
  for (const { abilities: before } of UNO.undescribedFirmware) {
    expect(partNumbers).toEqual(expect.arrayContaining([...before.partNumbers]));
    expect(opcodes).toEqual(expect.arrayContaining([...before.opcodes]));
    for (const [name, limit] of Object.entries(before.limits))
      expect(limits[name]).toBeGreaterThanOrEqual(limit);
  }
});

test('a description has the bytes that the manual gives, and room for parts 1 to 64', () => {
  const limits = {
    programBytes: 0x4000,
    arenaBytes: 0x4100,
    cells: 0x1000,
    poolWords: 0x0102,
    whenStacks: 0,
    whenBytes: 0,
  };
  const abilities = { limits, partNumbers: [1, 16, 64], opcodes: [0, 9, 0x7f] };
  const description = { boardId: 2, bytecodeFormat: 3, abilities };
  const bytes = Buffer.from(encodeDescription(description));
  expect(bytes.toString('hex')).toBe(
    `0203${'0040004100100201'}${'0180000000000080'}0102${'00'.repeat(13)}80`,
  );
  expect(readDescription(new ByteReader(bytes))).toEqual(description);
  expect(() => encodeDescription({ ...description, abilities: { ...abilities, partNumbers: [65] } })).toThrow(
    '65',
  );
});

test('a program that needs what the board lacks is refused unsent, with the part or word and its address', async () => {
  const kit = boardWithout({ parts: ['motor', 'soundbox'], words: ['random'] });
  await kit.connect();
  await kit.run('forever []', 5);
  let sent = 0;
  kit.cable.toChip = (byte) => {
    sent++;
    return byte;
  };
  const text = 'to go motoronb end print 1000 go print random 1 6 note 50 1 notec 50 1';
  const program = parseProgram(text);
  const { image, sourceMap } = compile(program.items.slice(1), program);
  expect(await kit.clock.until(kit.link.send('first', image))).toBe('unsupported');
  const [{ lacks }] = kit.heard('unsupported');
  expect(lacks).toMatchObject([
    { missing: 'word', word: 'random', image },
    { missing: 'word', word: 'note' },
    { missing: 'part', part: 'soundbox', word: 'note' },
    { missing: 'part', part: 'motor', word: 'motoron' },
  ]);
  expect(lacks.map(({ address }) => sourceMap.get(address).span.start)).toEqual(
    ['random', 'note ', 'notec', 'motoronb'].map((word) => text.indexOf(word)),
  );
  expect([sent, kit.tracks]).toEqual([0, ['first']]);

  // 105 and 64 are the opcodes of two of the missing words.
  await kit.run('to unused motoron end print 105 print 16448', 10);
  expect(kit.printed).toEqual([105, 16448]);
});

test('the limits are those of the greeting', async () => {
  const kit = boardThatSays({ limits: { ...UNO.limits, programBytes: 100, arenaBytes: 120, cells: 2 } });
  await kit.connect();
  expect(await kit.send(padded('chirp', 101))).toBe('too-big');
  expect(await kit.send(padded('chirp', 122), 'aside')).toBe('too-big');
  expect(await kit.send('array [a 5] chirp')).toBe('too-big');
  expect(kit.heard('too-big').map(({ excess }) => [excess.bytes, excess.cells])).toEqual([
    [1, 0],
    [2, 0],
    [0, 3],
  ]);
  expect(await kit.send(padded('chirp', 100))).toBe('delivered');
});

test('a board of another bytecode format, or with no profile here, is not used', async () => {
  const kit = boardThatSays({}, { bytecodeFormat: BYTECODE_FORMAT + 1 });
  expect(await kit.clock.until(kit.attach().greet())).toMatchObject({ state: 'old' });
  expect(kit.link.board).toBeUndefined();

  const says = { ...UNO_DESCRIPTION, boardId: 200 };
  const other = { ...UNO, id: 200, undescribedFirmware: [] };
  expect(identify(BOARDS, 7, says)).toBeUndefined();
  expect(identify([...BOARDS, other], 7, says).profile).toBe(other);
});

test.each([4, 20])('a greeting whose byte %i the line has spoilt is asked for again', async (spoilt) => {
  const kit = new Kit();
  await kit.clock.run(20);
  const link = kit.attach();
  let count = 0;
  kit.cable.fromChip = (byte) => (++count === spoilt ? byte ^ 1 : byte);
  expect(await kit.clock.until(link.greet())).toMatchObject({ state: 'ready' });
  expect(kit.clock.now()).toBeGreaterThan(200);
  expect(link.board.abilities).toEqual(abilitiesOf(UNO));
});

test('a firmware of unknown version is used as it describes itself, and may report in `wideDevice`', async () => {
  const chip = new Chip();
  const cable = chip.open();
  const link = new BoardLink(cable, chip.clock);
  const events: unknown[] = [];
  link.listen((event) => events.push(event));
  const frames = encodeFrames([
    // A later firmware may say more.
    [ReportType.description, 0, 0, ...encodeDescription(UNO_DESCRIPTION), 99],
    [ReportType.greeting, 0, 0, 7, 0, 0, 0],
    [ReportType.wideDevice, 0, 0, 64, 0, 1, 1],
    [ReportType.wideDevice, 0, 0, numberOfPart('display'), 3, 0xe7, 0x03],
  ]);
  chip.clock.after(300, () => frames.forEach((byte) => void cable.carry(byte, BAUD)));
  expect(await chip.clock.until(link.greet())).toEqual({ state: 'ready', version: 7 });
  await chip.clock.run(10);
  expect(link.isOutdated).toBe(true);
  expect(events).toEqual([{ time: 0, type: 'display', port: 'd', state: 'on', value: 999 }]);
});
