import type { Invention } from '../invention/invention.ts';
import type { Kit } from '../language/body.ts';
import { writePorts } from '../language/kit.ts';
import { keyOf } from '../language/spelling.ts';
import { writeInvention } from './invention-lines.ts';
import { withName } from './line-pattern.ts';
import { forScript } from './own-text.ts';
import type { Check, Input, LengthRange } from './script.ts';
import { writeStimulus } from './script-lines.ts';
import type { TouchChange } from './touches.ts';
import { formatTime, type TraceEvent, traceLine } from './trace.ts';

export interface PlayedInput {
  readonly time: number;
  readonly cricket?: string;
  readonly stimulus: Input;
}

/** A run from power-on that someone played and that was recorded. Its Crickets go by their `labelsFor`. */
export interface RecordedRun {
  readonly seed: number;
  readonly duration: number;
  readonly tables: readonly (Kit & { readonly cricket?: string })[];
  readonly inputs: readonly PlayedInput[];
  readonly outputs: readonly TraceEvent[];
  /** A test that has it runs each pupil's program in it. One without uses the pupil's own. */
  readonly invention?: Invention;
  readonly touches?: readonly TouchChange[];
}

/** No sign that a `;;` line gives a meaning to, and no first word that a `check` would take for a time, a `no` or a `for`. */
const WRITABLE_NAME = /^(?!no |for )\p{L}[\p{L}\p{M}\p{N}_-]*(?: [\p{L}\p{M}\p{N}_-]+)*$/u;

/** What a scenario calls each Cricket. One alone needs no name, and one whose name cannot be written is numbered. */
export function labelsFor(names: readonly string[]): (string | undefined)[] {
  const keys = names.map(keyOf);
  return names.map((name, index) => {
    if (names.length === 1) return undefined;
    const isUsable =
      WRITABLE_NAME.test(name) && WRITABLE_NAME.test(keyOf(name)) && keys.indexOf(keyOf(name)) === index;
    return isUsable ? name : `#${index + 1}`;
  });
}

function timesOf({ least, most }: LengthRange): number[] {
  return most === undefined ? [least] : [least, most];
}

export function checkLine(check: Check): string {
  if (check.kind === 'state') return `check ${formatTime(check.time)} ${check.words}`;
  const how =
    check.kind === 'spell'
      ? ['for', ...timesOf(check.lasts).map(formatTime), ...(check.isOnce ? ['once'] : [])]
      : [];
  const times = [check.from, check.to].map(formatTime);
  return ['check', ...times, ...(check.kind === 'none' ? ['no'] : how), check.words].join(' ');
}

function scenarioText(
  { seed, tables, inputs, invention }: RecordedRun,
  duration: number,
  patterns: readonly string[],
): string {
  return [
    // The line is for all. In a mixed room each Cricket keeps the body that its project gives it.
    ...(tables.every(({ body }) => body === 'microbit') ? ['body microbit'] : []),
    ...tables.map(({ cricket, ports }) => `ports ${withName(cricket, writePorts(ports))}`),
    `seed ${seed}`,
    `for ${formatTime(duration)}`,
    ...inputs.map(
      ({ time, cricket, stimulus }) => `at ${formatTime(time)} ${withName(cricket, writeStimulus(stimulus))}`,
    ),
    ...patterns,
    ...(invention ? [`invention ${writeInvention(invention)}`] : []),
  ]
    .map((line) => `;; ${line}\n`)
    .join('');
}

/** A scenario that only the very same trace passes. */
export function exactScenario(run: RecordedRun): string {
  const lines = run.outputs.map((event) => `expect ${forScript(traceLine(event))}`);
  return scenarioText(run, run.duration, lines);
}

/** A scenario that plays the same inputs and asks only for these checks. Each remark stands beside its line. */
export function checkedScenario(
  run: RecordedRun,
  checks: readonly { check: Check; remark: string }[],
): string {
  const end = checks.reduce(
    (latest, { check }) => Math.max(latest, check.kind === 'state' ? 0 : check.to + 1),
    run.duration,
  );
  const lines = checks.map(({ check, remark }) => `${forScript(checkLine(check))} ; ${remark}`);
  return scenarioText(run, end, lines);
}
