import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepare } from '../../../src/scenario/prepare.ts';
import type { Finding } from '../../../src/scenario/script.ts';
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

/** The cases that have something to run. One is refused for its `;;` lines, though its program is sound. */
export const CASES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.logo'))
  .sort()
  .map((name) => ({ name: name.replaceAll('\\', '/'), text: readFileSync(join(FOLDER, name), 'utf8') }))
  .filter((source) => prepare(source).load && source.name !== 'errors/no-such-cricket.logo');

/** docs/protocol.md gives the reasons. */
export const MISFITS = ['limits/calls-200.logo', 'limits/cells-4096.logo', 'limits/data-outlasts-power.logo'];

const placesOf = (findings: Finding[]) =>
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
