import type { Input } from '../parts/shared/word.ts';
import type { Port } from './kit.ts';
import type { Span } from './span.ts';
import { signsIn } from './spelling.ts';
import type { Composition, Name } from './tree.ts';
import { type BuiltInWord, WORD_SPELLINGS } from './words/index.ts';

/** What a word stands for. Variables and arrays are numbered cells in the Cricket's memory. */
export type Meaning =
  | { readonly kind: 'word'; readonly word: BuiltInWord; readonly tag?: Port }
  | { readonly kind: 'procedure'; readonly parameters: readonly Name[]; readonly reports: boolean }
  | { readonly kind: 'variable'; readonly cell: number }
  | { readonly kind: 'setter'; readonly cell: number; readonly variable: string }
  | { readonly kind: 'column'; readonly column: number; readonly heading: string }
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'array'; readonly cell: number; readonly size: number }
  | { readonly kind: 'composition'; readonly composition: Composition };

/** One of the program's own words. */
export interface OwnWord {
  readonly meaning: Meaning;
  readonly name: Name;
  /** The whole definition that made it. */
  readonly definedAt: Span;
}

/** The guide's two variables, in cells 0 and 1. */
export const BOXES = ['box1', 'box2'] as const;
export const SETTER_PREFIXES = ['storein', 'set'] as const;
/** The column `light` brings the word `collectlight`. */
export const COLUMN_PREFIX = 'collect';

/** A variable brings three words: `x`, `storeinx` and `setx`. */
export function variableWords(key: string, text: string, cell: number): [string, Meaning][] {
  return [
    [key, { kind: 'variable', cell }],
    ...SETTER_PREFIXES.map((prefix): [string, Meaning] => [
      prefix + key,
      { kind: 'setter', cell, variable: text },
    ]),
  ];
}

export function columnWord({ text, key, span }: Name): Name {
  return { text: COLUMN_PREFIX + text, key: COLUMN_PREFIX + key, span };
}

export const BUILT_INS: ReadonlyMap<string, Meaning> = new Map([
  ...[...WORD_SPELLINGS].map(([key, spelling]): [string, Meaning] => [key, { kind: 'word', ...spelling }]),
  ...BOXES.flatMap((box, cell) => variableWords(box, box, cell)),
]);

export class Vocabulary {
  /** The most `+` and `-` signs in any one name. */
  readonly mostSigns: number = 0;

  constructor(
    readonly own: ReadonlyMap<string, OwnWord>,
    /** All cells, the two boxes included. */
    readonly cellCount: number,
  ) {
    for (const key of own.keys()) this.mostSigns = Math.max(this.mostSigns, signsIn(key));
  }

  /** The program's own words win, so that a new built-in word never breaks an old program. */
  meaningOf(key: string): Meaning | undefined {
    return this.own.get(key)?.meaning ?? BUILT_INS.get(key);
  }

  builtInWord(key: string): BuiltInWord | undefined {
    const meaning = this.meaningOf(key);
    return meaning?.kind === 'word' ? meaning.word : undefined;
  }
}

export interface Signature {
  readonly inputs: readonly Input[];
  readonly lists: number;
  readonly reports: boolean;
}

const ANY_NUMBER: Input = { role: 'number', default: 0 };

const SIGNATURES = new WeakMap<Meaning, Signature>();

/** Remembered, because the parser asks several times at every word. */
export function signatureOf(meaning: Meaning): Signature {
  const signature = SIGNATURES.get(meaning) ?? workOutSignature(meaning);
  SIGNATURES.set(meaning, signature);
  return signature;
}

function workOutSignature(meaning: Meaning): Signature {
  switch (meaning.kind) {
    case 'word': {
      const { inputs = [], lists = 0, reports } = meaning.word;
      return { inputs, lists, reports: reports !== undefined };
    }
    case 'procedure':
      return { inputs: meaning.parameters.map(() => ANY_NUMBER), lists: 0, reports: meaning.reports };
    case 'setter':
    case 'column':
      return { inputs: [ANY_NUMBER], lists: 0, reports: false };
    default:
      return { inputs: [], lists: 0, reports: meaning.kind !== 'composition' };
  }
}
