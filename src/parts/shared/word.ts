import type { NameIn } from '../../messages/translate.ts';

export const CATEGORIES = ['light', 'sound', 'action', 'sensors', 'flow', 'numbers', 'mine', 'more'] as const;
export type Category = (typeof CATEGORIES)[number];

/** What an input is for. Its message names it, so a new one needs only that. Some also pick the control on the block. */
export type InputRole = NameIn<'blocks.inputs'>;

export type Range = readonly [low: number, high: number];

export interface Input {
  readonly role: InputRole;
  /** A value outside it is clamped when the word runs. */
  readonly range?: Range;
  /** What the block shows when it leaves the palette. */
  readonly default?: number;
}

/** Its block's text and its help are the messages `blocks.words.<name>.label` and `.help`. */
export interface Word<Kind extends string = string> {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly category: Category;
  readonly inputs?: readonly Input[];
  /** How many `[ ]` lists of commands follow the inputs. */
  readonly lists?: number;
  /** Absent for a command. */
  readonly reports?: 'number' | 'boolean';
  /** The device it talks to. Such a word can be tagged. */
  readonly device?: Kind;
  /** It reads what changes only with an event, or sets something to what it is told, and never reads the clock. */
  readonly isSteady?: boolean;
  /** A device that the word is no use without, though it cannot be tagged. */
  readonly wants?: Kind;
  /** It falls back on the beeper, so it asks for its device only when tagged. */
  readonly deviceIsOptional?: boolean;
  /** Nothing after it in its list can run. */
  readonly endsList?: boolean;
  /** Present if the Cricket has a behaviour for it; the compiler builds the others itself. */
  readonly opcode?: number;
  /** It is compiled as these words in a row, each with its tag. The one that takes inputs gets them. */
  readonly standsFor?: readonly string[];
  /** The format version that brought it, if not the first. A part's own `since` covers all its words. */
  readonly since?: 2;
  readonly example: string;
}

export const PERCENT: Range = [0, 100];

export function clamp(value: number, [low, high]: Range): number {
  return Math.min(high, Math.max(low, value));
}
