import { expect, test } from 'vitest';
import { Kit } from './kit/kit.ts';
import { Probe } from './kit/probe.ts';

/** Each whole pulse since then, in microseconds. */
function pulsesOf(probe: Probe, from = 0) {
  return probe
    .between(from)
    .flatMap(({ time, isHigh }, at, all) =>
      isHigh && all[at + 1] ? { start: time, width: all[at + 1].time - time } : [],
    );
}

const gapsOf = (pulses: { start: number }[]) =>
  pulses.slice(1).map(({ start }, at) => start - pulses[at].start);
const furthestFrom = (wanted: number, all: number[]) =>
  Math.max(...all.map((each) => Math.abs(each - wanted)));
const widthFor = (angle: number) => 600 + 10 * angle;

/** With the beeper, infrared both ways and a flooded line. Every interrupt that a driver has is at work. */
async function keepBusy(kit: Kit, commands: string, rounds: number) {
  await kit.run('forever [note 100 1 chirp beamir 170]', 0, 'second');
  await kit.run(`forever [${commands} print 1]`, 0, 'aside');
  for (let round = 0; round < rounds; round++) {
    kit.inputs.beam(round);
    await kit.clock.until(kit.link.readSensors());
    await kit.clock.run(90);
  }
}

const NEIGHBOURS = [
  [{ b: 'light', c: 'motor', d: 'soundbox' }, 'setlightcolor random 0 100 setpower random 1 99 motoron'],
  [
    { b: 'motor', c: 'motor', d: 'motor' },
    'setpowerb random 1 99 setpowerc 33 setpowerd random 1 99 motoron',
  ],
  [{ b: 'display', c: 'light', d: 'distance' }, 'display random 0 999 setlightcolor random 0 100'],
] as const;

test('a servo gets no pulse until it is set, and then 600 to 2,400 µs every 20 ms, also after Stop', async () => {
  const kit = await Kit.connected({ b: 'servo' });
  const signal = new Probe(kit.chip, 'A1');
  await kit.clock.run(50);
  expect(signal.edges).toEqual([]);
  for (const angle of [0, 1, 45, 90, 179, 180]) {
    await kit.run(`setservo ${angle}`, 5);
    await kit.clock.until(kit.link.stop());
    const from = kit.clock.now();
    await kit.clock.run(65);
    const pulses = pulsesOf(signal, from);
    expect(pulses.length).toBeGreaterThanOrEqual(3);
    expect(
      furthestFrom(
        widthFor(angle),
        pulses.map(({ width }) => width),
      ),
    ).toBeLessThan(1);
    expect(furthestFrom(20_000, gapsOf(pulses))).toBeLessThan(20);
  }
});

test('four servos each keep their own angle, and one that is unplugged gets no short pulse', async () => {
  const kit = await Kit.connected({ a: 'servo', b: 'servo', c: 'servo', d: 'servo' });
  const signals = ['A0', 'A1', 'A2', 'A3'].map((pin) => new Probe(kit.chip, pin));
  await kit.run('setservoa 180 setservob 0 setservoc 180 setservod 77', 60);
  await kit.clock.until(() => signals[0].isHigh);
  await kit.plug({ b: 'servo', c: 'servo', d: 'servo' });
  const unplugged = kit.clock.now();
  await kit.clock.run(60);
  for (const [port, angle] of [180, 0, 180, 77].entries()) {
    const widths = pulsesOf(signals[port]).map(({ width }) => width);
    expect(widths.length).toBeGreaterThan(2);
    expect(furthestFrom(widthFor(angle), widths)).toBeLessThan(1);
  }
  expect(signals[0].between(unplugged)).toEqual([]);

  await kit.plug({ a: 'servo' });
  await kit.run('setservo 180', 5);
  expect(kit.heard('servo').filter(({ port }) => port === 'a')).toHaveLength(2);
});

test.each(NEIGHBOURS)('a servo does not jitter beside %o', async (ports, commands) => {
  const kit = await Kit.connected({ a: 'servo', ...ports });
  const signal = new Probe(kit.chip, 'A0');
  await kit.run('forever [setservo random 0 180]', 0);
  await keepBusy(kit, commands, 12);
  const pulses = pulsesOf(signal);
  expect(pulses.length).toBeGreaterThan(50);
  expect(
    furthestFrom(
      0,
      pulses.map(({ width }) => width - Math.round(width / 10) * 10),
    ),
  ).toBeLessThan(1);
  expect(furthestFrom(20_000, gapsOf(pulses))).toBeLessThan(80);
  expect(kit.chip.overruns).toBe(0);
});

test('a distance sensor is triggered for over 10 µs every 60 ms, and reads 58 µs as a centimetre', async () => {
  const kit = await Kit.connected({ c: 'distance' });
  const trigger = new Probe(kit.chip, 'A2');
  for (const centimetres of [2, 10.4, 10.6, 57, 99, 100, 101, 400, undefined, 30]) {
    kit.inputs.sonars[2].centimetres = centimetres;
    await kit.clock.run(70);
    await kit.run('print distance', 5);
  }
  expect(kit.printed).toEqual([2, 10, 11, 57, 99, 100, 100, 100, 100, 30]);
  expect(kit.heard('readings').at(-1).readings).toEqual({ c: 30 });
  const pulses = pulsesOf(trigger);
  expect(
    furthestFrom(
      13,
      pulses.map(({ width }) => width),
    ),
  ).toBeLessThan(3);
  expect(furthestFrom(60_000, gapsOf(pulses))).toBeLessThan(20);
});

test.each([
  ['loses its wire', { isWired: false }],
  // The fall at the end of this comes 2 ms after a later trigger.
  ['holds Echo high for long when nothing answers', { centimetres: undefined, timeout: 181_500 }],
])('a distance sensor that %s reads 100', async (_, trouble) => {
  const kit = await Kit.connected({ a: 'distance' });
  kit.inputs.sonars[0].centimetres = 20;
  await kit.clock.run(130);
  Object.assign(kit.inputs.sonars[0], trouble);
  await kit.clock.run(500);
  expect(
    kit
      .heard('readings')
      .map(({ readings }) => readings.a)
      .slice(-3),
  ).toEqual([100, 20, 100]);
});

test('distance sensors take turns, so that none hears the ping of another', async () => {
  const kit = await Kit.connected({ a: 'distance', d: 'distance' });
  const triggers = ['A0', 'A3'].map((pin) => new Probe(kit.chip, pin));
  kit.inputs.sonars[0].centimetres = 15;
  kit.inputs.sonars[3].centimetres = 80;
  await kit.clock.run(300);
  expect(await kit.clock.until(kit.link.readSensors())).toEqual({ a: 15, d: 80 });
  const pings = triggers.flatMap((probe) => pulsesOf(probe)).sort((one, other) => one.start - other.start);
  expect(furthestFrom(60_000, gapsOf(pings))).toBeLessThan(20);
});

test.each([
  ...NEIGHBOURS.slice(0, 2),
  [{ b: 'servo', c: 'light', d: 'servo' }, 'setservo random 0 180 setlightcolor random 0 100'] as const,
])('a distance holds steady beside %o', async (ports, commands) => {
  const kit = await Kit.connected({ a: 'distance', ...ports });
  kit.inputs.sonars[0].centimetres = 42;
  await kit.clock.run(130);
  kit.events.length = 0;
  await keepBusy(kit, commands, 12);
  expect(kit.heard('readings')).toEqual([]);
  expect(await kit.clock.until(kit.link.readSensors())).toEqual({ a: 42 });
});
