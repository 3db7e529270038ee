import type { Site } from '../compiler/code.ts';
import type { Diagnostic } from '../language/problems.ts';
import type { Trouble } from './events.ts';

/** Puts a run-time trouble in the words and at the place of the text that caused it. */
export function diagnose(trouble: Trouble, { word, span }: Site): Diagnostic {
  return { problem: { ...trouble, word } as Diagnostic['problem'], span };
}

/** The same trouble as met by a real board, whose limit on calls is far lower. */
export function onBoard<Found extends Diagnostic>(found: Found): Found {
  const { problem } = found;
  if (problem.code !== 'calls-too-deep') return found;
  return { ...found, problem: { ...problem, code: 'calls-too-deep-for-board' } };
}
