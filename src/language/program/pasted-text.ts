import { NEW_FORMS } from '../forms.ts';
import { DEVICE_KINDS } from '../kit.ts';
import { lex, type Token } from '../lexer.ts';
import { isOneSlipFrom } from '../nearest.ts';
import { findOperator } from '../operators.ts';
import { MOST_PARTS_OF_A_WORD } from '../parser/words.ts';
import { patched } from '../rewrite.ts';
import { EMPTY_SLOT, RESERVED_WORDS, readLiteral } from '../spelling.ts';
import { BUILT_INS } from '../vocabulary.ts';
import { OLDER_WORDS } from '../words/older.ts';
import { type Program, parseProgram } from './program.ts';

/** The tokens of each line that has no part in a list. */
function linesOutsideLists(tokens: readonly Token[]): Token[][] {
  const lines: { tokens: Token[]; isInList: boolean }[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (token.gap !== 'same-line') lines.push({ tokens: [], isInList: depth > 0 });
    const line = lines.at(-1);
    if (!line) continue;
    line.tokens.push(token);
    line.isInList ||= token.kind === '[' || token.kind === ']';
    depth = Math.max(0, depth + Number(token.kind === '[') - Number(token.kind === ']'));
  }
  return lines.flatMap((line) => (line.isInList ? [] : [line.tokens]));
}

/** Shorter words are one slip from too many others. */
const SHORTEST_NEAR_MISS = 4;
/** No slip in a line of code leaves this many words that mean nothing. */
const STRANGE_WORDS_IN_PROSE = 4;
/** Words of ours that start many an English sentence. */
const SENTENCE_OPENERS = ['make', 'to', 'if', 'let'];

/** Finds `wiat`, `wait5`, `chirp,` and an older Cricket's `a,on`. */
function nearMissTest(words: readonly string[]): (key: string) => boolean {
  const answers = new Map<string, boolean>();
  return (key) => {
    if (!answers.has(key)) {
      const stem = key.replace(/[^\p{L}?]+$/u, '');
      const isNear = (word: string): boolean => word === stem || isOneSlipFrom(key, word);
      const isOlder = OLDER_WORDS.has(/^(?:a|b|ab),/.exec(key)?.[0] ?? key);
      answers.set(key, isOlder || (stem.length >= SHORTEST_NEAR_MISS && words.some(isNear)));
    }
    return answers.get(key) === true;
  };
}

/** Those that are not code, and do not join with their neighbours into a word, as `light off` does. */
function strangeWordsIn(
  line: readonly Token[],
  isCode: (key: string) => boolean,
  isKnown: (key: string) => boolean,
): Token[] {
  const joined = new Set<Token>();
  for (let at = 0; at < line.length; at++) {
    for (let count = 2; count <= Math.min(MOST_PARTS_OF_A_WORD, line.length - at); count++) {
      const parts = line.slice(at, at + count);
      const word = parts.map(({ key }) => key).join('');
      if (isKnown(word.replace(/[.,!:]$/, ''))) for (const part of parts) joined.add(part);
    }
  }
  return line.filter((token) => token.kind === 'word' && !joined.has(token) && !isCode(token.key));
}

function isHalfStrange(line: readonly Token[], strange: readonly Token[]): boolean {
  return strange.length * 2 >= line.filter(({ kind, key }) => kind === 'word' && !readLiteral(key)).length;
}

/** In doubt it is code, which gets a message, where a comment would get none. */
function isSentence(line: readonly Token[], strange: readonly Token[]): boolean {
  const [first] = line;
  if (!first || strange.length === 0) return false;
  if (strange.length >= STRANGE_WORDS_IN_PROSE && isHalfStrange(line, strange)) return true;
  const hasCapital = /^\p{Lu}/u.test(first.text);
  const startsAsCode = first !== strange[0] && !(hasCapital && SENTENCE_OPENERS.includes(first.key));
  const hasNumber = line.some(({ key }) => readLiteral(key));
  if (/[.!:]$/.test(line.at(-1)?.key ?? ''))
    return !(startsAsCode && (hasNumber || !hasCapital) && strange.length === 1);
  const namesPart = DEVICE_KINDS.some((kind) => kind === first.key);
  return hasCapital && strange.length > 1 && !startsAsCode && !namesPart;
}

/**
 * The program in pasted text, with any sentences around it made into comments. Nothing, if it is all sentences.
 * A line that is a near miss of code is still code.
 */
export function programIn(text: string, into: Program): string | undefined {
  const { tokens, comments } = lex(text);
  const pasted = parseProgram(text);
  if (pasted.limit || (tokens.length > 0 && pasted.diagnostics.length === 0)) return text;
  // Sentences are full of `to`, so a definition counts only if it stands apart and is finished.
  const isCloser = (token: Token | undefined): boolean => token?.key === 'end' || token?.kind === ']';
  const ends = new Set(tokens.filter(isCloser).map(({ span }) => span.end));
  const starts = new Set(
    tokens
      .filter(({ gap }, at) => gap !== 'same-line' || isCloser(tokens[at - 1]))
      .map(({ span }) => span.start),
  );
  const isDefined = (key: string): boolean => {
    const span = pasted.vocabulary.own.get(key)?.definedAt;
    return !!span && starts.has(span.start) && ends.has(span.end);
  };
  const isKnown = (key: string): boolean =>
    RESERVED_WORDS.has(key) ||
    NEW_FORMS.includes(key) ||
    key === EMPTY_SLOT ||
    /^[:"]./.test(key) ||
    !!findOperator(key) ||
    !!readLiteral(key) ||
    !!into.vocabulary.meaningOf(key) ||
    isDefined(key);
  const isNearMiss = nearMissTest([...BUILT_INS.keys(), ...into.vocabulary.own.keys(), ...RESERVED_WORDS]);
  const isCode = (key: string): boolean =>
    isKnown(key) || key.split(/[-+*/%=<>]/).every((part) => part === '' || isKnown(part)) || isNearMiss(key);

  const lines = linesOutsideLists(tokens).map((line) => ({
    line,
    strange: strangeWordsIn(line, isCode, isKnown),
  }));
  const sentences = lines.filter(({ line, strange }) => isSentence(line, strange)).map(({ line }) => line);
  // A line of mostly strange words may stay code among code, but does not make a program by itself.
  const unsure = new Set([
    ...sentences.flat(),
    ...lines.flatMap(({ line, strange }) =>
      strange.length > 1 && isHalfStrange(line, strange) ? line : strange,
    ),
  ]);
  if (tokens.every((token) => unsure.has(token)) && (tokens.length > 0 || comments.length === 0))
    return undefined;
  const openings = sentences.flatMap(([first]) => first?.span.start ?? []);
  return patched(
    text,
    openings.map((start) => ({ span: { start, end: start }, text: '; ' })),
  );
}
