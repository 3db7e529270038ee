import { batch, type Signal, signal, untracked } from '@preact/signals-core';
import type { Room } from '../../cricket/room.ts';
import type { Gate } from '../../cricket/stack.ts';
import { Waker } from './waker.ts';

/** In real time. After a longer wait for a frame, a running program carries on from where it was. */
export const LONGEST_CATCH_UP = 500;
/** A page that has not run for so long was asleep. A hidden one may be woken only once a minute. */
const SLEEP = { shown: 5000, hidden: 75_000 };
/**
 * The real time that one frame may spend on a program, so that no program can freeze the page. After a slow frame,
 * or in a hidden page, there is more to run, and it may have a share of the time that has gone by.
 */
const BUDGET = { least: 8, share: 0.25, most: 2000 };
/** In the room's milliseconds, between two looks at the budget. */
const LONGEST_STRIDE = 16;

/** Whoever may stop the room before a block. */
export interface Brake {
  readonly gate: Gate;
  /** The gate has held a stack, and the clock has stopped. */
  onHeld(): void;
  /** The clock stops at every block, so it hardly moves. */
  readonly isStepwise: boolean;
}

/** Keeps a room's clock in step with real time, at any speed. While nothing is due it asks for no frames. */
export class Pacer {
  /** Changes after each stretch of time that has been run. Views that poll the Cricket read it. */
  readonly beat: Signal<number> = signal(0);
  brake: Brake | undefined;
  /** Something else needs the page's time, such as a block that must follow the hand. */
  mustShare: () => boolean = () => false;
  private hasSatOut = false;
  private pace = 1;
  private isStill = false;
  /** A moment on both clocks. */
  private anchor = { time: 0, realTime: performance.now() };
  private readonly waker = new Waker(() => this.onWake());
  private hasOverrun = false;
  /** When the last stretch ended, if it left something to run. */
  private lastBusy: { readonly realTime: number; readonly date: number } | undefined;
  private readonly sleepListeners = new Set<(ms: number) => void>();

  constructor(private readonly room: Room) {}

  /** The room's clock as it would read if it had kept up with real time. */
  get now(): number {
    return this.anchor.time + (this.isStill ? 0 : (performance.now() - this.anchor.realTime) * this.pace);
  }

  get speed(): number {
    return this.pace;
  }

  /** The clock stands still, or is about to. */
  get isHalting(): boolean {
    return this.isStill || this.brake?.isStepwise === true;
  }

  /** The room is run, and so drawn, only at every other frame. */
  get isSharing(): boolean {
    return this.isBusy && this.mustShare();
  }

  /** When the room's clock read `time`, as `performance.now` counts. */
  realTimeOf(time: number): number {
    return this.isStill ? performance.now() : this.anchor.realTime + (time - this.anchor.time) / this.pace;
  }

  inRealTime(ms: number): number {
    return Math.round(ms / this.pace);
  }

  /** Tells how many milliseconds the room's clock has missed, each time that the computer has slept through a run. */
  listenForSleep(listener: (ms: number) => void): () => void {
    this.sleepListeners.add(listener);
    return () => this.sleepListeners.delete(listener);
  }

  /** Makes a change at the present moment, and runs that millisecond so that it shows at once. */
  change(act: () => void): void {
    this.inOneStretch(() => {
      this.catchUp();
      act();
      if (!this.isStill) this.runUntil(this.room.now + 1);
      else if (!this.room.runPresent(this.brake?.gate)) this.room.answerAsides();
    });
  }

  /** Has the views look again, for a change that the room knows nothing of. */
  refresh(): void {
    this.beat.value = this.beat.peek() + 1;
  }

  setSpeed(speed: number): void {
    this.inOneStretch(() => {
      this.catchUp();
      this.slipTo(this.room.now);
      this.pace = speed;
    });
  }

  halt(): void {
    this.inOneStretch(() => {
      this.catchUp();
      this.standStill();
    });
  }

  /** Moves a clock that stands still. */
  nudge(ms: number): void {
    this.inOneStretch(() => {
      this.runUntil(this.room.now + ms);
      this.standStill();
    });
  }

  resume(): void {
    this.change(() => {
      if (this.isStill) this.slipTo(this.room.now);
      this.isStill = false;
    });
  }

  private onWake(): void {
    this.hasSatOut = !this.hasSatOut && !this.waker.wasHidden && this.isSharing;
    if (this.hasSatOut) this.waker.ask();
    else this.inOneStretch(() => this.catchUp(!this.hasOverrun));
  }

  private inOneStretch(act: () => void): void {
    untracked(() =>
      batch(() => {
        act();
        this.refresh();
        this.lastBusy = this.isBusy ? { realTime: performance.now(), date: Date.now() } : undefined;
        if (this.isBusy) this.waker.ask();
      }),
    );
  }

  /** What the budget leaves unrun is lost, unless it may be owed to the next frame: one hitch should not put music out of time. */
  private catchUp(mayOwe = false): void {
    const { room } = this;
    const { wasHidden } = this.waker;
    const away = this.noticeSleep(wasHidden ? SLEEP.hidden : SLEEP.shown);
    const most = LONGEST_CATCH_UP * this.pace;
    if (this.isBusy && !wasHidden && this.now - room.now > most) this.slipTo(room.now + most);
    const share = BUDGET.share * (wasHidden ? away : Math.min(away, LONGEST_CATCH_UP));
    const target = Math.floor(this.now);
    const deadline = performance.now() + Math.min(Math.max(share, BUDGET.least), BUDGET.most);
    this.hasOverrun = false;
    // Doubling, so that a heavy program is still checked against the budget in time.
    for (let stride = 1; room.now < target && !this.isStill; stride = Math.min(2 * stride, LONGEST_STRIDE)) {
      this.runUntil(Math.min(target, room.nextTime + stride));
      if (room.now < target && performance.now() > deadline) {
        this.hasOverrun = true;
        if (!mayOwe) this.slipTo(room.now);
        return;
      }
    }
  }

  /** Nothing is run for the time slept. Gives how long the page has been away otherwise. */
  private noticeSleep(shortest: number): number {
    if (!this.lastBusy) return 0;
    const away = performance.now() - this.lastBusy.realTime;
    const passed = Date.now() - this.lastBusy.date;
    this.lastBusy = undefined;
    // On some systems `performance.now` stands still in sleep, and on others it goes on.
    if (away < shortest && passed - away < SLEEP.shown) return away;
    this.slipTo(this.room.now);
    for (const listener of this.sleepListeners) listener(Math.max(away, passed));
    return 0;
  }

  private runUntil(end: number): void {
    if (this.room.runUntil(end, this.brake?.gate)) return;
    this.standStill();
    this.room.answerAsides();
    this.brake?.onHeld();
  }

  private standStill(): void {
    this.slipTo(this.room.now);
    this.isStill = true;
  }

  private slipTo(time: number): void {
    this.anchor = { time, realTime: performance.now() };
  }

  private get isBusy(): boolean {
    return !this.isStill && this.room.nextTime !== Number.POSITIVE_INFINITY;
  }
}
