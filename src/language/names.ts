import { keyOf, type NameFault, nameFault } from './spelling.ts';
import { BUILT_INS, COLUMN_PREFIX, variableWords } from './vocabulary.ts';
import { spellsNewWord } from './words/index.ts';

/** A `stack` is anything that makes one word. A `local` is written after a colon, so it hides no word. */
export type NameKind = 'stack' | 'variable' | 'column' | 'local';

export type NameRefusal =
  | { readonly reason: 'empty' | NameFault }
  /** `word` is the word in the way: for a variable called `power`, it is `setpower`. */
  | { readonly reason: 'built-in' | 'taken'; readonly word: string };

/** What a child typed, as a name: spaces become `-`. */
export function tidyName(typed: string): string {
  return typed.trim().replace(/\s+/g, '-');
}

/** The words that defining this name adds to the program. */
export function wordsMadeBy(name: string, kind: NameKind): string[] {
  const key = keyOf(name);
  if (kind === 'column') return [COLUMN_PREFIX + key];
  return kind === 'variable' ? variableWords(key, name, 0).map(([word]) => word) : [key];
}

/**
 * Text may take over a built-in word, but blocks may not: the palette's block would change its meaning.
 * A new word is free until the program uses it, when the caller puts it among the `taken`.
 */
export function refusalOf(name: string, kind: NameKind, taken: ReadonlySet<string>): NameRefusal | undefined {
  const key = keyOf(name);
  if (key === '') return { reason: 'empty' };
  const fault = nameFault(key);
  if (fault) return { reason: fault };
  const words = wordsMadeBy(name, kind);
  const builtIn =
    kind === 'local' ? undefined : words.find((word) => BUILT_INS.has(word) && !spellsNewWord(word));
  if (builtIn) return { reason: 'built-in', word: builtIn };
  const own = words.find((word) => taken.has(word));
  return own ? { reason: 'taken', word: own } : undefined;
}

/** An apostrophe, a middle dot or a joiner, where it is part of a word's spelling. */
const INSIDE_A_WORD = String.raw`(?<=[\p{L}\p{M}\p{N}])['‘’·・‧\u200c\u200d](?=\p{L})`;

/** Puts `filler` in place of each run of what is neither part of a word nor one of `signs`. */
export function keepWords(text: string, filler: string, signs = ''): string {
  return text.replace(
    new RegExp(String.raw`(?:(?!${INSIDE_A_WORD})[^\p{L}\p{M}\p{N}${signs}])+`, 'gu'),
    filler,
  );
}

/** The nearest name to `wanted` that would be accepted. */
export function offerName(wanted: string, kind: NameKind, taken: ReadonlySet<string>): string {
  const allowed = keepWords(wanted.normalize('NFKC'), '', '?؟_+.-').replace(/^[-+_]+|-+$/g, '') || kind;
  const refusal = refusalOf(allowed, kind, taken);
  if (!refusal) return allowed;
  const base = refusal.reason === 'taken' ? allowed : `my-${allowed}`;
  const stem = base.replace(/(?<=\p{L})\d+$/u, '');
  let offer = base;
  for (let number = 2; refusalOf(offer, kind, taken); number++) offer = `${stem}${number}`;
  return offer;
}

/** The same for a key and the keys of all the names that `offerName` gives in its place. */
export function stemOf(key: string): string {
  return key.replace(/^my-|\d+$/g, '');
}
