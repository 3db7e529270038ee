import { type DeviceKind, PARTS, partOf } from '../../parts/index.ts';
import { PORTS, type Port } from '../../parts/shared/port.ts';
import type { Word } from '../../parts/shared/word.ts';
import { CRICKET_WORDS } from './cricket.ts';
import { FLOW_WORDS } from './flow.ts';
import { NUMBER_WORDS } from './numbers.ts';

const CORE_WORDS = [...CRICKET_WORDS, ...FLOW_WORDS, ...NUMBER_WORDS] as const;
const TABLE = [...PARTS.map(({ words }) => words), CORE_WORDS].flat();

/** Those that belong to no part. */
export type CoreWords = typeof CORE_WORDS;
type Row = (typeof TABLE)[number];
export type WordName = Row['name'];
/** The words that need a behaviour in the Cricket. */
export type PrimitiveName = Extract<Row, { opcode: number }>['name'];
export type BuiltInWord = Word<DeviceKind> & { readonly name: WordName };

/** A word with no opcode stays behind the one before it. */
function byOpcode(words: readonly BuiltInWord[]): BuiltInWord[] {
  const placeOf = (at: number): number => words[at]?.opcode ?? (at > 0 ? placeOf(at - 1) : 0);
  const placed = words.map((word, at) => ({ word, place: placeOf(at) }));
  return placed.sort((a, b) => a.place - b.place).map(({ word }) => word);
}

/** The table of words, in the palette's order. */
export const WORDS: readonly BuiltInWord[] = byOpcode(TABLE);

export const WORD_BY_NAME = Object.fromEntries(WORDS.map((word) => [word.name, word])) as Readonly<
  Record<WordName, BuiltInWord>
>;

/** Whether it came after format version 1. A program may have had that name for itself, so it is not reserved. */
export function isNewWord({ since, device }: BuiltInWord): boolean {
  return (since ?? (device && partOf(device).since)) !== undefined;
}

/** The tag goes at the end of the word, before any `?`. */
export function withTag(name: string, tag: Port | undefined): string {
  return tag ? name.replace(/\??$/, `${tag}$&`) : name;
}

export interface WordSpelling {
  readonly word: BuiltInWord;
  readonly tag?: Port;
}

function spellingsOf(word: BuiltInWord): [string, WordSpelling][] {
  const bare = [word.name, ...(word.aliases ?? [])];
  const tags = word.device ? PORTS : [];
  return [
    ...bare.map((name): [string, WordSpelling] => [name, { word }]),
    ...tags.map((tag): [string, WordSpelling] => [withTag(word.name, tag), { word, tag }]),
  ];
}

/** Every way to spell a built-in word: its name, its aliases and its tagged forms. */
export const WORD_SPELLINGS: ReadonlyMap<string, WordSpelling> = new Map(WORDS.flatMap(spellingsOf));

export function spellsNewWord(key: string): boolean {
  const word = WORD_SPELLINGS.get(key)?.word;
  return !!word && isNewWord(word);
}
