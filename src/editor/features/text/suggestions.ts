import { lex } from '../../../language/lexer.ts';
import { bracketsItsCondition } from '../../../language/printer.ts';
import type { Program } from '../../../language/program/program.ts';
import { Lines, type Span } from '../../../language/span.ts';
import { EMPTY_SLOT, keyOf, readLiteral } from '../../../language/spelling.ts';
import { type Item, isDefinition, walk } from '../../../language/tree.ts';
import { BUILT_INS, signatureOf, type Vocabulary } from '../../../language/vocabulary.ts';
import { t } from '../../i18n/translate.ts';
import { itemAt } from './words.ts';

/** Few enough to read at a glance, and to fit at a size that a finger can hit. */
const MOST_SUGGESTIONS = 5;

/** What follows each keyword. Here and in `templateOf`, the parts to fill in stand between braces. */
const keywords = (): ReadonlyMap<string, string> =>
  new Map([
    ['to', ` {${t('blocks.fresh.stack')}}\n\t{}\nend`],
    ['end', ''],
    ['and', ''],
    ['or', ''],
    ['let', ` [{${t('blocks.fresh.local')}} {0}]`],
    ['global', ` [{${t('blocks.fresh.variable')}}]`],
    ['columns', ` [{${t('blocks.fresh.column')}}]`],
    ['constants', ` [[{${t('blocks.fresh.constant')}} {30}]]`],
    ['array', ` [{${t('blocks.fresh.array')}} {8}]`],
    ['melody', ` {${t('text.freshNames.melody')}} [{c5 e5 g5}]`],
    ['rhythm', ` {${t('text.freshNames.rhythm')}} [claps [{x . x .}]]`],
    ['picture', ` {${t('text.freshNames.picture')}} [{.x.x. xxxxx xxxxx .xxx. ..x..}]`],
    ['message', ` {${t('text.freshNames.message')}} [{${t('pictures.greeting')}}]`],
  ]);

/** A word with its default inputs. */
export function templateOf(word: string, vocabulary: Vocabulary): string {
  const key = keyOf(word);
  const meaning = vocabulary.meaningOf(key);
  if (!meaning) return word + (keywords().get(key) ?? '');
  const { inputs, lists } = signatureOf(meaning);
  const slots = inputs.map(({ role, default: value = EMPTY_SLOT }) => {
    if (role === 'local') return `"{${t('blocks.fresh.local')}}`;
    return bracketsItsCondition(key, lists) ? `[{${value}}]` : `{${value}}`;
  });
  return [word, ...slots, ...Array.from({ length: lists }, () => '[{}]')].join(' ');
}

function localsOf(item: Item | undefined): string[] {
  if (item?.kind !== 'procedure') return [];
  const names = [...item.parameters];
  walk(item, (node) => node.kind === 'let' && names.push(...node.bindings.map(({ name }) => name)));
  return names.map(({ text }) => `:${text}`);
}

function ownWords({ own }: Vocabulary): string[] {
  return [...own].map(([key, { meaning, name }]) =>
    meaning.kind === 'setter' ? key.slice(0, key.length - name.key.length) + name.text : name.text,
  );
}

/** Each device word has four tagged forms, which would crowd the others out until the tag is being typed. */
function builtInWords(typed: string): string[] {
  return [...BUILT_INS].flatMap(([key, meaning]) =>
    meaning.kind === 'word' && meaning.tag && key.replace('?', '') !== typed.replace('?', '') ? [] : key,
  );
}

function isBeingNamed(item: Item | undefined, { start }: Span): boolean {
  if (!item || !isDefinition(item)) return false;
  if (item.kind !== 'procedure') return start > item.span.start;
  return [item.name, ...item.parameters].some(({ span }) => span.start <= start + 1 && start < span.end);
}

/** The words that the one being typed might become: first those that start with it, then those that hold it. */
export function suggestionsAt(program: Program, offset: number): { span: Span; words: string[] } | undefined {
  const { source, vocabulary } = program;
  const token = lex(source, new Lines(source).spanAt(offset)).tokens.find(({ span }) => span.end === offset);
  const item = itemAt(program, offset);
  if (token?.kind !== 'word' || readLiteral(token.key) || isBeingNamed(item, token.span)) return undefined;

  const typed = token.key;
  const all = [...localsOf(item), ...ownWords(vocabulary), ...builtInWords(typed), ...keywords().keys()];
  const ranked = [
    ...all.filter((word) => keyOf(word) === typed),
    ...all.filter((word) => keyOf(word).startsWith(typed)),
    ...all.filter((word) => typed.length > 2 && keyOf(word).includes(typed)),
  ];
  const words = [...new Set(ranked)].slice(0, MOST_SUGGESTIONS);
  const addsNothing = words.every((word) => keyOf(templateOf(word, vocabulary)) === typed);
  return addsNothing ? undefined : { span: token.span, words };
}
