import type { Problem, ProblemCode } from '../../../language/problems.ts';
import type { Cause, FailureFacts, ProgramError } from '../../../scenario/failure.ts';
import type { Explanation, FailureMessages } from '../../../scenario/failure-messages.ts';
import { describeOutput, formatTime, type TraceEvent, traceLine } from '../../../scenario/trace.ts';
import { deviceOf, hasState, type Wish, wishFor, withName } from '../../../scenario/wish.ts';
import type { Messages } from '../index.ts';
import { causeClause, deedOf, did, pronoun, seconds, sentence, stateOf, subject } from './plain-words.ts';

function explain<Code extends ProblemCode>(problem: Problem<Code>, problems: Messages['problems']): string {
  return problems[problem.code](problem);
}

function both(text: string): Explanation {
  return { plain: text, exact: text };
}

function but(after: Cause | undefined, clause: string): string {
  return sentence(after ? `${causeClause(after)}, aber ${clause}` : clause);
}

function quoted({ cricket, words }: Wish): string {
  return `„${withName(cricket, words)}“`;
}

function place({ line, column, cricket }: ProgramError): string {
  return `${line}:${column}${cricket ? ` in ${cricket}` : ''}`;
}

function between(from: number, to: number): string {
  return `Zwischen ${seconds(from)} und ${seconds(to)}`;
}

function didNot(wanted: Wish, instead?: TraceEvent): string {
  const { verb, denied } = deedOf(wanted);
  const clause = `${subject(wanted)} ${verb} ${denied}`;
  return instead ? `${clause}. Stattdessen ${did(deedOf(wishFor(instead)), pronoun(wanted))}` : clause;
}

function shouldNot(actual: TraceEvent): string {
  const wish = wishFor(actual);
  const when = actual.time === 0 ? 'Gleich am Anfang' : `Nach ${seconds(actual.time)}`;
  return `${when} ${did(deedOf(wish), subject(wish))}. Das sollte nicht passieren.`;
}

function mistimed(wanted: Wish, actual: TraceEvent, due: number): string {
  const [how, only] = actual.time < due ? ['zu früh', 'schon'] : ['zu spät', 'erst'];
  return `${subject(wanted)} ${did(deedOf(wanted), how)}, ${only} nach ${seconds(actual.time)}`;
}

function wrongState({ time, wanted, actual, after }: FailureFacts['state']): string {
  if (!hasState(wanted)) return but(after, didNot(wanted, actual));
  const was = stateOf(actual ? wishFor(actual) : { type: wanted.type, details: ['off'] });
  const should = stateOf(wanted);
  const stayed = !actual || (after && actual.time < after.time);
  const goesWithoutSaying = was.rest === 'aus' && should.rest === 'an';
  if (goesWithoutSaying && actual && !stayed) return but(after, mistimed(wishFor(actual), actual, time));
  const kept = was.verb === 'war' ? `blieb ${was.rest}` : did(was, 'weiter');
  const fact = but(after, `${subject(wanted)} ${stayed ? kept : did(was)}`);
  if (goesWithoutSaying) return fact;
  // Full power goes unsaid, which would leave the two states alike.
  const fully = wanted.type === 'motor' ? 'mit voller Kraft' : 'mit voller Stärke';
  const how = should.rest === was.rest ? fully : should.rest;
  return `${fact} ${sentence(`${pronoun(wanted)} sollte ${how} ${should.infinitive}`)}`;
}

function wrongTrace({ wanted, actual, after }: FailureFacts['trace']): string {
  if (!wanted) return actual ? shouldNot(actual) : '';
  if (!actual) return but(after, didNot(wanted));
  const got = wishFor(actual);
  if (quoted(got) === quoted(wanted)) return but(after, mistimed(wanted, actual, wanted.time));
  if (actual.time < wanted.time) return shouldNot(actual);
  const isInstead = actual.time === wanted.time && subject(got) === subject(wanted);
  if (isInstead && did(deedOf(got)) === did(deedOf(wanted)))
    return but(after, `${subject(got)} ${did(deedOf(got))}, nur anders als verlangt`);
  return but(after, didNot(wanted, isInstead ? actual : undefined));
}

export const failures: FailureMessages = {
  error: ({ error }, problems) => both(`Fehler bei ${place(error)}: ${explain(error.problem, problems)}`),
  'other-error': ({ wanted, error }, problems) => {
    const wish = `Erwartet war ein Fehler bei ${wanted.line}:${wanted.column}${wanted.text && ` zu „${wanted.text}“`}`;
    if (!error) return both(`${wish}, aber es gab keinen.`);
    return both(`${wish}, aber der erste ist bei ${place(error)}: ${explain(error.problem, problems)}`);
  },
  trace: (facts) => {
    const { wanted, actual } = facts;
    const line = wanted
      ? `„${formatTime(wanted.time)} ${withName(wanted.cricket, wanted.words)}“`
      : 'nichts mehr';
    return {
      plain: wrongTrace(facts),
      exact: `Erwartet war ${line}, aber ${actual ? `es kam „${traceLine(actual)}“` : 'das Protokoll war zu Ende'}.`,
    };
  },
  state: (facts) => {
    const { time, wanted, actual } = facts;
    const was = withName(wanted.cricket, actual ? describeOutput(actual) : `${deviceOf(wanted)} off`);
    return {
      plain: wrongState(facts),
      exact: `Nach ${seconds(time)} war ${quoted(wanted)} erwartet, aber es war „${was}“.`,
    };
  },
  missing: ({ from, to, wanted, nearest, instead, after }) => ({
    plain: but(after, nearest && !instead ? mistimed(wanted, nearest, from) : didNot(wanted, instead)),
    exact: `${between(from, to)} war ${quoted(wanted)} erwartet, aber es kam nicht.`,
  }),
  unwanted: ({ from, to, wanted, actual }) => ({
    plain: shouldNot(actual),
    exact: `${between(from, to)} war kein ${quoted(wanted)} erwartet, aber es kam „${traceLine(actual)}“.`,
  }),
  'no-cricket': ({ cricket }) =>
    both(`Der Test braucht einen Cricket namens „${cricket}“, aber den gibt es nicht.`),
  'nothing-to-run': ({ hasProcedure }) =>
    both(
      hasProcedure
        ? 'Es gibt nichts zu starten: Da ist eine Prozedur, aber kein Stapel ruft sie auf.'
        : 'Es gibt nichts zu starten: Das Programm hat keinen Stapel.',
    ),
  'too-busy': ({ time }) =>
    both(
      `Das Programm hatte zu viel zu tun, um geprüft zu werden. Es wurde nach ${seconds(time)} gestoppt. Such nach einer Schleife oder Prozedur, die nie wartet.`,
    ),
};
