import type { Lights } from '../parts/screen/lights.ts';
import type { Cut } from '../parts/soundbox/recorded.ts';
import type { Operator } from './operators.ts';
import type { Span } from './span.ts';
import { keyOf } from './spelling.ts';

/** A word as it was typed, and the key that it is compared by. */
export interface Name {
  readonly text: string;
  readonly key: string;
  readonly span: Span;
}

export function makeName(text: string, span: Span): Name {
  return { text, key: keyOf(text), span };
}

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface NumberLiteral extends Node<'number'> {
  readonly value: number;
  /** As typed, so that `$ff` stays `$ff`. */
  readonly text: string;
}

/** `_`: a place that is still to be filled. */
export type Slot = Node<'slot'>;

/** Text that made no sense here. An error has been reported for it. */
export type Broken = Node<'broken'>;

/** `:n`. The name leaves out the colon. */
export interface Local extends Node<'local'> {
  readonly name: Name;
}

/** A name given as an input: the array of `aget`, or the `"n` of `make`. */
export interface Label extends Node<'label'> {
  readonly name: Name;
}

/** Any word with its inputs and lists. The vocabulary says what it means. */
export interface Call extends Node<'call'> {
  readonly name: Name;
  readonly inputs: readonly Expression[];
  readonly lists: readonly (readonly Statement[])[];
}

export interface ChainLink {
  readonly operator: Operator;
  readonly sign: Name;
  readonly operand: Expression;
}

/** Operators of one level, left to right. It is flat, so that a long sum is no deep tree. */
export interface Chain extends Node<'chain'> {
  readonly first: Expression;
  readonly links: readonly ChainLink[];
}

/** An expression in parentheses. */
export interface Group extends Node<'group'> {
  readonly inner: Expression;
}

export type Expression = NumberLiteral | Slot | Broken | Local | Label | Call | Chain | Group;

export interface Let extends Node<'let'> {
  readonly bindings: readonly { readonly name: Name; readonly value: Expression }[];
}

export interface Comment extends Node<'comment'> {
  /** With its `;`. */
  readonly text: string;
  /** It follows code on the same line. */
  readonly trailing: boolean;
}

export type Statement = Call | Let | Comment | Slot | Broken;

/** Commands outside any procedure. */
export interface LooseStack extends Node<'stack'> {
  readonly body: readonly Statement[];
}

/** A value that stands alone. */
export interface LooseReporter extends Node<'reporter'> {
  readonly value: Expression;
}

export interface Procedure extends Node<'procedure'> {
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly body: readonly Statement[];
}

/** A stack that runs each time its condition becomes true. */
export interface When extends Node<'when'> {
  readonly keyword: Name;
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export interface Columns extends Node<'columns'> {
  readonly names: readonly Name[];
}

export interface Globals extends Node<'global'> {
  readonly names: readonly Name[];
}

export interface Constants extends Node<'constants'> {
  readonly entries: readonly { readonly name: Name; readonly value: NumberLiteral }[];
}

export interface Arrays extends Node<'array'> {
  readonly entries: readonly { readonly name: Name; readonly size: NumberLiteral | Label }[];
}

export interface MelodyStep {
  readonly text: string;
  readonly plays: number | 'hold' | 'rest';
}

export interface Melody extends Node<'melody'> {
  readonly name: Name;
  readonly steps: readonly MelodyStep[];
}

export interface RhythmRow {
  readonly name: Name;
  readonly sound: number;
  readonly hits: readonly boolean[];
}

export interface Rhythm extends Node<'rhythm'> {
  readonly name: Name;
  readonly rows: readonly RhythmRow[];
}

export interface Picture extends Node<'picture'> {
  readonly name: Name;
  readonly lights: Lights;
}

export interface Message extends Node<'message'> {
  readonly name: Name;
  /** Without its backslashes. */
  readonly text: string;
}

export interface Recording extends Node<'recording'> {
  readonly name: Name;
  readonly cut: Cut;
}

/** A declaration whose name is a command that plays or shows it. In the editor it has a pencil, and no stack. */
export type Composition = Melody | Rhythm | Picture | Message | Recording;

export const COMPOSITION_KINDS: readonly Composition['kind'][] = [
  'melody',
  'rhythm',
  'picture',
  'message',
  'recording',
];

export function isCompositionKind(kind: string): kind is Composition['kind'] {
  return (COMPOSITION_KINDS as readonly string[]).includes(kind);
}

export type Declaration = Globals | Columns | Constants | Arrays | Composition;

/** One thing at the top level; in the editor, one stack on the workspace. */
export type Item = (LooseStack | LooseReporter | Procedure | When | Declaration) & {
  /** Comments that the item has no body to hold, printed above it. */
  readonly comments?: readonly Comment[];
};

export type AnyNode = Item | Statement | Expression;

/** Whether it gives the program words of its own. */
export function isDefinition(item: Item): item is Item & (Procedure | Declaration) {
  return item.kind !== 'stack' && item.kind !== 'reporter' && item.kind !== 'when';
}

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === 'group' ? withoutParentheses(expression.inner) : expression;
}

/** In the order of the text. */
export function childrenOf(node: AnyNode): readonly AnyNode[] {
  switch (node.kind) {
    case 'stack':
    case 'procedure':
      return node.body;
    case 'when':
      return [node.condition, ...node.body];
    case 'reporter':
      return [node.value];
    case 'call':
      return [...node.inputs, ...node.lists.flat()];
    case 'let':
      return node.bindings.map((binding) => binding.value);
    case 'chain':
      return [node.first, ...node.links.map((link) => link.operand)];
    case 'group':
      return [node.inner];
    default:
      return [];
  }
}

/** Visits a node and then everything in it, in the order of the text. */
export function walk(node: AnyNode, visit: (node: AnyNode) => void): void {
  visit(node);
  for (const child of childrenOf(node)) walk(child, visit);
}
