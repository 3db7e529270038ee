import { hasDevice } from '../language/body.ts';
import { DEVICE_KINDS, type Ports } from '../language/kit.ts';
import { nearest } from '../language/nearest.ts';
import type { Problem } from '../language/problems.ts';
import { Lines } from '../language/span.ts';
import { keyOf, RESERVED_WORDS } from '../language/spelling.ts';
import { BUILT_INS } from '../language/vocabulary.ts';
import { asTime } from './fields.ts';
import { asksForOff, type LinePattern, readPattern } from './line-pattern.ts';
import { LINE_TYPES, TRACE_WORDS } from './line-types.ts';
import { asItLooks, inLatinLetters } from './look-alikes.ts';
import { readScenario, type Scenario } from './scenario.ts';
import { type Check, type Finding, readScript, type Source, scriptLinesIn } from './script.ts';
import { INPUTS, LINE_READERS } from './script-lines.ts';
import { DEFAULT_DURATION } from './simulation.ts';

/** A file of `;;` lines, a lone Cricket's program, or that of a Cricket with company. */
type TestKind = 'scenario' | 'program' | 'one-of-several';

/** Warnings about the lines of a test that can be read, but cannot do what their writer meant. */
export function scriptWarnings(source: Source, kind: TestKind): Finding[] {
  const { scenario } = readScenario(source);
  const ofChecks = scriptLinesIn(source).flatMap((line): Finding[] => {
    const check = readScript([line]).script.checks?.[0];
    const problem = check && scenario && warningAbout(check, scenario, kind);
    return problem ? [{ source, span: line.span, problem }] : [];
  });
  return [...skippedLines(source, kind), ...ofChecks].sort((a, b) => a.span.start - b.span.start);
}

function warningAbout(check: Check, scenario: Scenario, kind: TestKind): Problem | undefined {
  const pattern = readPattern(check.words);
  // Before its first event, anything is `off`.
  const asksForNone = check.kind === 'state' && asksForOff(pattern);
  if (!check.pair && !asksForNone && !canBeTraced(pattern))
    return { code: 'check-matches-nothing', word: pattern.words };
  // The line may be about another Cricket's ports or length of run.
  if (kind === 'one-of-several') return undefined;
  const { duration = DEFAULT_DURATION } = scenario.script;
  if (check.kind === 'state' ? check.time > duration : check.from >= duration)
    return { code: 'check-after-end' };

  const { type, port } = pattern;
  const { device, hasBeeper } = LINE_TYPES.get(type) ?? {};
  const ports = portsFor(pattern, scenario);
  if (!device || !ports || port === 'beeper' || (hasBeeper && !port)) return undefined;
  // A check on `board` is for a pupil's own micro:bit, if the test names no body.
  const isThere = hasDevice(
    { ports, body: port === 'board' ? 'microbit' : scenario.script.body },
    device,
    port,
  );
  return isThere ? undefined : { code: 'check-without-device', device, port };
}

/** Absent if they depend on the pupil's work. */
function portsFor({ cricket }: LinePattern, { script, crickets }: Scenario): Ports | undefined {
  if (cricket !== undefined) return crickets.get(cricket)?.ports ?? script.ports;
  return [...crickets.values()].some(({ ports }) => ports) ? undefined : script.ports;
}

function canBeTraced({ type, port, details }: LinePattern): boolean {
  const { device, hasPort, hasBeeper, shapes = [], anyFurther, textAfter } = LINE_TYPES.get(type) ?? {};
  if (port && !(port === 'beeper' ? hasBeeper : device || hasPort)) return false;
  if (textAfter && details[0] === textAfter) return true;
  const fits = (wanted: string | RegExp | undefined, word: string): boolean =>
    wanted instanceof RegExp ? wanted.test(word) : wanted === word;
  return shapes.some((shape) => details.every((word, at) => fits(shape[at] ?? anyFurther, word)));
}

/** One `;` before the first word is how a line is put aside on purpose. */
const REMARK = /^;(?:\s+;;)?\s*(?:$|[a-z])/;
/** All before a line's first word, and any remark after its last. */
const TRIMMINGS = /^(?:\S{0,4}\s*;[^\s;]?;)?\P{L}*|;.*/gu;

/** Instructions that are misspelt, have something before their `;;` or, in a scenario, lack it. */
function skippedLines(source: Source, kind: TestKind): Finding[] {
  const read = new Set(scriptLinesIn(source).map(({ span }) => span.end));
  return new Lines(source.text).all.flatMap((span): Finding[] => {
    const line = keyOf(asItLooks(source.text.slice(span.start, span.end))).trim();
    if (REMARK.test(line)) return [];
    const isSuspect = !read.has(span.end) && (kind === 'scenario' || line.startsWith(';;'));
    const atStart = isSuspect ? instructionIn(line) : undefined;
    const suggestion =
      atStart ?? line.replace(/^;+/, '').split(';;').slice(1).map(instructionIn).find(Boolean);
    if (!suggestion) return [];
    return [{ source, span, problem: { code: 'skipped-script-line', suggestion, isMidLine: !atStart } }];
  });
}

/** The first word of the instruction that some text looks like, if any. */
function instructionIn(text: string): string | undefined {
  const [first = '', ...others] = text.replace(TRIMMINGS, '').split(/\s+/);
  const [second = '', ...rest] = others;
  // A stray character may have cut the first word in two, or stand as a word before it.
  const whole = [first + second, [...first].length === 1 ? second : first]
    .map(inLatinLetters)
    .find((word) => Object.hasOwn(LINE_READERS, word));
  return meantBy(inLatinLetters(first), others) ?? (whole && meantBy(whole, rest));
}

/** A remark may start with any word, so what follows must look like an instruction too. */
function meantBy(first: string, [second = '', ...others]: readonly string[]): string | undefined {
  const has = (words: readonly string[]): boolean => others.slice(0, 3).some((word) => words.includes(word));
  const near = nearest(first, Object.keys(LINE_READERS));
  if (near === 'body')
    return /^micro\W?bit$/.test(second) && others.length === 0 ? 'body microbit' : undefined;
  if (near === 'invention') return second.startsWith('{') ? near : undefined;
  if (near === 'error') return /^\d+:\d+$/.test(second) ? near : undefined;
  if (near === 'second' && (BUILT_INS.has(second) || RESERVED_WORDS.has(second))) return near;
  if (near === 'ports')
    return ['-', ...DEVICE_KINDS].includes(second) || second.endsWith(':') ? near : undefined;
  if (asTime(second) === undefined) return /^(check|expect|at|for|seed)\d/.exec(first)?.[1];
  if (near) return near;
  if (has(INPUTS) && !has(TRACE_WORDS)) return 'at';
  return has(TRACE_WORDS) ? 'check' : undefined;
}
