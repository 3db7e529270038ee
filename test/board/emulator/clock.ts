import type { Timer } from '../../../src/board/line.ts';

export const CYCLES_PER_MS = 16_000;
/** Several chips take turns of 25 µs, so none is ever further ahead of another than that. */
const TURN = 400;

interface Runner {
  runTo(cycle: number): void;
}

/** The time of one or more emulated chips, and of the computer that talks to them. It passes only when asked to. */
export class Clock implements Timer {
  cycle = 0;
  private readonly runners: Runner[] = [];
  private alarms: { cycle: number; action: () => void }[] = [];

  add(runner: Runner) {
    this.runners.push(runner);
  }

  now() {
    return this.cycle / CYCLES_PER_MS;
  }

  after(milliseconds: number, action: () => void) {
    return this.at(this.cycle + Math.round(milliseconds * CYCLES_PER_MS), action);
  }

  at(cycle: number, action: () => void) {
    const alarm = { cycle, action };
    this.alarms.splice(this.alarms.findLastIndex((other) => other.cycle <= cycle) + 1, 0, alarm);
    return () => {
      this.alarms = this.alarms.filter((other) => other !== alarm);
    };
  }

  /** Lets time pass. Promises that an alarm or a byte settles go on at that very moment. */
  async run(milliseconds: number) {
    await this.until(new Promise<void>((resolve) => this.after(milliseconds, resolve)), milliseconds + 1);
  }

  /** Lets time pass until `work` is done, or until it returns true; throws if that takes more than `limit` ms. */
  async until<T>(work: Promise<T> | (() => boolean), limit = 60_000): Promise<T> {
    let isSettled = false;
    const settle = () => {
      isSettled = true;
    };
    if (typeof work !== 'function') work.then(settle, settle);
    const isDone = typeof work === 'function' ? work : () => isSettled;
    const end = this.now() + limit;
    await promisesSettled();
    while (!isDone()) {
      if (this.now() >= end) throw new Error(`Not done after ${limit} ms of emulated time.`);
      if (this.step()) await promisesSettled();
    }
    return (typeof work === 'function' ? undefined : work) as T;
  }

  /** Runs to the next whole millisecond or alarm, and says whether an alarm rang. */
  private step() {
    const wholeMillisecond = (Math.floor(this.now()) + 1) * CYCLES_PER_MS;
    const turn = this.runners.length > 1 ? TURN : CYCLES_PER_MS;
    const end = () => Math.min(wholeMillisecond, this.alarms[0]?.cycle ?? Infinity);
    while (this.cycle < end()) {
      const next = Math.min(end(), this.cycle + turn);
      for (const runner of this.runners) runner.runTo(next);
      this.cycle = next;
    }
    if (!(this.alarms[0]?.cycle <= this.cycle)) return false;
    this.alarms.shift()?.action();
    return true;
  }
}

const promisesSettled = () => new Promise((resolve) => setImmediate(resolve));
