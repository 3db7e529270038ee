import { MICROBIT_HARDWARE } from '../../../src/board/microbit/hardware.ts';
import { prepare } from '../../../src/scenario/prepare.ts';
import { DEFAULT_DURATION } from '../../../src/scenario/simulation.ts';
import { run } from '../../support/programs.ts';
import { casesFor, placesOf } from '../kit/compare.ts';
import { randomPrograms } from '../kit/random-programs.ts';
import { pinFaults } from './pin-faults.ts';
import { traceOnMicrobit } from './trace.ts';

const QUIET_MS = 2000;

export const asMicrobit = (text: string) =>
  /^;; body microbit$/m.test(text) ? text : `${text}\n;; body microbit\n`;

/** The cases that have something to run when their Cricket is a micro:bit. */
export const CASES = casesFor(MICROBIT_HARDWARE, asMicrobit);

/** The trace and the run-time troubles of a program, on the micro:bit and in the simulator. `faults` are of its pins. */
export async function onBoth(program: string) {
  const text = asMicrobit(program);
  const { script, load, findings } = prepare({ name: 'program', text });
  if (!load) throw new Error(`This has errors (${findings.map(({ problem }) => problem.code)}):\n${text}`);
  const simulated = run(text);
  const simulator = { trace: simulated.trace, troubles: placesOf(simulated.findings).sort(), faults: [] };
  // With no end of its own, a program that only watches would be run for a minute.
  const times = [
    ...simulated.trace.map((line) => 1000 * Number.parseFloat(line)),
    ...(script.inputs ?? []).map(({ time }) => time),
  ];
  const duration = script.duration ?? Math.min(DEFAULT_DURATION, Math.max(0, ...times) + QUIET_MS);
  const {
    trace,
    findings: troubles,
    slipped,
    kit,
    stretches,
  } = await traceOnMicrobit({ ...script, duration }, load);
  // Pins are in real time, which a clock that has slipped no longer tells.
  const faults = slipped > 0 ? [] : pinFaults(kit.board, load.ports, stretches);
  return {
    simulator,
    board: { trace, troubles: placesOf(troubles).sort(), faults },
    slipped,
    kit,
    stretches,
  };
}

type Outcome = Awaited<ReturnType<typeof onBoth>>['simulator'];
/** Puts these in place of the trace's lines from one on. */
const endingWith =
  (first: number, ...lines: string[]) =>
  (simulator: Outcome) => ({ ...simulator, trace: [...simulator.trace.slice(0, first), ...lines] });

/** All that the board does with each case that does not fit it, given what the simulator did. docs/maintainers/firmware.md says why. */
export const MISFITS: Record<string, (simulator: Outcome) => Outcome> = {
  'timing/waituntil.logo': endingWith(2, '0.139 print 3'),
  'scripts/input-with-a-port.logo': endingWith(0, '0.100 print 80', '0.100 print 80'),
  'parts/tilt-and-tip.logo': endingWith(2, ...[-55, 35, -55, 35].map((degrees) => `1.000 print ${degrees}`)),
  'parts/tilt-shake.logo': (simulator) => ({
    ...simulator,
    trace: [...simulator.trace, '3.000 print 1', '3.300 print 0'],
  }),
};

/** Their inputs are moved to when the slow sensors give a reading. After a Reset, a link can't name places or columns. */
export const randomCases = (count: number, seed: number) =>
  randomPrograms(count, seed).map((text, index) => ({
    name: `random ${index}`,
    text: text
      .replace(/(;; at 0\.\d)37/g, (_, start) => `${start}4`)
      .replace(/ button\b/g, ' buttona 1')
      .replace(/;; ports.*/, (line) => line.replace('distance', '-')),
  }));
