import { explain } from '../../../language/messages.ts';
import type { Cause, FailureFacts, ProgramError } from '../../../scenario/failure.ts';
import type { Explanation, FailureMessages } from '../../../scenario/failure-messages.ts';
import { describeOutput, formatTime, type TraceEvent, traceLine } from '../../../scenario/trace.ts';
import { deviceOf, hasState, type Wish, wishFor, withName } from '../../../scenario/wish.ts';
import { causeClause, deed, offState, onState, seconds, sentence, state, subject } from './plain-words.ts';

const both = (text: string): Explanation => ({ plain: text, exact: text });

const quoted = ({ cricket, words }: Wish): string => `"${withName(cricket, words)}"`;

const between = (from: number, to: number): string => `Entre ${seconds(from)} e ${seconds(to)}`;

function but(after: Cause | undefined, clause: string): string {
  return sentence(after ? `${causeClause(after)}, mas ${clause}` : clause);
}

function place({ line, column, cricket }: ProgramError): string {
  return `${line}:${column}${cricket ? ` de ${cricket}` : ''}`;
}

function didNot(wanted: Wish, instead?: TraceEvent): string {
  const clause = `${subject(wanted)} não ${deed(wanted)}`;
  return instead ? `${clause}. Em vez disso, ${deed(wishFor(instead))}` : clause;
}

function shouldNot(actual: TraceEvent): string {
  const wish = wishFor(actual);
  return sentence(`${subject(wish)} ${deed(wish)} quando não devia, em ${seconds(actual.time)}`);
}

function mistimed(wanted: Wish, actual: TraceEvent, due: number): string {
  return `${subject(wanted)} ${deed(wanted)} ${actual.time < due ? 'cedo' : 'tarde'} demais, em ${seconds(actual.time)}`;
}

function wrongState({ time, wanted, actual, after }: FailureFacts['state']): string {
  if (!hasState(wanted)) return but(after, didNot(wanted, actual));
  const was = actual ? state(wishFor(actual)) : offState(wanted);
  const stayed = !actual || (after && actual.time < after.time);
  // Full power goes unsaid, which would leave both halves of the sentence the same.
  const should = state(wanted) === was ? `${was} com força máxima` : state(wanted);
  const goesWithoutSaying = was === offState(wanted) && should === onState(wanted);
  if (goesWithoutSaying && actual && !stayed) return but(after, mistimed(wishFor(actual), actual, time));
  const clause = `${subject(wanted)} ${stayed ? 'continuou' : 'estava'} ${was}`;
  return but(after, goesWithoutSaying ? clause : `${clause}, quando devia estar ${should}`);
}

function wrongTrace({ wanted, actual, after }: FailureFacts['trace']): string {
  if (!wanted) return actual ? shouldNot(actual) : '';
  if (!actual) return but(after, didNot(wanted));
  const got = wishFor(actual);
  if (quoted(got) === quoted(wanted)) return but(after, mistimed(wanted, actual, wanted.time));
  if (actual.time < wanted.time) return shouldNot(actual);
  const isInstead = actual.time === wanted.time && subject(got) === subject(wanted);
  if (isInstead && deed(got) === deed(wanted))
    return but(after, `${subject(got)} ${deed(got)} de um modo diferente do esperado`);
  return but(after, didNot(wanted, isInstead ? actual : undefined));
}

export const failures: FailureMessages = {
  error: ({ error }, problems) => both(`Erro em ${place(error)}: ${explain(error.problem, problems)}`),
  'other-error': ({ wanted, error }, problems) => {
    const wish = `O teste esperava um erro em ${wanted.line}:${wanted.column}${wanted.text && ` sobre "${wanted.text}"`}`;
    if (!error) return both(`${wish}, mas não houve nenhum.`);
    return both(`${wish}, mas o primeiro está em ${place(error)}: ${explain(error.problem, problems)}`);
  },
  trace: (facts) => {
    const { wanted, actual } = facts;
    const wish = wanted
      ? `esperava "${formatTime(wanted.time)} ${withName(wanted.cricket, wanted.words)}"`
      : 'não esperava mais nada';
    return {
      plain: wrongTrace(facts),
      exact: `O teste ${wish}, mas ${actual ? `veio "${traceLine(actual)}"` : 'o registro já tinha acabado'}.`,
    };
  },
  state: (facts) => {
    const { time, wanted, actual } = facts;
    const was = withName(wanted.cricket, actual ? describeOutput(actual) : `${deviceOf(wanted)} off`);
    return {
      plain: wrongState(facts),
      exact: `Em ${seconds(time)}, o teste esperava ${quoted(wanted)}, mas encontrou "${was}".`,
    };
  },
  missing: ({ from, to, wanted, nearest, instead, after }) => ({
    plain: but(after, nearest && !instead ? mistimed(wanted, nearest, from) : didNot(wanted, instead)),
    exact: `${between(from, to)}, o teste esperava ${quoted(wanted)}, mas isso não aconteceu.`,
  }),
  unwanted: ({ from, to, wanted, actual }) => ({
    plain: shouldNot(actual),
    exact: `${between(from, to)}, não podia haver ${quoted(wanted)}, mas veio "${traceLine(actual)}".`,
  }),
  'no-cricket': ({ cricket }) => both(`O teste precisa de um Cricket chamado "${cricket}", e não há nenhum.`),
  'nothing-to-run': ({ hasProcedure }) =>
    both(
      hasProcedure
        ? 'Não há nada para executar: há um procedimento, mas nenhuma pilha o chama.'
        : 'Não há nada para executar: o programa não tem nenhuma pilha.',
    ),
  'too-busy': ({ time }) =>
    both(
      `O programa ficou ocupado demais para ser corrigido e foi parado em ${seconds(time)}. Procure uma repetição ou um procedimento que nunca espera.`,
    ),
};
