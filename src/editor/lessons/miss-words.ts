import { explain } from '../../language/messages.ts';
import type { Failure } from '../../scenario/failure.ts';
import { explainFailure } from '../../scenario/failure-messages.ts';
import { messages } from '../messages/all.ts';
import type { Miss } from './challenge.ts';
import type { BadLesson, Challenge, Mistake, MistakeCode } from './format/lesson.ts';

const text = messages.lessons;

/** A line and a column would mean nothing among blocks. */
function failureWords(failure: Failure | undefined): string {
  if (!failure) return text.noStack;
  if (failure.kind === 'error') return explain(failure.error.problem, messages.problems);
  return explainFailure(failure, messages.marking.failures, messages.problems).plain;
}

/** What happened instead, what might help, and which stack it was. */
export function missWords({ trial, failure, stack }: Miss, { trials }: Challenge): string[] {
  const hint = failure && 'check' in failure ? trials[trial]?.hint : undefined;
  return [failureWords(failure), hint, stack && text.triedStack(stack)].flatMap((sentence) => sentence || []);
}

function mistakeWords<Code extends MistakeCode>(mistake: Mistake<Code>, reason: string): string {
  return text.mistakes[mistake.code](mistake, reason);
}

export function refusalWords(file: string, { line, mistake }: BadLesson): string {
  const reason =
    mistake.code === 'program'
      ? explain(mistake.problem, messages.problems)
      : failureWords(mistake.code === 'answer-fails' ? mistake.failure : undefined);
  // An alert is plain text, with no place for code.
  const words = mistakeWords(mistake, reason).replace(/`([^`]*)`/g, (_, code: string) => text.quoted(code));
  return text.refusedFile(file, line, words);
}
