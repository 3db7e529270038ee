import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lacksOf } from '../../../src/board/lacks.ts';
import { abilitiesOf, type Hardware } from '../../../src/board/profile.ts';
import { UNO_HARDWARE } from '../../../src/board/uno/hardware.ts';
import { prepare } from '../../../src/scenario/prepare.ts';
import type { Finding, Source } from '../../../src/scenario/script.ts';
import { run } from '../../support/programs.ts';
import { excessOfLoad, traceOnBoard } from './trace.ts';

const FOLDER = join(import.meta.dirname, '../../cases');
/** What only a run can find. An error of any other kind keeps a program from being sent. */
const RUN_TIME = [
  'divide-by-zero',
  'bad-index',
  'no-output',
  'calls-too-deep',
  'missing-device',
  'data-full',
];

function hasAllItNeeds(source: Source, hardware: Hardware) {
  const { load } = prepare(source);
  if (!load || (load.body === 'microbit') !== Boolean(hardware.builtIn)) return false;
  const images = [load.first, load.second].flatMap((stack) => stack?.image ?? []);
  return lacksOf(images, load.first.image.whens ?? [], abilitiesOf(hardware), hardware).every(
    ({ missing }) => missing === 'room',
  );
}

/** The cases that have something to run, with parts and words that a board has. One is refused for its `;;` lines, though its program is sound. */
export const casesFor = (hardware: Hardware, adapt = (text: string) => text) =>
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.logo'))
    .sort()
    .map((name) => ({
      name: name.replaceAll('\\', '/'),
      text: adapt(readFileSync(join(FOLDER, name), 'utf8')),
    }))
    .filter((source) => hasAllItNeeds(source, hardware) && source.name !== 'errors/no-such-cricket.logo');

export const CASES = casesFor(UNO_HARDWARE);

interface Outcome {
  readonly trace: string[];
  readonly troubles: string[];
}

/** All that the board does with each case that does not fit it, given what the simulator did. docs/maintainers/firmware.md says why. */
export const MISFITS: Record<string, (simulator: Outcome) => Outcome | 'too-big'> = {
  // It fails at the inner call, and prints nothing.
  'limits/calls-200.logo': () => ({ trace: [], troubles: ['48 calls-too-deep'] }),
  'limits/cells-4096.logo': () => 'too-big',
  // Its count restarts at power-on, so the second run is whole. That starts at 8.001, and is heard once it is greeted.
  'limits/data-outlasts-power.logo': ({ trace }) => ({
    trace: [
      ...trace.slice(0, 6000),
      ...Array.from({ length: 5999 }, (_, ms) => `${((8002 + ms) / 1000).toFixed(3)} collect 1`),
    ],
    troubles: [],
  }),
};

export const placesOf = (findings: Finding[]) =>
  findings
    .filter(({ problem }) => RUN_TIME.includes(problem.code))
    .map(({ problem, span }) => `${span.start} ${problem.code}`);

/** The trace and the run-time troubles of a program, on the board and in the simulator. */
export async function onBoth(text: string) {
  const { script, load, findings } = prepare({ name: 'program', text });
  if (!load) throw new Error(`This has errors (${findings.map(({ problem }) => problem.code)}):\n${text}`);
  const simulated = run(text);
  const simulator = { trace: simulated.trace, troubles: placesOf(simulated.findings).sort() };
  if (excessOfLoad(load)) return { simulator, board: 'too-big' as const };
  const { trace, findings: troubles, slipped, kit } = await traceOnBoard(script, load);
  return { simulator, board: { trace, troubles: placesOf(troubles).sort() }, slipped, kit };
}
