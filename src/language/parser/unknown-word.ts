import { COLOR_NAMES } from '../../parts/light/rainbow.ts';
import type { InputRole } from '../../parts/shared/word.ts';
import { SOUND_NAMES } from '../../parts/soundbox/sounds.ts';
import type { Token } from '../lexer.ts';
import { isOneSlipFrom, MOST_ERRORS_WITH_SUGGESTIONS, nearest } from '../nearest.ts';
import { findOperator } from '../operators.ts';
import { pitchOfNote } from '../pitch.ts';
import type { Diagnostic, Fix, ProblemFacts } from '../problems.ts';
import { cover } from '../span.ts';
import { RESERVED_WORDS, readLiteral } from '../spelling.ts';
import { BUILT_INS, signatureOf, type Vocabulary } from '../vocabulary.ts';
import { OLDER_WORDS } from '../words/older.ts';
import { startsValue } from './atoms.ts';

/** Words from other languages, too far from ours to be found by spelling. */
const OURS_FOR: ReadonlyMap<string, string> = new Map([
  ['==', '='],
  ['=>', '>='],
  ['=<', '<='],
  ['&&', 'and'],
  ['||', 'or'],
  ['!', 'not'],
  ['x', '*'],
  ['mod', '%'],
  ['else', 'ifelse'],
  ['return', 'output'],
  ['sleep', 'wait'],
  ['lighton', 'setlightpower 100'],
]);

/** Swapping the word alone would not mend these. */
const HINTS_ONLY = ['else'];
/** Bounds the work on a huge word. */
const LONGEST_PAIR = 60;

export interface Surroundings {
  readonly vocabulary: Vocabulary;
  readonly locals: ReadonlySet<string>;
  readonly errorsSoFar: number;
  readonly previous: Token | undefined;
  readonly next: Token;
  /** What could stand here. Just after another error, nobody can tell. */
  readonly wanted: 'command' | 'value' | 'operator' | 'anything';
}

export function explainUnknownWord(token: Token, surroundings: Surroundings): Diagnostic {
  const { key, text, span } = token;
  const { vocabulary, locals, previous, errorsSoFar } = surroundings;
  const unknown = (facts: Omit<ProblemFacts['unknown-word'], 'word'>, fix?: Fix): Diagnostic => ({
    problem: { code: 'unknown-word', word: text, ...facts },
    span,
    fix,
  });

  // It may be run together with what follows, as in `a,on` and `sensora>50`.
  const opening = /^(?:a|b|ab),|^[a-z]+\d?(?=[<=>*/%]|$)/.exec(key)?.[0] ?? '';
  const advice = OLDER_WORDS.get(opening);
  if (advice) {
    const fix =
      advice.kind === 'renamed' ? { span, text: advice.word + key.slice(opening.length) } : undefined;
    return { problem: { code: 'older-word', word: text, advice }, span, fix };
  }
  if (errorsSoFar >= MOST_ERRORS_WITH_SUGGESTIONS) return unknown({});

  // `stop all`, as its block spells it.
  if (previous?.kind === 'word' && vocabulary.meaningOf(previous.key + key)) {
    const suggestion = previous.key + key;
    return unknown({ suggestion }, { span: cover(previous.span, span), text: suggestion });
  }
  const role = vocabulary.builtInWord(previous?.key ?? '')?.inputs?.[0]?.role;
  const number = locals.has(key) ? undefined : numberNamed(key, role);
  if (number !== undefined) return unknown({ number }, { span, text: String(number) });
  if (key.startsWith('"') && !locals.has(key.slice(1)) && !vocabulary.meaningOf(key.slice(1)))
    return unknown({ isText: true });

  const suggestion = mendPunctuation(key, surroundings) ?? suggest(token, surroundings);
  const fix = suggestion && !HINTS_ONLY.includes(key) ? { span, text: suggestion } : undefined;
  return unknown({ suggestion }, fix);
}

/** `setlightcolor red`, `playsound dog` and `note c5` all want a number. */
function numberNamed(key: string, role: InputRole | undefined): number | undefined {
  if (role === 'pitch') return pitchOfNote(key);
  const color = COLOR_NAMES.findIndex((name) => name.toLowerCase() === key);
  if (role === 'color' && color >= 0) return color * 10;
  const sound = (SOUND_NAMES as readonly string[]).indexOf(key) + 1;
  return (role === 'sound' || role === 'instrument') && sound > 0 ? sound : undefined;
}

function mendPunctuation(key: string, { vocabulary, locals }: Surroundings): string | undefined {
  if (/[{}]/.test(key)) return key.replaceAll('{', '[').replaceAll('}', ']');
  const bare = key.replace(/^"|[,:]$/, '').replace(/\?([a-d])$/, '$1?');
  if (locals.has(bare)) return `:${bare}`;
  const withColons = key.replace(/[^-+*/%=<>]+/g, (operand) =>
    locals.has(operand) ? `:${operand}` : operand,
  );
  if (withColons !== key) return withColons;
  return bare !== key && (readLiteral(bare) || vocabulary.meaningOf(bare)) ? bare : undefined;
}

function suggest(token: Token, surroundings: Surroundings): string | undefined {
  const { vocabulary, locals, previous, next } = surroundings;
  const { key } = token;
  const followsValue = /[\d)]$/.test(previous?.key ?? '');
  if (OURS_FOR.has(key) && (key !== 'x' || followsValue)) return OURS_FOR.get(key);
  const apart = asTwoWords(token, surroundings);
  const best = nearest(key, candidatesFor(token, surroundings));
  // `wait55 2` has a digit too many, where `note55 2` lacks a space.
  const takesTwo = (vocabulary.builtInWord(apart?.split(' ')[0] ?? '')?.inputs?.length ?? 0) > 1;
  const isValueJoined = /^\d| [-:\d]|\? /.test(apart ?? '') && (takesTwo || !startsValue(next, vocabulary));
  if (apart && (isValueJoined || !isOneSlipFrom(key, best ?? ''))) return apart;
  if (best !== undefined && locals.has(best)) return `:${best}`;
  const own = best === undefined ? undefined : vocabulary.own.get(best);
  return own && own.name.key === best ? own.name.text : best;
}

/** `wait5`, `repeat:n` and `chirpwait`, with the space put in. */
function asTwoWords({ key, text }: Token, { vocabulary, locals }: Surroundings): string | undefined {
  if (key.length > LONGEST_PAIR) return undefined;
  const spelt = text.length === key.length ? text : key;
  const kindOf = (word: string): 'value' | 'command' | 'operator' | undefined => {
    const meaning = vocabulary.meaningOf(word);
    if (meaning) return signatureOf(meaning).reports ? 'value' : 'command';
    const isLocal = word.startsWith(':') && locals.has(word.slice(1));
    return isLocal || readLiteral(word)?.kind === 'whole' ? 'value' : findOperator(word) && 'operator';
  };
  for (let cut = key.length - 1; cut > 0; cut--) {
    const [left, right] = [key.slice(0, cut), key.slice(cut)];
    const [first, second] = [kindOf(left), kindOf(right)];
    const meaning = vocabulary.meaningOf(left);
    const takesValue = first === 'operator' || (meaning && signatureOf(meaning).inputs.length > 0);
    const canFollow = first === 'value' ? second !== 'value' || !!readLiteral(left) : second === 'command';
    if (first && second && (takesValue ? second === 'value' : canFollow))
      return `${spelt.slice(0, cut)} ${spelt.slice(cut)}`;
  }
  return undefined;
}

/** The words that could stand where this one does. First come those that take an input just if one follows. */
function candidatesFor(token: Token, { vocabulary, locals, next, wanted }: Surroundings): string[] {
  const isLoose = token.gap === 'blank-line' && next.gap === 'blank-line';
  const fits = (word: string): boolean => {
    const meaning = vocabulary.meaningOf(word);
    if (wanted === 'anything') return word !== token.key;
    if (findOperator(word)) return wanted !== 'value' && token.gap === 'same-line';
    const isValue = meaning ? signatureOf(meaning).reports : locals.has(word);
    return (
      word !== token.key && (wanted === 'value' ? isValue : wanted === 'command' && (!isValue || isLoose))
    );
  };
  const isValueNext = startsValue(next, vocabulary);
  const takesInput = (word: string): boolean => {
    const meaning = vocabulary.meaningOf(word);
    return !meaning || signatureOf(meaning).inputs.length > 0;
  };
  const untagged = [...BUILT_INS].filter(([, meaning]) => meaning.kind !== 'word' || !meaning.tag);
  const all = [
    ...locals,
    ...vocabulary.own.keys(),
    ...untagged.map(([name]) => name),
    // A misspelt `to` or `end` is known by the other's lacking a partner.
    ...[...RESERVED_WORDS].filter((word) => word !== 'to' && word !== 'end'),
    ...BUILT_INS.keys(),
  ].filter(fits);
  return wanted === 'command' ? [...all.filter((word) => takesInput(word) === isValueNext), ...all] : all;
}
