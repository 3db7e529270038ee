import type { RunningStack, RunningTrack } from '../cricket/cricket.ts';
import type { Readings } from '../cricket/link.ts';
import type { Excess } from './fit.ts';
import type { Lack } from './lacks.ts';

/** What a micro:bit's own sensors read, in the order of its report. The last three are 0 or 1. */
export const BUILT_IN_SENSES = [
  'brightness',
  'loudness',
  'temperature',
  'tilt',
  'tip',
  'shake',
  'buttona',
  'buttonb',
] as const;
export type BuiltInReadings = Readonly<Record<(typeof BUILT_IN_SENSES)[number], number>>;

/** What a real board has to tell, beyond the events of any Cricket. */
export type BoardEvent =
  /** A sensor's reading has changed. */
  | { readonly type: 'readings'; readonly readings: Readings }
  | { readonly type: 'built-in'; readonly readings: BuiltInReadings }
  /** A stack has started, ended or moved on. */
  | { readonly type: 'running'; readonly stacks: readonly RunningStack[] }
  /** The first millisecond of stacks that were sent, or that the button started. */
  | { readonly type: 'started'; readonly tracks: readonly RunningTrack[]; readonly time: number }
  /** A micro:bit's clock as its points have it, at this `time` of events. It comes while they are fetched. */
  | { readonly type: 'clock'; readonly powerOn: number; readonly sincePowerOn: number; readonly time: number }
  /** A wand's stack has set out. It is then either delivered, or not. */
  | { readonly type: 'sending' | 'sent' | 'unsent' }
  /** The board did not answer a Stop, and may still be running. `stop-heard` follows if it gets one after all. */
  | { readonly type: 'stop-unheard' | 'stop-heard' }
  /** What the wands sent will now outlast switching off. */
  | { readonly type: 'saved' }
  /** The program is too busy for the board, whose clock has lost this many more milliseconds. */
  | { readonly type: 'slipped'; readonly ms: number }
  /** Comes just before a delivery that is `too-big`. */
  | { readonly type: 'too-big'; readonly excess: Excess }
  /** Comes just before a delivery that is `unsupported`. There is at least one lack. */
  | { readonly type: 'unsupported'; readonly lacks: readonly Lack[] }
  /** The board met an instruction that no compiler made, and stopped everything. */
  | { readonly type: 'bad-code' }
  /** The line has gone for good. */
  | { readonly type: 'lost' };

export type BoardListener = (event: BoardEvent) => void;

/** `old` is a firmware of Katydid's that this code cannot use. `no-answer` is none that answers. */
export type Greeting =
  { readonly state: 'ready' | 'old'; readonly version: number } | { readonly state: 'no-answer' | 'lost' };
