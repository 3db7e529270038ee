// The shipped firmware on the emulated board. All times are the board's, so every computer gives the same figures.
import { prepare } from '../src/scenario/prepare.ts';
import { cStackOf } from '../test/board/kit/c-stack.ts';
import { Kit } from '../test/board/kit/kit.ts';
import { Probe } from '../test/board/kit/probe.ts';
import { PROGRAM_BYTES, padded } from '../test/board/kit/sizes.ts';

const TARGET_MS = 100;
const FLOOD = 'forever [print 1 print 2 print 3]';

const show = (what: string, figure: number, unit: string): void =>
  console.log(`${what.padEnd(52)} ${figure.toFixed(unit === 'ms' ? 1 : 0).padStart(7)} ${unit}`);

async function msFor(kit: Kit, work: () => Promise<unknown>): Promise<number> {
  const start = kit.clock.now();
  await work();
  return kit.clock.now() - start;
}

const OTHERS = { idle: '', flooding: FLOOD, computing: `forever [${'setbox1 random 1 timer '.repeat(20)}]` };
for (const [state, other] of Object.entries(OTHERS)) {
  const kit = await Kit.connected({ a: 'motor' });
  const motor = new Probe(kit.chip, 'A0');
  if (other) await kit.run(other, 300, 'second');
  const ms = await msFor(kit, async () => {
    await kit.send(padded('motoron', 500));
    await kit.clock.until(() => motor.isHigh);
  });
  show(`Sending 500 bytes to a motor turning, ${state}`, ms, 'ms');
  if (ms >= TARGET_MS) process.exitCode = 1;
  show(`Stop to its reply, ${state}`, await msFor(kit, () => kit.clock.until(kit.link.stop())), 'ms');
}

const saver = await Kit.connected();
for (const [what, last] of [
  [`Saving ${PROGRAM_BYTES} new bytes`, 1],
  ['Saving them again with one number changed', 2],
] as const) {
  await saver.send(padded(`print ${last}`, PROGRAM_BYTES));
  show(what, await msFor(saver, () => saver.saved()), 'ms');
}

/** Each runs so many instructions between its two prints. */
const LOOPS = [
  ['Arithmetic', `print 0 repeat 200 [${'setbox1 box1 + 1 '.repeat(100)}] print 1`, 200 * 402],
  ['Calls', 'to down :n if :n > 0 [down :n - 1] end print 0 down 9600 print 1', 9600 * 8],
  [
    'Devices',
    `print 0 repeat 200 [${'setlightcolor box1 if touch? [chirp] '.repeat(60)}] print 1`,
    200 * 242,
  ],
] as const;
for (const [what, text, instructions] of LOOPS) {
  const kit = await Kit.connected({ a: 'light', b: 'touch' });
  await kit.send(text);
  await kit.clock.until(() => kit.printed.length > 0);
  const ms = await msFor(kit, () => kit.clock.until(() => kit.printed.length > 1));
  show(what, instructions / ms, 'instructions a millisecond');
}

const watcher = await Kit.connected({ a: 'touch', b: 'lightsensor', c: 'distance', d: 'servo' });
const CONDITIONS = ['touch?', 'brightness < 10', 'distance < 20', 'timer < 0'];
const whens = [...CONDITIONS, ...CONDITIONS].map((condition) => `when [${condition}] [chirp]`);
const { load } = prepare({ name: 'whens', text: `${whens.join('\n')}\nsetservo 90` });
if (load) await watcher.clock.until(watcher.link.send('first', load.first.image));
const asleep = watcher.chip.cyclesAsleep;
await watcher.clock.run(1000);
show(
  'Eight `when` stacks watching',
  100 - (watcher.chip.cyclesAsleep - asleep) / 160_000,
  '% of the processor',
);

const diver = await Kit.connected();
await diver.run('to dive :n setbox1 :n output 1 + dive :n + 1 end print dive 1', 20);
await diver.run('print box1', 20);
show('Calls with one input and one value waiting', diver.printed[0] ?? 0, 'deep');

const busy = await Kit.connected({ a: 'light', b: 'display', c: 'motor', d: 'soundbox' });
await busy.run(
  'setpower 60 motoron launch [forever [note 100 1 playsound 8 beamir 1]] forever [setlightcolor random 0 100 display timer]',
  0,
);
for (let round = 0; round < 40; round++) {
  busy.inputs.beam(round);
  await busy.run('to deep :n output 1 + deep :n end print deep 1', 100, 'aside');
}
const { used, free } = cStackOf(busy.chip);
show('C stack with every driver busy', used, `bytes, and ${free} never reached`);
