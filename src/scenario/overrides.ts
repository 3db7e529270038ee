import type { Invention } from '../invention/invention.ts';
import { keyOf } from '../language/spelling.ts';
import type { Listing } from './fitting.ts';
import { pieceNamed } from './invention-run.ts';
import { type ReadScript, readScript, type ScriptLine } from './script.ts';

const WORDS = ['ports', 'second', 'for', 'seed', 'at'] as const;
type Word = (typeof WORDS)[number];

/** Reads a caller's settings as `;;` lines. `nameOf` says what messages call each, such as `--for`. */
export function readOverrides(
  settings: Readonly<Partial<Record<Word, string | readonly string[]>>>,
  nameOf: (word: Word) => string,
): ReadScript {
  const lines = WORDS.flatMap((word) =>
    [settings[word] ?? []].flat().map((text): ScriptLine => {
      const source = { name: nameOf(word), text };
      return { word, source, span: { start: 0, end: text.length } };
    }),
  );
  return readScript(lines);
}

/** In English, for the command and the library. */
export function whyNotFollow(
  invention: Invention | undefined,
  follow: readonly string[],
): string | undefined {
  const missing = follow.find((name) => !pieceNamed(invention, name));
  if (missing === undefined) return undefined;
  const names = invention?.pieces.map(({ name }) => name).join(', ');
  return `there is no piece called "${missing}". ${names ? `The pieces are ${names}.` : 'There is no invention.'}`;
}

/** Inputs find a Cricket by its name, so no two in a room may share one. */
export function nameUsedTwice(listings: readonly Listing[]): string | undefined {
  const names = listings.map(({ cricket }) => keyOf(cricket));
  return names.find((name, index) => names.indexOf(name) < index);
}
