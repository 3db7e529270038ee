import { explain, PROBLEM_MESSAGES, type ProblemMessages } from '../language/messages.ts';
import type { Cause, Failure, FailureFacts, FailureKind, ProgramError } from './failure.ts';
import { causeClause, deedOf, seconds, sentence, state, subject } from './plain-words.ts';
import { describeOutput, formatTime, type TraceEvent, traceLine } from './trace.ts';
import { deviceOf, hasState, type Wish, wishFor, withName } from './wish.ts';

export interface Explanation {
  /** For someone who has never seen a trace: "It got dark, but the light stayed off." */
  readonly plain: string;
  /** With the time or the place, and the trace lines quoted. It is `plain` again if there is nothing to add. */
  readonly exact: string;
}

export type FailureMessages = {
  readonly [Kind in FailureKind]: (facts: FailureFacts[Kind], problems: ProblemMessages) => Explanation;
};

function both(text: string): Explanation {
  return { plain: text, exact: text };
}

function but(after: Cause | undefined, clause: string): string {
  return sentence(after ? `${causeClause(after)}, but ${clause}` : clause);
}

function quoted({ cricket, words }: Wish): string {
  return `"${withName(cricket, words)}"`;
}

function place({ line, column, cricket }: ProgramError): string {
  return `${line}:${column}${cricket ? ` in ${cricket}` : ''}`;
}

function between(from: number, to: number): string {
  return `Between ${formatTime(from)} s and ${formatTime(to)} s`;
}

function didNot(wanted: Wish, instead?: TraceEvent): string {
  const clause = `${subject(wanted)} did not ${deedOf(wanted).does}`;
  return instead ? `${clause}. It ${deedOf(wishFor(instead)).did}` : clause;
}

function shouldNot(actual: TraceEvent): string {
  const wish = wishFor(actual);
  return sentence(`${subject(wish)} ${deedOf(wish).did} at ${seconds(actual.time)}, when it should not have`);
}

function mistimed(wanted: Wish, actual: TraceEvent, due: number): string {
  const how = actual.time < due ? 'early' : 'late';
  return `${subject(wanted)} ${deedOf(wanted).did} too ${how}, at ${seconds(actual.time)}`;
}

function wrongState({ time, wanted, actual, after }: FailureFacts['state']): string {
  if (!hasState(wanted)) return but(after, didNot(wanted, actual));
  const was = actual ? state(wishFor(actual)) : 'off';
  const stayed = !actual || (after && actual.time < after.time);
  // Full power goes unsaid, which would leave "red when it should have been red".
  const should = state(wanted) === was ? `${was} at full power` : state(wanted);
  const goesWithoutSaying = was === 'off' && should === 'on';
  if (goesWithoutSaying && actual && !stayed) return but(after, mistimed(wishFor(actual), actual, time));
  const verb = !stayed ? 'was' : /^\w+ing\b/.test(was) ? 'kept' : 'stayed';
  const clause = `${subject(wanted)} ${verb} ${was}`;
  return but(after, goesWithoutSaying ? clause : `${clause} when it should have been ${should}`);
}

function wrongTrace({ wanted, actual, after }: FailureFacts['trace']): string {
  if (!wanted) return actual ? shouldNot(actual) : '';
  if (!actual) return but(after, didNot(wanted));
  const got = wishFor(actual);
  if (quoted(got) === quoted(wanted)) return but(after, mistimed(wanted, actual, wanted.time));
  if (actual.time < wanted.time) return shouldNot(actual);
  const isInstead = actual.time === wanted.time && subject(got) === subject(wanted);
  if (isInstead && deedOf(got).did === deedOf(wanted).did)
    return but(after, `${subject(got)} ${deedOf(got).did} in another way than it should have`);
  return but(after, didNot(wanted, isInstead ? actual : undefined));
}

export const FAILURE_MESSAGES: FailureMessages = {
  error: ({ error }, problems) => both(`Error at ${place(error)}: ${explain(error.problem, problems)}`),
  'other-error': ({ wanted, error }, problems) => {
    const wish = `Expected an error at ${wanted.line}:${wanted.column}${wanted.text && ` about "${wanted.text}"`}`;
    if (!error) return both(`${wish}, but there was none.`);
    return both(`${wish}, but the first is at ${place(error)}: ${explain(error.problem, problems)}`);
  },
  trace: (facts) => {
    const { wanted, actual } = facts;
    const line = wanted
      ? `"${formatTime(wanted.time)} ${withName(wanted.cricket, wanted.words)}"`
      : 'nothing more';
    return {
      plain: wrongTrace(facts),
      exact: `Expected ${line}, but ${actual ? `got "${traceLine(actual)}"` : 'the trace had ended'}.`,
    };
  },
  state: (facts) => {
    const { time, wanted, actual } = facts;
    const was = withName(wanted.cricket, actual ? describeOutput(actual) : `${deviceOf(wanted)} off`);
    return {
      plain: wrongState(facts),
      exact: `At ${formatTime(time)} s, expected ${quoted(wanted)}, but it was "${was}".`,
    };
  },
  missing: ({ from, to, wanted, nearest, instead, after }) => ({
    plain: but(after, nearest && !instead ? mistimed(wanted, nearest, from) : didNot(wanted, instead)),
    exact: `${between(from, to)}, expected ${quoted(wanted)}, but there was none.`,
  }),
  unwanted: ({ from, to, wanted, actual }) => ({
    plain: shouldNot(actual),
    exact: `${between(from, to)}, expected no ${quoted(wanted)}, but got "${traceLine(actual)}".`,
  }),
  'no-cricket': ({ cricket }) => both(`The test needs a Cricket called "${cricket}", and there is none.`),
  'nothing-to-run': ({ hasProcedure }) =>
    both(
      hasProcedure
        ? 'There is nothing to run: there is a procedure, but no stack calls it.'
        : 'There is nothing to run: the program has no stack.',
    ),
  'too-busy': ({ time }) =>
    both(
      `The program was too busy to be marked, and was stopped at ${seconds(time)}. Look for a loop or a procedure that never waits.`,
    ),
};

export function explainFailure<Kind extends FailureKind>(
  failure: Failure<Kind>,
  messages: FailureMessages = FAILURE_MESSAGES,
  problems: ProblemMessages = PROBLEM_MESSAGES,
): Explanation {
  return messages[failure.kind](failure, problems);
}
