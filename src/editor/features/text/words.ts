import { lex } from '../../../language/lexer.ts';
import { findOperator, type OperatorName } from '../../../language/operators.ts';
import { splitWord } from '../../../language/parser/split-word.ts';
import type { Program } from '../../../language/program/program.ts';
import { Lines, type Span } from '../../../language/span.ts';
import { type Composition, type Item, isCompositionKind, type Name } from '../../../language/tree.ts';
import type { Vocabulary } from '../../../language/vocabulary.ts';
import { useShape } from '../../blocks/from-tree.ts';
import type { Shape } from '../../blocks/shape.ts';

/** A word or comment of the text, with the shape of the block that it would be. That gives its colour and its help. */
export interface ShapedWord extends Name {
  readonly shape: Shape;
}

const COMMENT: Shape = { kind: 'comment', trailing: false, opening: ';' };

export function shapeOfWord({ key, text }: Omit<Name, 'span'>, vocabulary: Vocabulary): Shape | undefined {
  const operator = findOperator(key);
  if (operator) return { kind: 'operator', name: operator.name as OperatorName };
  if (key === 'to' || key === 'end') return { kind: 'procedure', inputs: 0 };
  if (key === 'let') return { kind: key };
  if (key === 'global' || key === 'constants' || key === 'array')
    return { kind: 'declaration', keyword: key, count: 1 };
  if (isCompositionKind(key) && !vocabulary.own.has(key))
    return { kind: 'use', of: key, name: text, parameters: [], reports: false };
  if (/^[:"]./.test(key)) return { kind: 'local', name: text.slice(1) };
  const meaning = vocabulary.meaningOf(key);
  if (!meaning && key === 'columns') return { kind: 'declaration', keyword: key, count: 1 };
  if (meaning?.kind === 'word') return { kind: 'word', name: meaning.word.name, tag: meaning.tag };
  if (meaning?.kind === 'array') return { kind: 'declaration', keyword: 'array', count: 1 };
  return meaning && useShape(text, meaning);
}

/** The item that holds an offset, or ends at it. */
export function itemAt({ items }: Program, offset: number): Item | undefined {
  return items.findLast(({ span }) => span.start <= offset && offset <= span.end);
}

/** The words that mean something, in the order of the text. `lines` must start where a line does. */
export function wordsIn(program: Program, lines: Span): ShapedWord[] {
  const { source, vocabulary } = program;
  const { tokens, comments } = lex(source, lines, !vocabulary.own.has('message'));
  // Whether a local is declared is the checker's business.
  const isKnown = (key: string): boolean => /^:[^-+*/%=<>]+$/.test(key) || !!vocabulary.meaningOf(key);
  const compositions = program.items.filter((item): item is Composition => isCompositionKind(item.kind));
  const isStep = ({ span: { start } }: Name): boolean =>
    compositions.some(({ name, span }) => name.span.end <= start && start < span.end);
  const words = tokens
    .filter((token) => token.kind === 'word' && !isStep(token))
    .flatMap(
      (token) =>
        (!isKnown(token.key) && splitWord(token, { isKnown, mostSigns: vocabulary.mostSigns })) || token,
    )
    .flatMap((word) => {
      const shape = shapeOfWord(word, vocabulary);
      return shape ? { ...word, shape } : [];
    });
  const remarks = comments.map(({ text, span }) => ({ text, key: text, span, shape: COMMENT }));
  return [...words, ...remarks].sort((a, b) => a.span.start - b.span.start);
}

/** Between two words, `side` says which is meant. */
export function wordAt(program: Program, offset: number, side = 1): ShapedWord | undefined {
  const touching = wordsIn(program, new Lines(program.source).spanAt(offset)).filter(
    ({ span }) => span.start <= offset && offset <= span.end,
  );
  return side < 0 ? touching[0] : touching.at(-1);
}
