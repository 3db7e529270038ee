import type { Block } from 'blockly/core';
import { findOperator } from '../../language/operators.ts';
import { printItem } from '../../language/printer.ts';
import { NOWHERE } from '../../language/span.ts';
import { keyOf, readLiteral } from '../../language/spelling.ts';
import {
  type Call,
  type Comment,
  type Expression,
  type Item,
  makeName,
  type Name,
  type NumberLiteral,
  type Statement,
} from '../../language/tree.ts';
import { WORD_BY_NAME, WORD_SPELLINGS, withTag } from '../../language/words/index.ts';
import {
  type DeclarationShape,
  inputsOf,
  isLabelInput,
  isWhenHat,
  Part,
  type Shape,
  shapeOf,
  type WordShape,
} from './shape.ts';

const span = NOWHERE;
const SLOT: Expression = { kind: 'slot', span };

/** The program text of a block and all beneath it. */
export function textOfBlocks(top: Block): string {
  const shape = shapeOf(top);
  if (shape.kind === 'text') return shape.text;
  // A loose reporter brings its comments along when it is put into a stack.
  const kept = top.getDescendants(false).flatMap((block) => shapeOf(block).comments ?? []);
  const comments = kept.map(({ text, trailing }) => comment(text, trailing));
  return printItem({ ...itemOf(top, shape), comments });
}

function nameIn(block: Block, index = 0): Name {
  return makeName(block.getFieldValue(Part.name(index)), span);
}

function comment(text: string, trailing: boolean): Comment {
  return { kind: 'comment', text, trailing, span };
}

function literal(text: string): NumberLiteral {
  const read = readLiteral(keyOf(text));
  return { kind: 'number', text, value: read?.kind === 'whole' ? read.value : 0, span };
}

function itemOf(top: Block, shape: Shape): Item {
  if (shape.kind === 'declaration') return declarationOf(top, shape);
  if (shape.kind === 'procedure') {
    const parameters = Array.from({ length: shape.inputs }, (_, index) => nameIn(top, index + 1));
    return {
      kind: 'procedure',
      name: nameIn(top),
      parameters,
      body: statementsFrom(top.getNextBlock()),
      span,
    };
  }
  if (isWhenHat(shape)) {
    const {
      name: keyword,
      inputs: [condition = SLOT],
    } = callOf(top, shape);
    return { kind: 'when', keyword, condition, body: statementsFrom(top.getNextBlock()), span };
  }
  return top.outputConnection
    ? { kind: 'reporter', value: expressionOf(top), span }
    : { kind: 'stack', body: statementsFrom(top), span };
}

function declarationOf(block: Block, { keyword, count }: DeclarationShape): Item {
  const names = Array.from({ length: count }, (_, index) => nameIn(block, index));
  if (keyword === 'global' || keyword === 'columns') return { kind: keyword, names, span };
  const entries = names.map((name, index) => {
    const value = literal(block.getFieldValue(Part.value(index)) || '1');
    return { name, value, size: value };
  });
  return { kind: keyword, entries, span };
}

function statementsFrom(first: Block | null): Statement[] {
  const statements: Statement[] = [];
  for (let block = first; block; block = block.getNextBlock()) {
    const shape = shapeOf(block);
    if (shape.kind === 'comment') {
      statements.push(comment((shape.opening + block.getFieldValue(Part.value())).trimEnd(), shape.trailing));
    } else if (shape.kind === 'let') {
      statements.push({
        kind: 'let',
        bindings: [{ name: nameIn(block), value: inputsIn(block)[0] ?? SLOT }],
        span,
      });
    } else {
      statements.push(callOf(block, shape));
    }
  }
  return statements;
}

function inputsIn(block: Block): Expression[] {
  return inputsOf(shapeOf(block)).map((input, index): Expression => {
    if (!isLabelInput(input)) return expressionOf(block.getInputTargetBlock(Part.input(index)));
    const name = nameIn(block, index);
    return name.key ? { kind: 'label', name, span } : SLOT;
  });
}

function expressionOf(block: Block | null): Expression {
  if (!block) return SLOT;
  const shape = shapeOf(block);
  if (shape.kind === 'local') return { kind: 'local', name: makeName(shape.name, span), span };
  if (shape.kind === 'number') {
    const text: string = block.getFieldValue(Part.value());
    return text ? literal(text) : SLOT;
  }
  const operator = shape.kind === 'operator' ? findOperator(shape.name) : undefined;
  if (shape.kind !== 'operator' || !operator) return callOf(block, shape);

  const [left = SLOT, operand = SLOT] = inputsIn(block);
  const link = { operator, sign: makeName(shape.spelling ?? operator.name, span), operand };
  // `1 + 2 + 3` needs no parentheses, since it is read from the left.
  const isSameAgain = left.kind === 'chain' && left.links[0]?.operator === operator;
  return isSameAgain
    ? { ...left, links: [...left.links, link] }
    : { kind: 'chain', first: left, links: [link], span };
}

function callOf(block: Block, shape: Shape): Call {
  if (shape.kind === 'word') return wordCallOf(block, shape);
  const text = shape.kind === 'use' ? (shape.prefix ?? '') + shape.name : '';
  return { kind: 'call', name: makeName(text, span), inputs: inputsIn(block), lists: [], span };
}

function wordCallOf(block: Block, { name, tag, spelling }: WordShape): Call {
  const inputs = inputsIn(block);
  const slidersAreAtTheEnds =
    name === 'resistancerange' &&
    inputs.every(
      (input, index) =>
        input.kind === 'number' && input.value === WORD_BY_NAME[name].inputs?.[index]?.default,
    );
  const word = WORD_BY_NAME[slidersAreAtTheEnds ? 'resistance' : name];
  const typed = spelling === undefined ? undefined : WORD_SPELLINGS.get(keyOf(spelling));
  const text = spelling && typed?.word === word && typed.tag === tag ? spelling : withTag(word.name, tag);
  const lists = Array.from({ length: word.lists ?? 0 }, (_, index) =>
    statementsFrom(block.getInputTargetBlock(Part.list(index))),
  );
  return { kind: 'call', name: makeName(text, span), inputs: slidersAreAtTheEnds ? [] : inputs, lists, span };
}
