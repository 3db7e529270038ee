import type { Problem } from '../language/problems.ts';
import type { Position } from '../language/span.ts';
import type { Pair } from './invention-lines.ts';
import type { LinePattern } from './line-pattern.ts';
import type { Input, LengthRange, Script } from './script.ts';
import type { TraceEvent } from './trace.ts';
import type { Window } from './window.ts';

export interface ProgramError extends Position {
  readonly problem: Problem;
  /** Given only if there are several. */
  readonly cricket?: string;
}

/** An input that was played. */
export interface Cause {
  readonly time: number;
  readonly stimulus: Input;
  /** For a sensor, what it read before the move that this is part of. */
  readonly before?: number;
  /** For a sensor, when that move began. */
  readonly began?: number;
}

/** A line with the right words that nobody could have seen or heard. */
export interface Unnoticed {
  readonly event: TraceEvent;
  readonly why: 'instant' | 'power' | 'volume';
}

interface Difference {
  /** When the run went wrong, in milliseconds. */
  readonly time: number;
  /** The latest input that the Cricket got before then. */
  readonly after?: Cause;
}

interface CheckDifference extends Difference {
  /** Which `check` line it was, from 0. */
  readonly check: number;
  readonly wanted: LinePattern;
  /** What was wanted, but too early or too late. */
  readonly nearest?: TraceEvent;
  readonly unnoticed?: Unnoticed;
}

/** Every way to fail a test, with the facts that its message needs. */
export interface FailureFacts {
  error: { readonly error: ProgramError };
  /** An `error` line was not met. */
  'other-error': { readonly wanted: NonNullable<Script['error']>; readonly error?: ProgramError };
  /** The trace left the `expect` lines. At least one of the two sides is there. */
  trace: Difference & {
    readonly wanted?: LinePattern & { readonly time: number };
    readonly actual?: TraceEvent;
  };
  /** `check 1 light a`. `actual` is the device's latest line, and absent if it has had none. */
  state: CheckDifference & { readonly actual?: TraceEvent };
  /** `check 1 2 chirp`. `instead` is what else the device did in the window. */
  missing: CheckDifference &
    Window & {
      readonly instead?: LinePattern;
      /** The tune was there, but among further notes. */
      readonly hasExtraNotes?: boolean;
    };
  /** `check 1 9 for 3 light a on`. `lasted` is the longest that it did, and `actual` the line that ended that. */
  spell: CheckDifference &
    Window & {
      readonly lasts: LengthRange;
      readonly lasted: number;
      readonly actual?: TraceEvent;
      /** The device's latest line, if it was as wanted to the window's end. */
      readonly unended?: TraceEvent;
    };
  /** `check 1 2 no chirp` */
  unwanted: CheckDifference & Window & { readonly actual: TraceEvent };
  /** `check 5 piece car touches garage`. `time` is when they touched or parted, or else the window's end. */
  touch: Window & {
    readonly time: number;
    readonly check: number;
    readonly pair: Pair;
    readonly how: 'never' | 'late' | 'parted' | 'stayed' | 'touched';
  };
  /** A line is about a piece that the invention lacks, or there is no invention. */
  'no-piece': { readonly piece: string };
  /** A line is about a Cricket that is not in the room. */
  'no-cricket': { readonly cricket: string };
  /** No Cricket has a stack. `hasProcedure` says that there is one which nothing calls. */
  'nothing-to-run': { readonly hasProcedure: boolean };
  /** The run used up its allowance of work. */
  'too-busy': { readonly time: number };
}

export type FailureKind = keyof FailureFacts;
export type Failure<Kind extends FailureKind = FailureKind> = {
  [K in Kind]: { readonly kind: K } & FailureFacts[K];
}[Kind];

/** The ways in which a run can differ from an `expect` or `check` line. */
export type Mismatch = Failure<'trace' | 'state' | 'missing' | 'spell' | 'unwanted' | 'touch'>;
export type TraceMismatch = Exclude<Mismatch, { kind: 'touch' }>;
