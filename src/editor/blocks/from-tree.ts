import { lex } from '../../language/lexer.ts';
import { explain } from '../../language/messages.ts';
import type { OperatorName } from '../../language/operators.ts';
import { printItem } from '../../language/printer.ts';
import { isError, type ProblemCode } from '../../language/problems.ts';
import type { Program } from '../../language/program/program.ts';
import { blockingErrors } from '../../language/program/reach.ts';
import { contains, cover } from '../../language/span.ts';
import {
  type AnyNode,
  type Call,
  type Chain,
  type Expression,
  type Item,
  type Name,
  type Statement,
  walk,
} from '../../language/tree.ts';
import { COLUMN_PREFIX, type Meaning, type Vocabulary } from '../../language/vocabulary.ts';
import { withTag } from '../../language/words/index.ts';
import { t } from '../i18n/translate.ts';
import {
  type DeclarationShape,
  type Drawing,
  defaultSocket,
  defaultSockets,
  draw,
  inputsOf,
  numberDrawing,
  Part,
  type Shape,
  type Socket,
  type UseShape,
} from './shape.ts';

/** Errors that blocks can have too, so that the text still turns into blocks. */
const BLOCK_ERRORS: readonly ProblemCode[] = [
  'unknown-word',
  'older-word',
  'unknown-local',
  'outside-procedure',
  'not-in-launch',
  'not-an-array',
  'defined-twice',
  'bad-array-size',
  'too-many-whens',
];
/** Blockly draws recursively, and each block of a stack or link of a sum is inside the one before. */
const LONGEST_CHAIN = 100;
const LARGEST_STACK = 2000;
/** Blockly's work on one block grows with the square of its names and inputs. */
const WIDEST_BLOCK = 200;

/** The stack of blocks for an item. Compositions have none: they live in the palette. */
export function drawItem(item: Item, program: Program): Drawing | undefined {
  if (!canBeBlocks(item, program)) {
    const { span } = item;
    const [fault] = blockingErrors(item, program);
    const error = fault && explain(fault.problem, t);
    return draw({ kind: 'text', text: program.source.slice(span.start, span.end), error }, { span });
  }
  const drawing = new Drafter(program.vocabulary).item(item);
  if (!drawing || !item.comments?.length) return drawing;
  const comments = item.comments.map(({ text, trailing }) => ({ text, trailing }));
  return { ...drawing, extraState: { ...drawing.extraState, comments } };
}

function widthOf(node: AnyNode): number {
  if ('entries' in node) return node.entries.length;
  if ('names' in node) return node.names.length;
  if (node.kind === 'procedure') return node.parameters.length;
  return node.kind === 'call' ? node.inputs.length : 0;
}

function canBeBlocks(item: Item, { source, diagnostics, vocabulary }: Program): boolean {
  let isSound = true;
  let words = 0;
  const slotsAsCommands = (list: readonly Statement[]): boolean => list.some(({ kind }) => kind === 'slot');
  walk(item, (node) => {
    if (node.kind === 'broken' || (node.kind === 'chain' && node.links.length > LONGEST_CHAIN))
      isSound = false;
    if ('body' in node && slotsAsCommands(node.body)) isSound = false;
    if (['call', 'comment', 'let'].includes(node.kind) && ++words > LARGEST_STACK) isSound = false;
    if (widthOf(node) > WIDEST_BLOCK) isSound = false;
    if (node.kind !== 'call') return;
    if (node.lists.some(slotsAsCommands) || (node.lists.length > 0 && !vocabulary.meaningOf(node.name.key)))
      isSound = false;
  });
  const errors = diagnostics.filter(
    (diagnostic) => isError(diagnostic) && contains(item.span, diagnostic.span),
  );
  if (!isSound || errors.length === 0) return isSound;
  // Recovering from an error may have skipped a word, which blocks would then lose.
  const letters = (text: string): string =>
    lex(text)
      .tokens.flatMap(({ kind, key }) => (kind === 'word' ? key : []))
      .join('');
  const isWhole = letters(printItem(item, source)) === letters(source.slice(item.span.start, item.span.end));
  return isWhole && errors.every(({ problem }) => BLOCK_ERRORS.includes(problem.code));
}

/** The block for one of the program's own words, or for `box1` and its kin. */
export function useShape(text: string, meaning: Meaning): UseShape | undefined {
  const use = { kind: 'use', name: text, parameters: [], reports: false } as const;
  switch (meaning.kind) {
    case 'procedure':
      return {
        ...use,
        of: 'procedure',
        parameters: meaning.parameters.map((name) => name.text),
        reports: meaning.reports,
      };
    case 'variable':
    case 'constant':
      return { ...use, of: meaning.kind, reports: true };
    case 'column': {
      const [prefix, name] = [text.slice(0, COLUMN_PREFIX.length), text.slice(COLUMN_PREFIX.length)];
      return { ...use, of: 'column', prefix, name, parameters: [''] };
    }
    case 'setter': {
      const prefix = /^(?:storein|set)/i.exec(text.normalize('NFKC'))?.[0] ?? '';
      return { ...use, of: 'setter', prefix, name: text.slice(prefix.length), parameters: [''] };
    }
    case 'composition':
      return { ...use, of: meaning.composition.kind };
    default:
      return undefined;
  }
}

function namesAsFields(names: readonly Name[]): Record<string, string> {
  return Object.fromEntries(names.map(({ text }, index) => [Part.name(index), text]));
}

function declaration(
  keyword: DeclarationShape['keyword'],
  names: readonly Name[],
  values: readonly string[] = [],
): Drawing {
  const fields = {
    ...namesAsFields(names),
    ...Object.fromEntries(values.map((text, index) => [Part.value(index), text])),
  };
  return draw({ kind: 'declaration', keyword, count: names.length }, { fields });
}

class Drafter {
  constructor(private readonly vocabulary: Vocabulary) {}

  item(item: Item): Drawing | undefined {
    const { span } = item;
    switch (item.kind) {
      case 'stack':
        return this.list(item.body);
      case 'reporter':
        return this.value(item.value);
      case 'procedure': {
        const fields = namesAsFields([item.name, ...item.parameters]);
        return draw(
          { kind: 'procedure', inputs: item.parameters.length },
          { fields, span, next: { block: this.list(item.body) } },
        );
      }
      case 'when': {
        const hat = this.call(
          { kind: 'call', name: item.keyword, inputs: [item.condition], lists: [], span },
          false,
        );
        return { ...hat, next: { block: this.list(item.body) } };
      }
      case 'global':
      case 'columns':
        return { ...declaration(item.kind, item.names), span };
      case 'constants': {
        const names = item.entries.map(({ name }) => name);
        const values = item.entries.map(({ value }) => value.text);
        return { ...declaration(item.kind, names, values), span };
      }
      case 'array': {
        const names = item.entries.map(({ name }) => name);
        const sizes = item.entries.map(({ size }) => (size.kind === 'number' ? size.text : size.name.text));
        return { ...declaration(item.kind, names, sizes), span };
      }
      default:
        return undefined;
    }
  }

  private list(statements: readonly Statement[]): Drawing | undefined {
    return statements
      .flatMap((statement) => this.statement(statement))
      .reduceRight<Drawing | undefined>((below, drawing) => {
        if (!below) return drawing;
        const shape = drawing.extraState;
        return {
          ...drawing,
          extraState: shape.kind === 'word' ? { ...shape, continues: true } : shape,
          next: { block: below },
        };
      }, undefined);
  }

  private statement(statement: Statement): Drawing[] {
    const { span } = statement;
    switch (statement.kind) {
      case 'call':
        return [this.call(statement, false)];
      case 'let':
        return statement.bindings.map(({ name, value }, index) => ({
          ...this.withInputs({ kind: 'let' }, [value]),
          fields: namesAsFields([name]),
          span: cover(index === 0 ? span : name.span, value.span),
        }));
      case 'comment': {
        const opening = /^[;；]+\s*/.exec(statement.text)?.[0] ?? '';
        const fields = { [Part.value()]: statement.text.slice(opening.length) };
        return [draw({ kind: 'comment', trailing: statement.trailing, opening }, { fields, span })];
      }
      default:
        return [];
    }
  }

  private value(expression: Expression): Drawing {
    const { span } = expression;
    switch (expression.kind) {
      case 'group':
        return this.value(expression.inner);
      case 'call':
        return this.call(expression, true);
      case 'chain':
        return this.chain(expression);
      case 'local':
        return draw({ kind: 'local', name: expression.name.text }, { span });
      default:
        return { ...numberDrawing(expression.kind === 'number' ? expression.text : ''), span };
    }
  }

  private chain({ first, links }: Chain): Drawing {
    let left: Expression | Drawing = first;
    for (const { operator, sign, operand } of links) {
      const spelling = sign.text === operator.name ? undefined : sign.text;
      const shape: Shape = { kind: 'operator', name: operator.name as OperatorName, spelling };
      left = { ...this.withInputs(shape, [left, operand]), span: cover(first.span, operand.span) };
    }
    return 'type' in left ? left : this.value(left);
  }

  private call({ name, inputs, lists, span }: Call, isValue: boolean): Drawing {
    const meaning = this.vocabulary.meaningOf(name.key);
    if (meaning?.kind !== 'word') {
      const unknown: UseShape = {
        kind: 'use',
        of: 'unknown',
        name: name.text,
        parameters: inputs.map(() => ''),
        reports: isValue,
      };
      return { ...this.withInputs((meaning && useShape(name.text, meaning)) ?? unknown, inputs), span };
    }
    const { word, tag } = meaning;
    // The guide has one `resistance` block, with two sliders that start at the ends.
    const shown = word.name === 'resistance' ? 'resistancerange' : word.name;
    const spelling = name.text === withTag(word.name, tag) ? undefined : name.text;
    const drawing = this.withInputs({ kind: 'word', name: shown, tag, spelling }, inputs);
    const bodies = lists.map((list, index): [string, Socket] => [
      Part.list(index),
      { block: this.list(list) },
    ]);
    return { ...drawing, inputs: { ...drawing.inputs, ...Object.fromEntries(bodies) }, span };
  }

  private withInputs(shape: Shape, values: readonly (Expression | Drawing)[]): Drawing {
    const inputs = defaultSockets(shape);
    const fields: Record<string, string> = {};
    inputsOf(shape).forEach((input, index) => {
      const value = values[index];
      if (!value) return;
      if (!(Part.input(index) in inputs)) {
        fields[Part.name(index)] = 'kind' in value && value.kind === 'label' ? value.name.text : '';
        return;
      }
      const drawing = 'type' in value ? value : this.value(value);
      const typed: string | undefined =
        drawing.extraState.kind === 'number' ? drawing.fields?.[Part.value()] : undefined;
      if (input.role === 'condition') inputs[Part.input(index)] = typed === '' ? {} : { block: drawing };
      else if (typed === undefined) inputs[Part.input(index)] = { ...defaultSocket(input), block: drawing };
      else inputs[Part.input(index)] = { shadow: numberDrawing(typed, input) };
    });
    return draw(shape, { inputs, fields });
  }
}
