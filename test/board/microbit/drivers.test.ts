import { expect, test } from 'vitest';
import { readHex } from '../../../src/board/hex.ts';
import { hexFile } from '../../../src/board/microbit/hex-file.ts';
import { isV1, MICROBIT } from '../../../src/board/microbit/profile.ts';
import { EMPTY_PORTS } from '../../../src/language/kit.ts';
import { hertzOfPitch } from '../../../src/language/pitch.ts';
import { IN_FONT } from '../../../src/parts/screen/lights.ts';
import { scrollerOf } from '../../../src/parts/screen/scroll.ts';
import { SOUND_NAMES, soundTime } from '../../../src/parts/soundbox/sounds.ts';
import { MODELS } from '../../../src/synth/sounds/index.ts';
import { Voice } from '../../../src/synth/voice.ts';
import { imageOf } from '../../support/programs.ts';
import { ohmsFor } from './board.ts';
import { onBoth } from './compare.ts';
import { MicrobitKit, START_MS } from './kit.ts';
import { pixelColors, SPEAKER_HERTZ, servoPulses, speakerSamples, speakerTimes, strengthAt } from './pins.ts';

const builtIn = (kit: MicrobitKit) => kit.heard('built-in').at(-1).readings;

test('it greets as a micro:bit with the firmware that is shipped', async () => {
  const { link } = await MicrobitKit.connected();
  expect(link.board).toMatchObject({ profile: MICROBIT, abilities: { limits: MICROBIT.limits } });
  expect(link.isOutdated).toBe(false);
});

test('the hex is one that the USB chip takes, and leaves a chip open to the next', async () => {
  const image = readHex(hexFile({ first: imageOf('chirp'), ports: EMPTY_PORTS }));
  const [stack, ...handlers] = new Uint32Array(image.buffer, 0, 7);
  // Within the RAM and the flash of a V1 too. Nothing is for the UICR, which `readHex` would have refused.
  expect(stack).toBeLessThanOrEqual(0x2000_4000);
  expect(image.length).toBeLessThan(0x4_0000);
  expect(handlers.every((handler) => handler % 2 === 1 && handler < image.length)).toBe(true);
  for (const revision of [0, 1]) {
    const { board, clock } = new MicrobitKit({ revision });
    await clock.run(0.01);
    expect(board.chip.crystal.canBeFlashed).toBe(true);
  }
});

test('a V1 says that it will not do, on its lights and to the computer', async () => {
  const kit = new MicrobitKit({ isV1: true, hex: hexFile({ first: imageOf('chirp'), ports: EMPTY_PORTS }) });
  expect(isV1(await kit.clock.until(kit.attach().greet()))).toBe(true);
  const scroller = scrollerOf('Needs micro:bit V2');
  const frames = [...new Set(Array.from({ length: 650 }, (_, ms) => scroller(ms)))];
  const seen = new Set<number>();
  while (kit.clock.now() < 800) {
    await kit.clock.run(40);
    seen.add(kit.board.matrix.seen());
  }
  expect(frames.length).toBe(5);
  expect([...seen]).toEqual(expect.arrayContaining(frames));
});

test('the computer gets live readings of all that is built in, also below zero', async () => {
  const kit = await MicrobitKit.connected({ b: 'thermometer' });
  Object.assign(kit.board, { brightness: 83, loudness: 40, celsius: -7.25 }).buttons[1] = true;
  Object.assign(kit.board.accelerometer, { tilt: -35, tip: 20 });
  await kit.clock.run(160);
  expect(builtIn(kit)).toEqual({
    brightness: 83,
    loudness: 40,
    temperature: -7,
    tilt: -35,
    tip: 20,
    shake: 0,
    buttona: 0,
    buttonb: 1,
  });
  expect(await kit.clock.until(kit.link.readSensors())).toEqual({ b: -7 });
});

test('each sensor gives every part of its range', async () => {
  const kit = await MicrobitKit.connected({ c: 'resistance', d: 'resistance' });
  await kit.clock.run(80);
  for (const level of [0, 1, 15, 16, 50, 99, 100]) {
    const [tilt, celsius] = [Math.round(level * 1.8) - 90, level - 30];
    Object.assign(kit.board, { brightness: level, loudness: level, celsius }).ohms.fill(ohmsFor(level));
    kit.board.accelerometer.tilt = tilt;
    await kit.clock.run(45);
    // Pin 16 has no converter.
    expect(await kit.clock.until(kit.link.readSensors())).toEqual({ c: level, d: level > 50 ? 100 : 0 });
    expect(builtIn(kit)).toMatchObject({
      brightness: level,
      loudness: level,
      tilt,
      temperature: Math.min(60, Math.max(-20, celsius)),
    });
  }
});

test('putting the board down is no shake, and a jolt does not move tilt', async () => {
  const kit = await MicrobitKit.connected();
  await kit.run('forever [if shake? or (tilt <> 0) [print 1]]', 0);
  for (let bumps = 0; bumps < 3; bumps++) {
    kit.board.accelerometer.jolt = 2;
    await kit.clock.run(30);
    kit.board.accelerometer.jolt = 0;
    await kit.clock.run(450);
  }
  expect(kit.printed).toEqual([]);
});

test('tilt works after a reset that left the bus held, and after the sensor has not answered for a while', async () => {
  const kit = new MicrobitKit();
  const { accelerometer } = kit.board;
  Object.assign(accelerometer, { stuckFor: 7, tilt: 10 });
  await kit.connect();
  await kit.clock.run(10);
  expect(builtIn(kit).tilt).toBe(10);
  Object.assign(accelerometer, { isThere: false, tilt: 20 }).losePower();
  await kit.clock.run(50);
  accelerometer.isThere = true;
  await kit.clock.run(80);
  expect(builtIn(kit).tilt).toBe(20);
});

test('a button that bounces is pressed once', async () => {
  const kit = await MicrobitKit.connected();
  await kit.run('forever [waituntil [buttona?] print 1 waituntil [not buttona?]]', 10);
  for (let bounce = 0; bounce < 9; bounce++) {
    kit.board.buttons[0] = bounce % 2 === 0;
    await kit.clock.run(1);
  }
  await kit.clock.run(60);
  expect(kit.printed).toEqual([1]);
  expect(builtIn(kit).buttona).toBe(1);
});

test('on batteries the microphone is off, unless the program listens; and then its first reading is true', async () => {
  for (const [text, isOn] of [
    ['setservo 1', false],
    ['setservo loudness', true],
  ] as const) {
    const { board, clock } = new MicrobitKit({
      hex: hexFile({ first: imageOf(text), ports: { ...EMPTY_PORTS, a: 'servo' } }),
    });
    board.loudness = 30;
    await clock.run(START_MS + 60);
    expect([board.isMicrophoneOn, servoPulses(board, 0).at(-1).value]).toEqual([isOn, isOn ? 900 : 610]);
  }
});

test('a part that is taken off is left dark and still, while the other servo keeps its whole pulses', async () => {
  const kit = await MicrobitKit.connected({ a: 'light', b: 'motor', d: 'servo' });
  await kit.run('setlightcolor 50 motoron setservo 180', 60);
  await kit.plug({ a: 'touch', b: 'resistance', d: 'servo' });
  const unplugged = kit.clock.now();
  await kit.clock.run(300);
  expect(pixelColors(kit.board, 0).at(-1).value).toBe('0,0,0');
  expect(servoPulses(kit.board, 1).at(-1).time).toBeLessThan(unplugged + 1);
  expect(
    servoPulses(kit.board, 3).filter(({ time, value }) => time > unplugged && value === 2400).length,
  ).toBeGreaterThan(12);
});

test("a part that takes an output's port has the pin to itself at once", async () => {
  const kit = await MicrobitKit.connected({ a: 'light', b: 'servo', c: 'motor' });
  await kit.clock.run(30);
  await kit.plug({ a: 'touch', b: 'servo', c: 'motor' });
  expect(await kit.clock.until(kit.link.readSensors())).toEqual({ a: 0 });
  await kit.plug({ a: 'touch', b: 'light', c: 'resistance' });
  expect(await kit.clock.until(kit.link.readSensors())).toEqual({ a: 0, c: 100 });
  expect(pixelColors(kit.board, 1).map(({ value }) => value)).toContain('0,0,0');
});

test('a message of many reports scrolls as on the page, in accents, Greek, Cyrillic and a box', async () => {
  const says = 'ëΩЖ♥“😀'.repeat(6);
  expect([...says].filter((character) => !IN_FONT.test(character)).length).toBe(6);
  const { simulator, board } = await onBoth(`message hello [${says}]\nhello\n;; for 3.6`);
  expect(board).toEqual(simulator);
});

test('a number that keeps changing is scrolled whole, and Stop leaves it', async () => {
  const { simulator, board } = await onBoth(
    'repeat 14 [display timer + 10 wait 1] stopall\n;; at 3 buttona 0\n;; for 3',
  );
  expect(board).toEqual(simulator);
});

const BANDS = [300, 450, 700, 1000, 1500, 2200, 3200, 4400];

/** How loud each band is in each 25 ms of the first quarter second. */
function sketchOf(samples: Float32Array): number[] {
  const slice = SPEAKER_HERTZ / 200;
  const sketch = Array.from({ length: 10 }, (_, step) =>
    BANDS.map((hertz) =>
      Math.hypot(
        ...[0, 1, 2, 3, 4].map((part) =>
          strengthAt(samples.subarray((step * 5 + part) * slice).subarray(0, slice), hertz),
        ),
      ),
    ),
  ).flat();
  return sketch.map((level) => level / Math.hypot(...sketch));
}

test('each of the 24 sounds is more like its own on the page than like any other', async () => {
  const originals = SOUND_NAMES.map((model, place) => {
    const samples = new Float32Array(SPEAKER_HERTZ / 4);
    new Voice({ model, pitch: MODELS[model].pitch, ms: soundTime(place + 1), gain: 1 }, SPEAKER_HERTZ).read(
      samples,
    );
    return sketchOf(samples);
  });
  const kit = await MicrobitKit.connected();
  for (const [place, name] of SOUND_NAMES.entries()) {
    const before = speakerTimes(kit.board).length;
    await kit.run(`playsound ${place + 1}`, 260);
    await kit.clock.until(kit.link.stop());
    await kit.clock.run(30);
    const start = speakerTimes(kit.board)[before];
    const heard = sketchOf(speakerSamples(kit.board, start, start + 250));
    const likeness = originals.map((original) =>
      original.reduce((sum, level, at) => sum + level * heard[at], 0),
    );
    expect(SOUND_NAMES[likeness.indexOf(Math.max(...likeness))]).toBe(name);
  }
});

test('held notes are in tune within ten cents, volume scales them, and two stacks sound together', async () => {
  const kit = await MicrobitKit.connected();
  const listen = async () => {
    await kit.clock.run(620);
    return speakerSamples(kit.board, kit.clock.now() - 420, kit.clock.now() - 20);
  };
  for (const [instrument, pitch] of [
    [0, 50],
    [0, 86],
    [2, 40],
    [2, 74],
  ]) {
    await kit.run(`setinstrument ${instrument} note ${pitch} 9`, 0);
    const samples = await listen();
    const [flat, right, sharp] = [-0.2, 0, 0.2].map((off) => strengthAt(samples, hertzOfPitch(pitch + off)));
    expect(right, `${instrument} ${pitch}`).toBeGreaterThan(Math.max(flat, sharp));
  }
  await kit.run('setvolume 70 note 57 30', 0);
  await kit.run('setvolume 35 note 61 30', 0, 'second');
  const chord = await listen();
  expect(strengthAt(chord, hertzOfPitch(61)) / strengthAt(chord, hertzOfPitch(57))).toBeCloseTo(
    0.5 ** (1 / 0.6),
    1,
  );
});

test('Stop gets through a flood of reports within 40 ms', async () => {
  const kit = await MicrobitKit.connected();
  await kit.run(`forever [${'print 1 '.repeat(50)}]`, 100);
  const asked = kit.clock.now();
  expect(await kit.clock.until(kit.link.stop())).toBe('delivered');
  expect(kit.clock.now() - asked).toBeLessThan(40);
});
