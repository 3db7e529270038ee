import { DEVICE_KINDS, PORTS, type Ports } from '../language/kit.ts';
import { nearest } from '../language/nearest.ts';
import type { Problem } from '../language/problems.ts';
import { Lines } from '../language/span.ts';
import { keyOf, plainSigns } from '../language/spelling.ts';
import { asTime } from './fields.ts';
import { DEVICE_OF } from './fitting.ts';
import { readScenario, type Scenario } from './scenario.ts';
import { type Check, type Finding, readScript, type Source, scriptLinesIn } from './script.ts';
import { INPUTS, LINE_READERS, TRACE_WORDS } from './script-lines.ts';
import { DEFAULT_DURATION } from './simulation.ts';
import { type Wish, wishOf } from './wish.ts';

const NUMBER = /^(?:0|-?[1-9]\d*)$/;
const PERCENT = /^(?:[1-9]?\d|100)$/;

/** What can follow the port in each kind of trace line. */
const SHAPES: Readonly<Record<string, readonly (readonly (string | RegExp)[])[]>> = {
  light: [['off'], ['color', NUMBER, 'power', PERCENT]],
  motor: [[/^(?:off|brake|coast)$/], [/^(?:thisway|thatway)$/, 'power', PERCENT]],
  display: [['off'], [NUMBER]],
  note: [['pitch', NUMBER, 'ms', NUMBER, 'instrument', NUMBER, 'volume', PERCENT]],
  sound: [[NUMBER, 'volume', PERCENT]],
  chirp: [[]],
  erasedata: [[]],
};

/** Warnings about the lines of a test that can be read, but cannot do what their writer meant. */
export function doubtsAbout(source: Source, kind: 'scenario' | 'program'): Finding[] {
  const { scenario } = readScenario(source);
  const ofChecks = scriptLinesIn(source).flatMap((line): Finding[] => {
    const check = readScript([line]).script.checks?.[0];
    const problem = check && scenario && doubtAbout(check, scenario);
    return problem ? [{ source, span: line.span, problem }] : [];
  });
  return [...skippedLines(source, kind), ...ofChecks].sort((a, b) => a.span.start - b.span.start);
}

function doubtAbout(check: Check, scenario: Scenario): Problem | undefined {
  const wish = wishOf(check.words);
  // Before its first event, anything is `off`.
  const asksForNone = check.kind === 'state' && wish.details.join(' ') === 'off';
  if (!asksForNone && !canBeTraced(wish)) return { code: 'check-matches-nothing', word: wish.words };
  const { duration = DEFAULT_DURATION } = scenario.script;
  if (check.kind === 'state' ? check.time > duration : check.from >= duration)
    return { code: 'check-after-end' };

  const { type, port } = wish;
  const device = DEVICE_OF[type];
  const ports = portsFor(wish, scenario);
  if (!device || !ports || port === 'beeper' || (type === 'note' && !port)) return undefined;
  const isThere = (port ? [port] : PORTS).some((each) => ports[each] === device);
  return isThere ? undefined : { code: 'check-without-device', device, port };
}

/** Absent if they depend on the pupil's work. */
function portsFor({ cricket }: Wish, { script, parts }: Scenario): Ports | undefined {
  if (cricket !== undefined) return parts.get(cricket)?.ports ?? script.ports;
  return [...parts.values()].some(({ ports }) => ports) ? undefined : script.ports;
}

function canBeTraced({ type, port, details }: Wish): boolean {
  if (port && (port === 'beeper' ? type !== 'note' : !DEVICE_OF[type])) return false;
  const fits = (wanted: string | RegExp | undefined, word: string): boolean =>
    wanted instanceof RegExp ? wanted.test(word) : wanted === word;
  return (SHAPES[type] ?? [[NUMBER]]).some((shape) => details.every((word, at) => fits(shape[at], word)));
}

/** Lines that look like instructions, but are misspelt or, in a scenario, lack their `;;`. */
function skippedLines(source: Source, kind: 'scenario' | 'program'): Finding[] {
  return new Lines(source.text).all.flatMap((span): Finding[] => {
    const line = plainSigns(source.text.slice(span.start, span.end));
    const [, marks, rest = ''] = /^\s*(;;)?([^;]*)/.exec(line) ?? [];
    const [first = '', ...others] = rest.trim().split(/\s+/).map(keyOf);
    if (marks ? Object.hasOwn(LINE_READERS, first) : kind === 'program') return [];
    const suggestion = meantBy(first, others);
    return suggestion ? [{ source, span, problem: { code: 'skipped-script-line', suggestion } }] : [];
  });
}

/** A remark may start with any word, so what follows must look like an instruction too. */
function meantBy(first: string, [second = '', ...others]: readonly string[]): string | undefined {
  const has = (words: readonly string[]): boolean => others.slice(0, 3).some((word) => words.includes(word));
  const near = nearest(first, Object.keys(LINE_READERS));
  if (near === 'ports')
    return ['-', ...DEVICE_KINDS].includes(second) || second.endsWith(':') ? near : undefined;
  if (asTime(second) === undefined) return /^(check|expect|at|for|seed)\d/.exec(first)?.[1];
  if (near) return near;
  if (has(INPUTS) && !has(TRACE_WORDS)) return 'at';
  return has(TRACE_WORDS) ? 'check' : undefined;
}
