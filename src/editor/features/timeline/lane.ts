import type { Origin } from '../../../cricket/events.ts';
import type { DeviceKind, PortOrBoard } from '../../../language/kit.ts';
import { laneViewsOf } from '../../parts/lanes.ts';
import type { Entry, LaneView, NewEntry } from '../../parts/shared/lane/lane-view.ts';
import { countUpTo } from '../../ui/chart/sorted.ts';
import { CRICKET_LANES, type CricketLane } from './cricket-lanes.ts';

export type LaneKind = DeviceKind | CricketLane;

export function isDevice(kind: LaneKind): kind is DeviceKind {
  return !(kind in CRICKET_LANES);
}

/** The one kind of mark that no lane's view knows of: its part has been taken out. */
export const UNPLUGGED = 'unplugged';

/** An instruction, or: it was so when the lane began, the child did it, the one before ran out, or nobody can tell. */
export type Cause = Origin | 'already' | 'input' | 'over' | undefined;

export interface Mark extends Entry {
  /** In milliseconds from the start of the run. */
  readonly time: number;
  readonly cause: Cause;
}

const [KINDS, INSTRUMENTS, VALUES] = [32, 32, 65_536];
const PER_AMOUNT = KINDS * INSTRUMENTS * VALUES;
/** More sounds than this never ring at once. */
const MOST_RINGING = 64;

/** What one device did. A mark is kept as two numbers and a shared cause, a fifth of the room that an object takes. */
export class Lane {
  readonly view: LaneView;
  readonly times: number[] = [];
  /** How many marks have been let go from the start. */
  dropped = 0;
  /** Those that it has met. A mark's code holds its place among them. */
  private readonly kinds: string[] = [];
  private readonly codes: number[] = [];
  private readonly causes: Cause[] = [];
  /** Sparse, since few lanes have any. */
  private readonly texts: (string | undefined)[] = [];

  constructor(
    readonly kind: LaneKind,
    readonly port?: PortOrBoard,
    /** A place in a sensor's `senses`. */
    readonly sense = 0,
  ) {
    const view = isDevice(kind) ? laneViewsOf(kind)[sense] : CRICKET_LANES[kind];
    if (!view) throw new Error(`The ${kind} has no lane ${sense}`);
    this.view = view;
  }

  get length(): number {
    return this.times.length;
  }

  /** Each mark lasts until the next. In the other lanes a mark is a moment, or a sound. */
  get holdsStates(): boolean {
    return this.view.shows === 'states' || this.view.shows === 'readings';
  }

  add(time: number, cause: Cause, { kind, value = 0, amount = 0, instrument = 0, text }: NewEntry): void {
    if (!this.kinds.includes(kind)) this.kinds.push(kind);
    const last = this.times.length - 1;
    // The first look at a device may come in the middle of the very change that is now reported.
    const index = this.causes[last] === 'already' && this.times[last] === time ? last : last + 1;
    this.times[index] = Math.max(time, this.times[last] ?? 0);
    this.codes[index] =
      this.kinds.indexOf(kind) +
      KINDS * (instrument + INSTRUMENTS * (value + VALUES / 2)) +
      PER_AMOUNT * amount;
    this.causes[index] = cause;
    if (text !== undefined) this.texts[index] = text;
  }

  at(index: number): Mark | undefined {
    const code = this.codes[index];
    if (code === undefined) return undefined;
    return {
      time: this.times[index] ?? 0,
      kind: this.kinds[code % KINDS] ?? UNPLUGGED,
      instrument: Math.floor(code / KINDS) % INSTRUMENTS,
      value: (Math.floor(code / (KINDS * INSTRUMENTS)) % VALUES) - VALUES / 2,
      amount: Math.floor(code / PER_AMOUNT),
      cause: this.causes[index],
      text: this.texts[index],
    };
  }

  get last(): Mark | undefined {
    return this.at(this.length - 1);
  }

  /** Cuts short the sounds that are still ringing, or only those with this cause. */
  silence(time: number, cause?: Origin): void {
    for (let index = Math.max(0, this.length - MOST_RINGING); index < this.length; index++) {
      if (cause && this.causes[index] !== cause) continue;
      const { time: start = 0, amount = 0 } = this.at(index) ?? {};
      const over = Math.min(amount, start + amount - time);
      if (over > 0) this.codes[index] = (this.codes[index] ?? 0) - over * PER_AMOUNT;
    }
  }

  /** Lets go of the marks up to a time, but for a state that still held then. */
  dropUpTo(time: number): void {
    const count = Math.max(0, countUpTo(this.times, time) - (this.holdsStates ? 1 : 0));
    for (const column of [this.times, this.codes, this.causes, this.texts]) column.splice(0, count);
    this.dropped += count;
  }
}
