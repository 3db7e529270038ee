import type { InputRole } from '../parts/shared/word.ts';
import type { DeviceKind, Port, PortOrBoard } from './kit.ts';
import type { Patch } from './rewrite.ts';
import type { Span } from './span.ts';
import type { NameFault } from './spelling.ts';
import type { Declaration } from './tree.ts';
import type { OlderWordAdvice } from './words/older.ts';

type Nothing = Record<never, never>;
type AboutWord = { word: string };

/** The first word of a `;;` line. */
export type ScriptWord =
  'body' | 'ports' | 'second' | 'invention' | 'for' | 'seed' | 'at' | 'expect' | 'check' | 'error';

/** Every error and warning, by code, with the facts that its message needs. */
export interface ProblemFacts {
  // Spelling
  /** `number` is what a colour, sound or note goes by. `isText` marks words in quotation marks. */
  'unknown-word': AboutWord & { suggestion?: string; number?: number; isText?: boolean };
  'older-word': AboutWord & { advice: OlderWordAdvice };
  'slash-comment': { word?: string };
  'missing-space': AboutWord & { suggestion: string };
  'not-whole': AboutWord;
  'number-out-of-range': AboutWord;
  'unary-minus': AboutWord;
  // Grammar
  'too-few-inputs': AboutWord & { count: number; roles: readonly InputRole[] };
  'missing-list': AboutWord & { count: number };
  'missing-operand': AboutWord;
  'empty-brackets': AboutWord;
  'list-as-value': AboutWord;
  'unused-value': AboutWord & { hint?: 'if' | 'subtract' };
  'extra-word': AboutWord & { suggestion?: string };
  'command-as-value': AboutWord;
  'unused-list': { suggestion: 'if' | 'ifelse' };
  unclosed: AboutWord;
  'missing-end': AboutWord;
  'stray-closer': AboutWord;
  'empty-slot': { word?: string };
  // Definitions
  'not-at-top-level': AboutWord;
  'misplaced-when': AboutWord;
  'missing-name': AboutWord;
  'bad-name': AboutWord & { fault: NameFault };
  'space-in-name': AboutWord & { suggestion: string };
  'missing-colon': AboutWord;
  'bad-heading': { suggestion: string };
  'defined-twice': AboutWord & { line: number };
  'bad-declaration': { word: Declaration['kind'] | 'let' };
  'bad-array-size': AboutWord;
  'bad-melody-step': AboutWord;
  'bad-rhythm-step': AboutWord;
  'bad-picture-row': AboutWord;
  'bad-picture-size': { count: number };
  'bad-recording': Nothing;
  'semicolon-in-message': Nothing;
  'unknown-sound': AboutWord & { suggestion?: string };
  'not-an-array': AboutWord;
  'array-as-value': AboutWord;
  'unknown-local': AboutWord & { suggestion?: string };
  'outside-procedure': AboutWord;
  'not-in-launch': AboutWord;
  // Warnings
  'mixed-operators': { meaning: string };
  'random-input': { meaning: string; other: string };
  'hides-built-in': AboutWord;
  'pitch-out-of-range': AboutWord & { pitch: number };
  'not-in-font': AboutWord;
  'empty-recording': AboutWord;
  'missing-recording': AboutWord;
  // Limits
  'source-too-big': Nothing;
  'nested-too-deep': Nothing;
  'too-many-cells': AboutWord;
  'too-many-whens': AboutWord;
  // Ports
  'port-conflict': { port: Port; first: DeviceKind; second: DeviceKind };
  'ports-full': { device: DeviceKind; plugged: readonly DeviceKind[] };
  /** A part that only a micro:bit has, or one that it cannot have. */
  'not-on-body': { device: DeviceKind };
  // While running
  'divide-by-zero': AboutWord;
  'bad-index': AboutWord & { index: number; size: number };
  'calls-too-deep': AboutWord;
  'calls-too-deep-for-board': AboutWord;
  'no-output': AboutWord;
  'missing-device': AboutWord & { device: DeviceKind; port?: Port };
  'data-full': Nothing;
  // Scripts
  'bad-script-line': { word: ScriptWord; culprit?: string };
  /** `isMidLine` says that its `;;` comes after something else. */
  'skipped-script-line': { suggestion: string; isMidLine?: boolean };
  'check-matches-nothing': AboutWord;
  'check-after-end': Nothing;
  'check-without-device': { device: DeviceKind; port?: PortOrBoard };
  'no-such-cricket': AboutWord;
  'no-such-piece': AboutWord;
  'input-without-invention': Nothing;
  'input-without-sensor': { device: DeviceKind; port?: PortOrBoard };
}

export type ProblemCode = keyof ProblemFacts;
export type Problem<Code extends ProblemCode = ProblemCode> = {
  [C in Code]: { readonly code: C } & ProblemFacts[C];
}[Code];

/** An edit that mends a problem. */
export interface Fix extends Patch {
  /** What has to change with it, such as the other uses of a name. */
  readonly also?: readonly Patch[];
}

export interface Diagnostic {
  readonly problem: Problem;
  readonly span: Span;
  readonly fix?: Fix;
}

const WARNINGS: ReadonlySet<ProblemCode> = new Set([
  'mixed-operators',
  'random-input',
  'hides-built-in',
  'pitch-out-of-range',
  'not-in-font',
  'empty-recording',
  'missing-recording',
  'not-on-body',
  'missing-device',
  'data-full',
  'input-without-sensor',
  'input-without-invention',
  'skipped-script-line',
  'check-matches-nothing',
  'check-after-end',
  'check-without-device',
]);

export function isErrorCode(code: ProblemCode): boolean {
  return !WARNINGS.has(code);
}

export function isError({ problem }: Diagnostic): boolean {
  return isErrorCode(problem.code);
}

export function inTextOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => a.span.start - b.span.start);
}

/** Thrown to end a pass at one of the limits. */
export class LimitReached extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.problem.code);
  }
}
