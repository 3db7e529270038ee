import { explain } from '../../../language/messages.ts';
import type { Cause, FailureFacts, ProgramError } from '../../../scenario/failure.ts';
import type { Explanation, FailureMessages } from '../../../scenario/failure-messages.ts';
import { describeOutput, formatTime, type TraceEvent, traceLine } from '../../../scenario/trace.ts';
import { deviceOf, hasState, type Wish, wishFor, withName } from '../../../scenario/wish.ts';
import { byGender, causeClause, deedOf, off, on, seconds, sentence, state, subject } from './plain-words.ts';

// Both children and teachers read these, so they say neither `tu` nor `vous`.

function both(text: string): Explanation {
  return { plain: text, exact: text };
}

function but(after: Cause | undefined, clause: string): string {
  return sentence(after ? `${causeClause(after)}, mais ${clause}` : clause);
}

function quoted({ cricket, words }: Wish): string {
  return `« ${withName(cricket, words)} »`;
}

function place({ line, column, cricket }: ProgramError): string {
  return `ligne ${line}, colonne ${column}${cricket ? ` (${cricket})` : ''}`;
}

function between(from: number, to: number): string {
  return `Entre ${seconds(from)} et ${seconds(to)}`;
}

function didNot(wanted: Wish, instead?: TraceEvent): string {
  const clause = `${subject(wanted)} ${deedOf(wanted).didNot}`;
  return instead ? `${clause}. ${byGender(wanted, 'Il', 'Elle')} ${deedOf(wishFor(instead)).did}` : clause;
}

function shouldNot(actual: TraceEvent): string {
  const wish = wishFor(actual);
  return sentence(
    `à ${seconds(actual.time)}, ${subject(wish)} ${deedOf(wish).did}, alors qu’il ne fallait pas`,
  );
}

function mistimed(wanted: Wish, actual: TraceEvent, due: number): string {
  const how = actual.time < due ? 'tôt' : 'tard';
  return `${subject(wanted)} ${deedOf(wanted).did} trop ${how}, à ${seconds(actual.time)}`;
}

function wrongState({ time, wanted, actual, after }: FailureFacts['state']): string {
  if (!hasState(wanted)) return but(after, didNot(wanted, actual));
  const was = actual ? state(wishFor(actual)) : off(wanted);
  const stayed = !actual || (after && actual.time < after.time);
  // Full power goes unsaid, so the two states could read the same.
  const should = state(wanted) === was ? `${was} à pleine puissance` : state(wanted);
  const goesWithoutSaying = was === off(wanted) && should === on(wanted);
  if (goesWithoutSaying && actual && !stayed) return but(after, mistimed(wishFor(actual), actual, time));
  const clause = `${subject(wanted)} ${stayed ? byGender(wanted, 'est resté', 'est restée') : 'était'} ${was}`;
  return but(after, goesWithoutSaying ? clause : `${clause} au lieu d’être ${should}`);
}

function wrongTrace({ wanted, actual, after }: FailureFacts['trace']): string {
  if (!wanted) return actual ? shouldNot(actual) : '';
  if (!actual) return but(after, didNot(wanted));
  const got = wishFor(actual);
  if (quoted(got) === quoted(wanted)) return but(after, mistimed(wanted, actual, wanted.time));
  if (actual.time < wanted.time) return shouldNot(actual);
  const isInstead = actual.time === wanted.time && subject(got) === subject(wanted);
  if (isInstead && deedOf(got).did === deedOf(wanted).did)
    return but(after, `${subject(got)} ${deedOf(got).did} autrement que prévu`);
  return but(after, didNot(wanted, isInstead ? actual : undefined));
}

export const failures: FailureMessages = {
  error: ({ error }, problems) => both(`Erreur ${place(error)} : ${explain(error.problem, problems)}`),
  'other-error': ({ wanted, error }, problems) => {
    const wish = `Le test attendait une erreur ligne ${wanted.line}, colonne ${wanted.column}${wanted.text && `, à propos de « ${wanted.text} »`}`;
    if (!error) return both(`${wish}, mais il n’y en a pas eu.`);
    return both(`${wish}, mais la première est ${place(error)} : ${explain(error.problem, problems)}`);
  },
  trace: (facts) => {
    const { wanted, actual } = facts;
    const wish = wanted
      ? `attendait « ${formatTime(wanted.time)} ${withName(wanted.cricket, wanted.words)} »`
      : 'n’attendait plus rien';
    return {
      plain: wrongTrace(facts),
      exact: `Le test ${wish}, mais ${actual ? `il y a eu « ${traceLine(actual)} »` : 'la trace était finie'}.`,
    };
  },
  state: (facts) => {
    const { time, wanted, actual } = facts;
    const was = withName(wanted.cricket, actual ? describeOutput(actual) : `${deviceOf(wanted)} off`);
    return {
      plain: wrongState(facts),
      exact: `À ${seconds(time)}, le test attendait ${quoted(wanted)}, mais c’était « ${was} ».`,
    };
  },
  missing: ({ from, to, wanted, nearest, instead, after }) => ({
    plain: but(after, nearest && !instead ? mistimed(wanted, nearest, from) : didNot(wanted, instead)),
    exact: `${between(from, to)}, le test attendait ${quoted(wanted)}, mais il n’y en a pas eu.`,
  }),
  unwanted: ({ from, to, wanted, actual }) => ({
    plain: shouldNot(actual),
    exact: `${between(from, to)}, le test interdisait ${quoted(wanted)}, mais il y a eu « ${traceLine(actual)} ».`,
  }),
  'no-cricket': ({ cricket }) =>
    both(`Le test a besoin d’un Cricket appelé « ${cricket} », et il n’y en a pas.`),
  'nothing-to-run': ({ hasProcedure }) =>
    both(
      hasProcedure
        ? 'Il n’y a rien à lancer : il y a une procédure, mais aucune pile ne l’appelle.'
        : 'Il n’y a rien à lancer : le programme n’a aucune pile.',
    ),
  'too-busy': ({ time }) =>
    both(
      `Le programme était trop occupé pour être évalué. Il a été arrêté à ${seconds(time)}. Il y a sans doute une boucle ou une procédure qui n’attend jamais.`,
    ),
};
