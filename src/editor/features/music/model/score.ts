import type { Program } from '../../../../language/program/program.ts';
import type { Span } from '../../../../language/span.ts';
import type { Melody, Rhythm } from '../../../../language/tree.ts';
import { doubleMelody, notesOf, resizeMelody, type Steps } from './melody.ts';
import { doubleRhythm, lengthOfRows, type Rows, resizeRhythm } from './rhythm.ts';

export type Kind = 'melody' | 'rhythm';

/** What a melody or rhythm plays, apart from its name and its place in the text. */
export type Score =
  { readonly kind: 'melody'; readonly steps: Steps } | { readonly kind: 'rhythm'; readonly rows: Rows };

/** A melody or rhythm of a program. */
export interface Composition {
  readonly name: string;
  readonly key: string;
  readonly score: Score;
  /** From its keyword to its last bracket, without the comments around it. */
  readonly span: Span;
}

export const USUAL_STEPS = 16;
/** The most that the editors make. Text may have more. */
export const MOST_STEPS: Readonly<Record<Kind, number>> = { melody: 128, rhythm: 64 };

function scoreOf(definition: Melody | Rhythm): Score {
  if (definition.kind === 'melody') return { kind: 'melody', steps: definition.steps };
  const rows = definition.rows.map(({ name, sound, hits }) => ({ text: name.text, sound, hits }));
  return { kind: 'rhythm', rows };
}

export function findComposition({ vocabulary }: Program, key: string): Composition | undefined {
  const word = vocabulary.own.get(key);
  const composition = word?.meaning.kind === 'composition' ? word.meaning.composition : undefined;
  if (!word || (composition?.kind !== 'melody' && composition?.kind !== 'rhythm')) return undefined;
  return { name: word.name.text, key, score: scoreOf(composition), span: word.definedAt };
}

export function lengthOf(score: Score): number {
  return score.kind === 'melody' ? score.steps.length : lengthOfRows(score.rows);
}

export function isSilent(score: Score): boolean {
  return score.kind === 'melody'
    ? notesOf(score.steps).length === 0
    : !score.rows.some(({ hits }) => hits.includes(true));
}

export function resize(score: Score, length: number): Score {
  return score.kind === 'melody'
    ? { ...score, steps: resizeMelody(score.steps, length) }
    : { ...score, rows: resizeRhythm(score.rows, length) };
}

/** Plays it twice over. */
export function double(score: Score): Score {
  return score.kind === 'melody'
    ? { ...score, steps: doubleMelody(score.steps) }
    : { ...score, rows: doubleRhythm(score.rows) };
}

/** A score of no steps has nowhere to click, so it is shown with the usual number. */
export function withRoom(score: Score): Score {
  return lengthOf(score) > 0 ? score : resize(score, USUAL_STEPS);
}

export function blankScore(kind: Kind): Score {
  return withRoom(kind === 'melody' ? { kind, steps: [] } : { kind, rows: [] });
}
