import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readHex } from '../../src/board/hex.ts';
import { hexFile } from '../../src/board/microbit/hex-file.ts';
import { DIGITS, readLights } from '../../src/parts/screen/lights.ts';
import { COMMAND } from '../support/command.ts';
import { type Files, folderWith } from '../support/folder.ts';
import { Chip } from './emulator/chip.ts';
import { FIRMWARE, Kit, RELEASED_FIRMWARE, SECOND_RELEASE_FIRMWARE } from './kit/kit.ts';
import { Board } from './microbit/board.ts';
import { MicrobitKit } from './microbit/kit.ts';
import { terminalTo } from './terminal.ts';

const PRELOAD = new URL('stand-in-ports.js', import.meta.url).href;
const serialport = await import('serialport').catch(() => undefined);

function katydid(args: string[], files: Files = {}, ports: object[] | 'absent' = []) {
  const env = { ...process.env, PORT_LIST: ports === 'absent' ? ports : JSON.stringify(ports) };
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      ['--import', PRELOAD, COMMAND, ...args],
      { cwd: folderWith(files), env },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    onTestFinished(() => void child.kill());
  });
}

const refusal = (words: string, status = 2) => ({
  status,
  stdout: '',
  stderr: expect.stringContaining(words),
});
const CHIRP = { 'a.logo': 'chirp' };

test('without serialport, the two verbs say so and the others work', async () => {
  expect(await katydid(['run', 'a.logo'], CHIRP, 'absent')).toEqual({
    status: 0,
    stdout: '0.000 chirp\n',
    stderr: '',
  });
  expect(await katydid(['flash'], {}, 'absent')).toEqual(refusal('optional package serialport'));
  expect(await katydid(['send', 'a.logo'], CHIRP, 'absent')).toEqual(refusal('optional package serialport'));
});

test.each([
  ['chrip', "a.logo:1:1: error: I don't know `chrip`"],
  ['to sing\n  chirp\nend', 'a.logo: error: There is nothing to run.'],
  [
    'when [shake?] [chirp]',
    'a.logo:1:7: error: `shake?` needs the part `tiltsensor`, which this board does not',
  ],
  ['message hi [Hi]\nchirp hi', 'a.logo:2:7: error: `hi` needs the part `screen`'],
  [`when [1] [${'chirp '.repeat(730)}]`, 'too big for the board by'],
  ['array [big 70]\nchirp', 'a.logo: error: The variables and array items are 6 too many'],
  [`${'chirp '.repeat(400)}\n;; second ${'chirp '.repeat(400)}`, 'too big for the board by 42 bytes'],
])('a program that cannot run there is refused before any port is sought: %#', async (text, words) => {
  expect(await katydid(['send', 'a.logo'], { 'a.logo': text }, 'absent')).toEqual(refusal(words, 1));
});

test("a micro:bit's hex goes to its drive or to a file, but never to a V1", async () => {
  const driveOf = (id: string) => folderWith({ 'MICROBIT.HTM': '', 'DETAILS.TXT': `Unique ID: ${id}0000` });
  const [v1, v2, other] = [driveOf('9901'), driveOf('9904'), folderWith({})];
  expect(await katydid(['flash', '--drive', v1], {}, 'absent')).toEqual(refusal('micro:bit V1'));
  expect(await katydid(['flash', '--drive', other], {}, 'absent')).toEqual(
    refusal("not a micro:bit's drive"),
  );
  expect(await katydid(['flash', '--drive', v2], {}, 'absent')).toEqual(refusal('Copied the firmware', 0));
  expect(readFileSync(join(v2, 'katydid.hex'), 'utf8')).toBe(hexFile());

  const hex = join(other, 'a.hex');
  expect(await katydid(['send', 'a.logo', '--hex', hex], { 'a.logo': 'display 7' }, 'absent')).toEqual(
    refusal('Saved the firmware and the program', 0),
  );
  const board = new Board({ hex: readFileSync(hex, 'utf8') });
  await board.clock.run(200);
  expect(board.matrix.seen()).toBe(readLights(DIGITS[7]));
});

test('of several Crickets, one must be named', async () => {
  const project = JSON.parse(
    readFileSync(join(import.meta.dirname, '../formats/version-1/lantern.katydid'), 'utf8'),
  );
  project.crickets = ['left', 'right'].map((name) => ({
    ...project.crickets[0],
    name,
    source: [`${name}oops`],
    positions: [],
  }));
  const files = { 'a.katydid': JSON.stringify(project) };
  expect(await katydid(['send', 'a.katydid'], files, 'absent')).toEqual(
    refusal('--cricket from: "left", "right".'),
  );
  expect(await katydid(['send', 'a.katydid', '--cricket', 'Right'], files, 'absent')).toEqual(
    refusal('rightoops', 1),
  );
});

describe.runIf(serialport && process.platform === 'linux')('through a pseudo-terminal', () => {
  test('flash finds the one likely port, and installs the shipped firmware', async () => {
    const chip = new Chip({ mockBootloader: {} });
    const { path } = await terminalTo(chip);
    const ports = [{ path: 'built-in' }, { path: 'mouse', vendorId: '046d' }, { path, vendorId: '1A86' }];
    expect(await katydid(['flash'], {}, ports)).toEqual({
      status: 0,
      stdout: '',
      stderr: `Installing the firmware on ${path}.\n${'#'.repeat(30)}\nThe firmware is installed, and it answers.\n`,
    });
    expect(Buffer.from(chip.flash).indexOf(readHex(FIRMWARE))).toBe(0);
  });

  test('send starts both stacks, and leaves them for the button after the power has been off', async () => {
    const kit = new Kit();
    const { path, stop } = await terminalTo(kit.chip);
    const files = { 'a.logo': ';; ports - motor motor\nmotoronb\n;; second thatwayc motoronc' };
    expect(await katydid(['send', 'a.logo', '--port', path], files)).toEqual({
      status: 0,
      stdout: '',
      stderr: `The board on ${path} has started a.logo and saved it.\nPorts: b motor, c motor.\n`,
    });
    await stop();
    const pins = () => [kit.chip.ports.C.pinState(1), kit.chip.ports.D.pinState(6)];
    expect(pins()).toEqual([1, 1]);
    await kit.switchOffAndOn();
    expect(pins()).toEqual([0, 0]);
    kit.inputs.pressButton();
    await kit.clock.run(50);
    expect(pins()).toEqual([1, 1]);
  });

  test('send finds a micro:bit, which runs the program again after the power has been off', async () => {
    const kit = new MicrobitKit();
    const { path, stop } = await terminalTo({
      clock: kit.clock,
      open: () => kit.plugCable(),
      pressReset: () => {},
    });
    const files = { 'a.logo': ';; body microbit\ndisplay 7' };
    expect(await katydid(['send', 'a.logo'], files, [{ path, vendorId: '0d28' }])).toEqual(
      refusal(`The board on ${path} has started a.logo and saved it.`, 0),
    );
    await stop();
    await kit.switchOffAndOn();
    await kit.clock.run(100);
    expect(kit.board.matrix.seen()).toBe(readLights(DIGITS[7]));
  });

  test('an error on the board is shown at its place, with the limit of the board', async () => {
    const { path } = await terminalTo(new Kit().chip);
    const files = { 'a.logo': 'to dive\n  dive chirp\nend\ndive' };
    const outcome = await katydid(['send', 'a.logo', '--port', path], files);
    expect(outcome).toEqual(
      refusal('a.logo:2:3: error: `dive` was called inside too many other calls. On a real board', 1),
    );
  });

  test('send does not replace what is on a board that lacks the firmware', async () => {
    const chip = new Chip({ mockBootloader: {} });
    const { path } = await terminalTo(chip);
    expect(await katydid(['send', 'a.logo', '--port', path], CHIRP)).toEqual(
      refusal('Install it with katydid flash'),
    );
    expect(chip.flash.every((byte) => byte === 0xff)).toBe(true);
  });

  test('send works with the released firmware, and tells of the update and the wiring', async () => {
    const { path } = await terminalTo(new Chip({ firmware: RELEASED_FIRMWARE }));
    expect(await katydid(['send', 'a.logo', '--port', path], CHIRP)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/katydid flash updates it.*1 MΩ.*has started a.logo and saved it/s),
    });
  });

  test('send tells of no new wiring for a later firmware', async () => {
    const { path } = await terminalTo(new Chip({ firmware: SECOND_RELEASE_FIRMWARE }));
    expect(await katydid(['send', 'a.logo', '--port', path], CHIRP)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/katydid flash updates it, and keeps its program.\nThe board on/),
    });
  });

  test('send names what the board lacks, at its place, and saves nothing', async () => {
    const chip = new Chip({ firmware: SECOND_RELEASE_FIRMWARE });
    const { path } = await terminalTo(chip);
    const files = { 'a.logo': 'to go\n  setservo 9\nend\nchirp go\nwhen [1] [go]\n;; second go print abs 1' };
    expect(await katydid(['send', 'a.logo', '--port', path], files)).toEqual({
      status: 1,
      stdout: '',
      stderr:
        'The board has an earlier firmware, which works. katydid flash updates it, and keeps its program.\n' +
        "a.logo:5:1: error: The board's firmware is too old for `when`. Update it with katydid flash.\n" +
        "a.logo:2:3: error: The board's firmware is too old for `setservo`. Update it with katydid flash.\n" +
        "a.logo:6:20: error: The board's firmware is too old for `abs`. Update it with katydid flash.\n",
    });
    expect(chip.eeprom.memory.every((byte) => byte === 0xff)).toBe(true);
  });

  test.each([
    ['open', 'Open (SetCommState): Unknown error code 31'],
    ['update', 'Update (SetCommState): Unknown error code 31'],
  ])('a driver that fails at %s is blamed, and not another program or the plug', async (method, message) => {
    const { path } = await terminalTo(new Chip());
    const ports = [{ path, vendorId: '1a86', fault: { method, message } }];
    expect(await katydid(['flash'], {}, ports)).toEqual(refusal('its driver reported a fault'));
  });

  test('the wrong chip is named', async () => {
    const { path } = await terminalTo(new Chip({ mockBootloader: { signature: [0x1e, 0x94, 0x06] } }));
    expect(await katydid(['flash', '--port', path])).toEqual(refusal('its signature is 1e 94 06'));
  });

  test.each([
    [['flash'], 2000],
    [['send', 'a.logo'], 40],
  ])('unplugging during %j is told', async (args, bytes) => {
    const terminal = await terminalTo(new Kit(args[0] === 'flash' ? { mockBootloader: {} } : {}).chip);
    terminal.onBytes = () => terminal.bytesHeard > bytes && terminal.unplug();
    expect(await katydid([...args, '--port', terminal.path], CHIRP)).toEqual(
      refusal('the board was unplugged'),
    );
  });

  test('a port that is in use, missing, not a port, or one of none or several is refused', async () => {
    const { path } = await terminalTo(new Chip());
    const rival = new serialport.SerialPort({ path, baudRate: 9600 });
    await new Promise((resolve) => rival.on('open', resolve));
    onTestFinished(() => void rival.close(() => {}));
    const two = ['one', 'two'].map((name) => ({ path: name, vendorId: '2341' }));
    expect(await katydid(['flash', '--port', path])).toEqual(refusal('it is in use'));
    expect(await katydid(['flash', '--port', 'nowhere'])).toEqual(refusal('there is no such port'));
    expect(await katydid(['flash', '--port', 'a.logo'], CHIRP)).toEqual(refusal('it is not a serial port'));
    expect(await katydid(['flash'], {}, [{ path: 'built-in' }])).toEqual(refusal('no board was found'));
    expect(await katydid(['flash'])).toEqual(refusal('brltty'));
    expect(await katydid(['flash'], {}, two)).toEqual(refusal('could be the board: one, two.'));
  });
});
