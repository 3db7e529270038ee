import { explain } from '../../../language/messages.ts';
import type { Cause, FailureFacts, ProgramError } from '../../../scenario/failure.ts';
import type { Explanation } from '../../../scenario/failure-messages.ts';
import { describeOutput, formatTime, type TraceEvent, traceLine } from '../../../scenario/trace.ts';
import { deviceOf, hasState, type Wish, wishFor, withName } from '../../../scenario/wish.ts';
import type { Messages } from '../index.ts';
import { causeClause, deed, off, on, seconds, sentence, state, subject } from './plain-words.ts';

function both(text: string): Explanation {
  return { plain: text, exact: text };
}

function but(after: Cause | undefined, clause: string): string {
  return sentence(after ? `${causeClause(after)}, pero ${clause}` : clause);
}

function quoted({ cricket, words }: Wish): string {
  return `«${withName(cricket, words)}»`;
}

function place({ line, column, cricket }: ProgramError): string {
  return `${line}:${column}${cricket ? ` de ${cricket}` : ''}`;
}

function between(from: number, to: number): string {
  return `Entre ${seconds(from)} y ${seconds(to)}`;
}

function didNot(wanted: Wish, instead?: TraceEvent): string {
  const clause = `${subject(wanted)} no ${deed(wanted)}`;
  return instead ? `${clause}. En cambio, ${deed(wishFor(instead))}` : clause;
}

function shouldNot(actual: TraceEvent): string {
  const wish = wishFor(actual);
  return sentence(`${subject(wish)} ${deed(wish)} a los ${seconds(actual.time)}, y no debía`);
}

function mistimed(wanted: Wish, actual: TraceEvent, due: number): string {
  const how = actual.time < due ? 'pronto' : 'tarde';
  return `${subject(wanted)} ${deed(wanted)} demasiado ${how}, a los ${seconds(actual.time)}`;
}

function wrongState({ time, wanted, actual, after }: FailureFacts['state']): string {
  if (!hasState(wanted)) return but(after, didNot(wanted, actual));
  const was = actual ? state(wishFor(actual)) : off(wanted);
  const stayed = !actual || (after && actual.time < after.time);
  // Full power goes unsaid, which would leave the two states reading the same.
  const should = state(wanted) === was ? `${was} a toda potencia` : state(wanted);
  const goesWithoutSaying = was === off(wanted) && should === on(wanted);
  if (goesWithoutSaying && actual && !stayed) return but(after, mistimed(wishFor(actual), actual, time));
  const clause = `${subject(wanted)} ${stayed ? 'siguió' : 'estaba'} ${was}`;
  return but(after, goesWithoutSaying ? clause : `${clause} cuando debía estar ${should}`);
}

function wrongTrace({ wanted, actual, after }: FailureFacts['trace']): string {
  if (!wanted) return actual ? shouldNot(actual) : '';
  if (!actual) return but(after, didNot(wanted));
  const got = wishFor(actual);
  if (quoted(got) === quoted(wanted)) return but(after, mistimed(wanted, actual, wanted.time));
  if (actual.time < wanted.time) return shouldNot(actual);
  const isInstead = actual.time === wanted.time && subject(got) === subject(wanted);
  if (isInstead && deed(got) === deed(wanted))
    return but(after, `${subject(got)} ${deed(got)} de una forma distinta a la esperada`);
  return but(after, didNot(wanted, isInstead ? actual : undefined));
}

export const failures: Messages['marking']['failures'] = {
  error: ({ error }, problems) => both(`Error en ${place(error)}: ${explain(error.problem, problems)}`),
  'other-error': ({ wanted, error }, problems) => {
    const wish = `Se esperaba un error en ${wanted.line}:${wanted.column}${wanted.text && ` sobre «${wanted.text}»`}`;
    if (!error) return both(`${wish}, pero no hubo ninguno.`);
    return both(`${wish}, pero el primero está en ${place(error)}: ${explain(error.problem, problems)}`);
  },
  trace: (facts) => {
    const { wanted, actual } = facts;
    const wish = wanted
      ? `Se esperaba «${formatTime(wanted.time)} ${withName(wanted.cricket, wanted.words)}»`
      : 'No se esperaba nada más';
    return {
      plain: wrongTrace(facts),
      exact: `${wish}, pero ${actual ? `ocurrió «${traceLine(actual)}»` : 'el registro ya había terminado'}.`,
    };
  },
  state: (facts) => {
    const { time, wanted, actual } = facts;
    const was = withName(wanted.cricket, actual ? describeOutput(actual) : `${deviceOf(wanted)} off`);
    return {
      plain: wrongState(facts),
      exact: `A los ${seconds(time)} se esperaba ${quoted(wanted)}, pero era «${was}».`,
    };
  },
  missing: ({ from, to, wanted, nearest, instead, after }) => ({
    plain: but(after, nearest && !instead ? mistimed(wanted, nearest, from) : didNot(wanted, instead)),
    exact: `${between(from, to)} se esperaba ${quoted(wanted)}, pero no ocurrió.`,
  }),
  unwanted: ({ from, to, wanted, actual }) => ({
    plain: shouldNot(actual),
    exact: `${between(from, to)} no se esperaba ${quoted(wanted)}, pero ocurrió «${traceLine(actual)}».`,
  }),
  'no-cricket': ({ cricket }) =>
    both(`La prueba necesita un Cricket llamado «${cricket}», y no hay ninguno.`),
  'nothing-to-run': ({ hasProcedure }) =>
    both(
      hasProcedure
        ? 'No hay nada que ejecutar: hay un procedimiento, pero ninguna torre lo llama.'
        : 'No hay nada que ejecutar: el programa no tiene ninguna torre.',
    ),
  'too-busy': ({ time }) =>
    both(
      `El programa trabajaba demasiado para poder evaluarlo, y se paró a los ${seconds(time)}. Busca un bucle o un procedimiento que nunca espere.`,
    ),
};
