import type { Block, serialization } from 'blockly/core';
import type { Port } from '../../language/kit.ts';
import type { NameKind } from '../../language/names.ts';
import { findOperator, type OperatorName } from '../../language/operators.ts';
import type { Span } from '../../language/span.ts';
import type { Composition } from '../../language/tree.ts';
import { WORD_BY_NAME, type WordName } from '../../language/words/index.ts';
import type { Input } from '../../parts/shared/word.ts';

/** Every block is of this one Blockly type, and builds itself from its shape. */
export const BLOCK_TYPE = 'katydid';

/** A use of one of the program's own words. It is `unknown` while that word has no definition. */
export interface UseShape {
  readonly kind: 'use';
  readonly of: 'procedure' | 'variable' | 'setter' | 'column' | 'constant' | Composition['kind'] | 'unknown';
  readonly name: string;
  /** `set` or `storein`, as typed before a variable's name, or `collect` before a column's. */
  readonly prefix?: string;
  readonly parameters: readonly string[];
  readonly reports: boolean;
}

export interface WordShape {
  readonly kind: 'word';
  readonly name: WordName;
  readonly tag?: Port;
  /** As typed, where that is not the usual way. */
  readonly spelling?: string;
  /** Text can put commands after `forever`, though blocks cannot. */
  readonly continues?: boolean;
}

export interface DeclarationShape {
  readonly kind: 'declaration';
  readonly keyword: 'global' | 'columns' | 'constants' | 'array';
  readonly count: number;
}

export const NAME_KINDS: Readonly<Record<DeclarationShape['keyword'], NameKind>> = {
  global: 'variable',
  columns: 'column',
  constants: 'stack',
  array: 'stack',
};

export type Shape = (
  | WordShape
  | UseShape
  | DeclarationShape
  | { readonly kind: 'operator'; readonly name: OperatorName; readonly spelling?: string }
  | { readonly kind: 'number'; readonly input?: Input }
  | { readonly kind: 'local'; readonly name: string }
  | { readonly kind: 'let' }
  | { readonly kind: 'procedure'; readonly inputs: number }
  | { readonly kind: 'comment'; readonly trailing: boolean; readonly opening: string }
  | { readonly kind: 'text'; readonly text: string; readonly error?: string }
) & {
  /** Comments above or after a definition or a loose reporter. */
  readonly comments?: readonly { readonly text: string; readonly trailing: boolean }[];
};

export interface Socket {
  block?: Drawing;
  shadow?: Drawing;
}

/** What Blockly needs to make a block and all in and beneath it, with the text that it stands for. */
export interface Drawing extends serialization.blocks.State {
  extraState: Shape;
  inputs?: Record<string, Socket>;
  next?: Socket;
  span?: Span;
}

export function draw(shape: Shape, parts: Partial<Drawing> = {}): Drawing {
  return { type: BLOCK_TYPE, extraState: shape, ...parts };
}

export const Part = {
  input: (index: number): string => `INPUT${index}`,
  list: (index: number): string => `LIST${index}`,
  name: (index = 0): string => `NAME${index}`,
  value: (index = 0): string => `VALUE${index}`,
} as const;

export function isLabelInput({ role }: Input): boolean {
  return role === 'array' || role === 'local';
}

export function numberDrawing(text: string, input?: Input): Drawing {
  return draw({ kind: 'number', input }, { fields: { [Part.value()]: text } });
}

/** What a slot holds while no reporter covers it. A condition's slot is simply empty. */
export function defaultSocket(input: Input): Socket {
  return input.role === 'condition' ? {} : { shadow: numberDrawing(String(input.default ?? 0), input) };
}

const shapes = new WeakMap<Block, Shape>();

export function shapeOf(block: Block): Shape {
  const shape = shapes.get(block);
  if (!shape) throw new Error('A block was used before it was given its shape');
  return shape;
}

export function rememberShape(block: Block, shape: Shape): void {
  shapes.set(block, shape);
}

/** Its list of commands hangs beneath it, as a named stack's does. */
export function isWhenHat(shape: Shape): boolean {
  return shape.kind === 'word' && shape.name === 'when';
}

/** Whether it can stand only at the top level of a program. */
export function isDefinition(block: Block): boolean {
  const shape = shapeOf(block);
  return shape.kind === 'procedure' || shape.kind === 'declaration' || isWhenHat(shape);
}

const ANY_NUMBER: Input = { role: 'number', default: 0 };
const CONDITION: Input = { role: 'condition' };

/** The inputs of a block of this shape. */
export function inputsOf(shape: Shape): readonly Input[] {
  switch (shape.kind) {
    case 'word':
      return WORD_BY_NAME[shape.name].inputs ?? [];
    case 'operator':
      return (
        findOperator(shape.name)?.defaults?.map((value): Input => ({ role: 'number', default: value })) ?? [
          CONDITION,
          CONDITION,
        ]
      );
    case 'use':
      return shape.parameters.map(() => ANY_NUMBER);
    case 'let':
      return [ANY_NUMBER];
    default:
      return [];
  }
}

export function defaultSockets(shape: Shape): Record<string, Socket> {
  return Object.fromEntries(
    inputsOf(shape).flatMap((input, index) =>
      isLabelInput(input) ? [] : [[Part.input(index), defaultSocket(input)]],
    ),
  );
}
