import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Image } from '../src/compiler/image.ts';
import type { Stimulus } from '../src/cricket/cricket.ts';
import { isOutput } from '../src/cricket/events.ts';
import { Room } from '../src/cricket/room.ts';
import { Stepper } from '../src/cricket/stepper.ts';
import { Pacer } from '../src/editor/runtime/pacer.ts';
import { prepare } from '../src/scenario/prepare.ts';
import { traceLine } from '../src/scenario/trace.ts';
import { FUZZING, validProgram } from './support/arbitraries.ts';

const FRAME = 16;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (draw: () => void) => setTimeout(draw, FRAME));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Crickets with their stacks started, and no time gone by. */
function roomOf(texts: string[], inputs: [number, Stimulus][] = []) {
  const room = new Room();
  const trace: string[] = [];
  const words = new Map<Image, Map<number, string>>();
  texts.forEach((text, index) => {
    const { load, findings } = prepare({
      name: 'test',
      text: `${text}\n;; ports light motor soundbox touch`,
    });
    if (!load) throw new Error(JSON.stringify(findings));
    const cricket = room.addCricket(() => 7 + index);
    cricket.plug(load.ports);
    cricket.listen((event) => isOutput(event) && trace.push(traceLine({ ...event, cricket: String(index) })));
    for (const wand of ['first', 'second'] as const) {
      const compiled = load[wand];
      if (!compiled) continue;
      cricket.start(wand, compiled.image);
      words.set(compiled.image, new Map([...compiled.blockStarts].map(([at, { site }]) => [at, site.word])));
    }
    for (const [time, stimulus] of inputs) room.schedule(time, cricket, stimulus);
  });
  return { room, trace, wordAt: (image: Image, address: number) => words.get(image)?.get(address) };
}

/** Each block that stepping stops before, with the time. */
function stops(text: string, inputs: [number, Stimulus][] = []): string[] {
  const { room, wordAt } = roomOf([text], inputs);
  const stepper = new Stepper(({ image }, address) => wordAt(image, address) !== undefined);
  const seen: string[] = [];
  while (seen.length < 12 && !room.runUntil(5000, stepper.gate)) {
    const { held } = stepper;
    seen.push(`${room.now} ${held && wordAt(held.image, held.address)}`);
    stepper.release();
  }
  return seen;
}

test('a step is one block, before its inputs are worked out, and goes into named stacks', () => {
  const text =
    'to twice :n let [m :n * 2] output :m end repeat 2 [storeinbox1 twice 3] if false [spacer] chirp';
  expect(stops(text)).toEqual([
    ...['0 repeat', '0 storeinbox1', '0 let', '0 output'],
    ...['1 storeinbox1', '1 let', '1 output'],
    ...['2 if', '2 chirp'],
  ]);
});

test('a melody, a waituntil and a motoronfor are one step each, however long they take', () => {
  const press: Stimulus = { type: 'sensor', sensor: 'touch', reading: 1 };
  expect(stops('melody tune [c5 d5 e5] tune waituntil [touch?] motoronfor 2 chirp', [[900, press]])).toEqual([
    '0 tune',
    '750 waituntil',
    '900 motoronfor',
    '1100 chirp',
  ]);
});

test('steps go to and fro between the two stacks, in the order that they run', () => {
  expect(stops('wait 2 print 1\n;; second wait 1 print 2')).toEqual([
    '0 wait',
    '0 wait',
    '100 print',
    '200 print',
  ]);
});

const END = 330;
const SECOND_STACKS = [
  'forever [print random 0 999 storeinbox1 box1 + 1 wait 1]',
  'forever [beamir random 0 255 print ir]',
  'forever [waituntil [touch?] print timer setx x + 1 waituntil [not touch?]]',
  'forever [if newir? [print ir] print x]',
];
const aCricket = fc
  .tuple(validProgram, fc.constantFrom(...SECOND_STACKS))
  .map(([first, second]) => `${first}\n;; second ${second}`);
const anInput = fc.tuple(
  fc.nat(END),
  fc.oneof(
    fc.nat(1).map((reading): Stimulus => ({ type: 'sensor', sensor: 'touch', reading })),
    fc.constantFrom<Stimulus>({ type: 'button' }, { type: 'infrared', value: 9 }),
  ),
);

test('stepped, slowed, fast-forwarded and free runs give the same trace', () => {
  let holds = 0;
  let lines = 0;
  fc.assert(
    fc.property(
      fc.array(aCricket, { minLength: 1, maxLength: 3 }),
      fc.array(anInput, { maxLength: 4 }),
      fc.array(fc.constantFrom(0.25, 1, 4, 30), { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 1, max: 5 }),
      (texts, inputs, speeds, every) => {
        const free = roomOf(texts, inputs);
        free.room.runUntil(END);

        const { room, trace, wordAt } = roomOf(texts, inputs);
        const pacer = new Pacer(room);
        let blocks = 0;
        const stepper = new Stepper(
          ({ image }, address) =>
            room.now < END && wordAt(image, address) !== undefined && blocks++ % every === 0,
        );
        pacer.brake = { gate: stepper.gate, onHeld: () => holds++, isStepwise: true };
        for (let turn = 0; room.now < END; turn++) {
          pacer.setSpeed(speeds[turn % speeds.length]);
          if (turn % 7 === 0) pacer.halt();
          // Whatever a child does to the page while it is paused, such as plugging nothing in, comes through here.
          pacer.change(() => {});
          vi.advanceTimersByTime(FRAME);
          stepper.release();
          pacer.resume();
          vi.advanceTimersByTime(FRAME);
        }
        pacer.halt();
        lines += free.trace.length;
        expect(trace.filter((line) => Number.parseFloat(line) < END / 1000)).toEqual(free.trace);
      },
    ),
    { ...FUZZING, numRuns: Math.ceil(FUZZING.numRuns / 4) },
  );
  expect(Math.min(holds, lines)).toBeGreaterThan(1000);
});

test.each([
  [0.25, 240],
  [4, 3840],
])('at speed %d, 960 ms of real time are %d ms of the room’s', (speed, expected) => {
  const { room } = roomOf(['forever []']);
  const pacer = new Pacer(room);
  pacer.setSpeed(speed);
  vi.advanceTimersByTime(960);
  expect(room.now).toBe(expected);
  pacer.halt();
  vi.advanceTimersByTime(960);
  expect([room.now, vi.getTimerCount()]).toEqual([expected, 0]);
});
