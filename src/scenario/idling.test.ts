import { afterEach, expect, test, vi } from 'vitest';
import { Room } from '../cricket/room.ts';
import { prepare } from './prepare.ts';
import { Simulation } from './simulation.ts';
import { traceLine } from './trace.ts';

const SCRIPT = `
;; ports light lightsensor motor tiltsensor
;; at 1 brightness 5
;; at 1.258 brightness 6
;; at 2 ir 4
;; at 2.1 shake
;; at 3 brightness 80
;; for 5`;

afterEach(() => vi.restoreAllMocks());

function outcomeOf(text: string, run: (simulation: Simulation) => void) {
  const { script, load, findings } = prepare({ name: 'program', text: text + SCRIPT });
  if (!load) throw new Error(JSON.stringify(findings));
  const trace: string[] = [];
  const simulation = new Simulation([{ name: 'program', script, load }], {
    event: (event) => trace.push(traceLine(event)),
    finding: ({ problem }) => trace.push(problem.code),
  });
  run(simulation);
  return { trace, instructions: simulation.instructions };
}

const IDLE = [
  'forever [ifelse dark? [setlightcolor 100 / brightness] [lightoff]]',
  'forever [waituntil [dark?] motoron waituntil [not dark?] motoroff]',
  'to watch\nifelse dark? [setlightcolor 40] [lightoff]\nwatch\nend\nwatch',
  'launch [wait 7 storeinbox1 3 wait 9 storeinbox1 0] forever [setlightcolor box1]',
  'launch [forever [storeinbox1 brightness]] forever [setlightcolor box1]',
  'waituntil [newir?] print ir forever [setpower 30 thatway]',
  'when [dark?] [chirp]\nforever [lightoff]',
];
/** Each goes for a long time without an event, or with the same ones, and yet does not stand still. */
const BUSY = [
  'waituntil [timer > 250] chirp',
  'waituntil [(random 0 900) = 0] chirp',
  'repeat 700 [lightoff] chirp',
  'forever [storeinbox1 box1 + 1 if box1 = 700 [chirp]]',
  'array [counts 2]\nforever [aset counts 1 (aget counts 1) + 1 if (aget counts 1) = 700 [chirp]]',
  'to count :n\nif :n = 20000 [chirp]\ncount :n + 1\nend\ncount 0',
  'launch [wait 5 motoron] waituntil [dark?] launch [wait 5 motoron] motoroff forever [reverse]',
  'waituntil [shake?] waituntil [not shake?] chirp',
  'forever [setlightcolor 1 setlightcolor 2]',
];

test.each([...IDLE, ...BUSY])('the trace and the work are those of a run that skips nothing: %s', (text) => {
  const whole = outcomeOf(text, (simulation) => simulation.runToEnd());
  expect(whole.trace).not.toEqual([]);
  expect(outcomeOf(text, (simulation) => simulation.stepWhile(() => true))).toEqual(whole);
  const inPieces = outcomeOf(text, (simulation) => {
    for (const end of [600, 1500, 2999, 5000]) simulation.stepWhile(() => simulation.now < end);
  });
  expect(inPieces).toEqual(whole);
});

test.each(IDLE)('most milliseconds are not run: %s', (text) => {
  const runPresent = vi.spyOn(Room.prototype, 'runPresent');
  const goesOn = vi.fn(() => true);
  outcomeOf(text, (simulation) => simulation.stepWhile(goesOn));
  expect(runPresent.mock.calls.length).toBeLessThan(1500);
  expect(goesOn).toHaveBeenCalledTimes(5000);
});
