// A lesson may offer only some of the blocks and parts.
import { nearest } from '../../../../language/nearest.ts';
import { OPERATORS } from '../../../../language/operators.ts';
import { keyOf } from '../../../../language/spelling.ts';
import { WORDS } from '../../../../language/words/index.ts';
import type { Category } from '../../../../parts/shared/word.ts';
import { type Entry, listIn, wordsOf } from './entries.ts';
import { BadLesson } from './lesson.ts';

const LONGEST_LIST = 4000;
/** Stands for an empty list. */
export const NOTHING = 'nothing';

/** What the palette has besides words and operators. Each goes with the blocks for the names that it makes. */
export const OTHER_BLOCKS = {
  melody: 'sound',
  rhythm: 'sound',
  recording: 'sound',
  picture: 'light',
  message: 'light',
  number: 'numbers',
  name: 'mine',
  global: 'mine',
  comment: 'more',
  columns: 'more',
  let: 'more',
  array: 'more',
  constants: 'more',
} as const satisfies Record<string, Category>;

/** The sensor has one block, with sliders, for both of its words. */
export function blockNameOf(word: string): string {
  return word === 'resistancerange' ? 'resistance' : word;
}

export const BLOCK_NAMES: readonly string[] = [
  ...new Set([
    ...[...WORDS, ...OPERATORS].map(({ name }) => blockNameOf(name)),
    ...Object.keys(OTHER_BLOCKS),
  ]),
];

export function knownAmong<Name extends string>(
  known: readonly Name[],
  { label, line }: Entry,
  culprit: string,
): Name {
  const key = keyOf(culprit);
  const name = known.find((each) => each === key);
  if (!name) throw new BadLesson(line, { code: 'unknown', label, culprit, nearest: nearest(key, known) });
  return name;
}

/** A `palette:` or `tray:` line. No name has a space in it, so spaces part them as commas do. */
export function trimOf<Name extends string>(entry: Entry, known: readonly Name[]): Name[] {
  const typed = listIn(wordsOf(entry, LONGEST_LIST)).flatMap((each) => each.split(' '));
  return typed.flatMap((culprit) => (keyOf(culprit) === NOTHING ? [] : knownAmong(known, entry, culprit)));
}
