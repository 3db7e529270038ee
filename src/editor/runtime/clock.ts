import {
  batch,
  computed,
  effect,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
} from '@preact/signals-core';
import type { Stack } from '../../cricket/stack.ts';
import { Stepper } from '../../cricket/stepper.ts';
import { TICK } from '../../cricket/timing.ts';
import type { LiveCricket } from './live-cricket.ts';
import { runOf } from './runs.ts';
import type { Runtime } from './runtime.ts';

export const SPEEDS = { blocks: 1, slow: 0.25, usual: 1, fast: 4, fastest: 30 } as const;
export type Speed = keyof typeof SPEEDS;

/** A step lasts until the next block is reached, which may be a long wait away. */
export type Gear = 'going' | 'stepping' | 'paused';

/** How long each block is shown when going block by block, in real time. */
const DWELL = 600;

/** Pauses the room's clock, steps it, and sets its speed. */
export class ClockControl {
  private readonly currentGear = signal<Gear>('going');
  private readonly currentSpeed = signal<Speed>('usual');
  readonly gear: ReadonlySignal<Gear> = this.currentGear;
  readonly speed: ReadonlySignal<Speed> = this.currentSpeed;
  /** Set each time that the room comes to rest before a block. */
  readonly heldAt: Signal<{ readonly liveCricket: LiveCricket; readonly stack: Stack } | undefined> =
    signal(undefined);
  readonly isAnyRunning: ReadonlySignal<boolean> = computed(
    () => this.isAnyStackRunning.value || this.runtime.invention.isMoving.value,
  );
  private readonly isAnyStackRunning = computed(() =>
    this.runtime.liveCrickets.value.some(
      (liveCricket) => !liveCricket.connectedBoard.value && liveCricket.watchRunningStacks() > 0,
    ),
  );
  private readonly isHoldable = computed(
    () => !this.runtime.isRecording.value && !this.runtime.facing.value.connectedBoard.value,
  );
  private dwelling: ReturnType<typeof setTimeout> | undefined;
  private readonly stepper = new Stepper((stack, address) => {
    const run = runOf(stack.image);
    if (!run?.blockStarts.has(address) || run.track === 'aside') return false;
    if (this.gear.peek() === 'paused' || this.isAtBreakpoint(stack, address)) return true;
    return (this.gear.peek() === 'stepping' || this.speed.peek() === 'blocks') && this.isFollowed(stack);
  });

  constructor(private readonly runtime: Runtime) {}

  pause(): void {
    this.shift('paused');
  }

  /** An invention that moves by itself has no next block to stop at, so it goes on for a tick. */
  step(): void {
    const isByItself = !this.isAnyStackRunning.peek() && this.runtime.invention.isMoving.peek();
    this.shift(isByItself ? 'paused' : 'stepping');
    if (isByItself) this.runtime.pacer.nudge(TICK);
  }

  goOn(): void {
    this.shift('going');
  }

  setSpeed(to: Speed): void {
    const wasDwelling = this.speed.peek() === 'blocks' && this.gear.peek() === 'going';
    this.runtime.pacer.setSpeed(SPEEDS[to]);
    this.currentSpeed.value = to;
    if (wasDwelling) this.goOn();
    else this.fitBrake();
  }

  connect(): void {
    effect(() => {
      const canHold = this.isHoldable.value;
      this.runtime.breakpoints.hasAny.value;
      untracked(() => {
        if (!canHold && this.speed.peek() === 'blocks') this.setSpeed('usual');
        if (!canHold && this.gear.peek() !== 'going') this.goOn();
        this.fitBrake();
      });
    });
    // With nothing left to look at, a pause would only make the next wand click seem broken.
    this.isAnyRunning.subscribe((isRunning) => !isRunning && this.runtime.pacer.isHalting && this.goOn());
    this.runtime.project.openings.subscribe(() => {
      this.setSpeed('usual');
      this.goOn();
    });
  }

  private cricketOf({ host }: Stack): LiveCricket | undefined {
    return this.runtime.liveCrickets.peek().find(({ simulated }) => simulated === host);
  }

  /** Steps follow the Cricket whose program is in sight, unless it has nothing to do. */
  private isFollowed(stack: Stack): boolean {
    const { simulated } = this.runtime.facing.peek();
    return stack.host === simulated || !simulated.running.some(({ track }) => track !== 'aside');
  }

  private isAtBreakpoint(stack: Stack, address: number): boolean {
    const [liveCricket, run] = [this.cricketOf(stack), runOf(stack.image)];
    return !!liveCricket && !!run && this.runtime.breakpoints.isAt(liveCricket, run, address);
  }

  private onHeld(): void {
    const stack = this.stepper.held;
    const liveCricket = stack && this.cricketOf(stack);
    if (!liveCricket) return;
    if (this.gear.peek() === 'going' && !this.isAtBreakpoint(stack, stack.address)) {
      this.dwelling = setTimeout(() => this.shift('going'), DWELL);
      return;
    }
    this.currentGear.value = 'paused';
    this.heldAt.value = { liveCricket, stack };
  }

  /** The gate is asked before every instruction, so it is there only while it may be needed. */
  private fitBrake(): void {
    const isStepwise = this.gear.peek() !== 'going' || this.speed.peek() === 'blocks';
    const isNeeded = this.isHoldable.peek() && (isStepwise || this.runtime.breakpoints.hasAny.peek());
    if (!isNeeded) this.stepper.forget();
    this.runtime.pacer.brake = isNeeded
      ? { gate: this.stepper.gate, onHeld: () => this.onHeld(), isStepwise }
      : undefined;
  }

  private shift(to: Gear): void {
    batch(() => {
      // First, so that the time that has gone by is run in the old gear.
      this.runtime.pacer.halt();
      clearTimeout(this.dwelling);
      this.currentGear.value = to;
      if (to !== 'paused') this.stepper.release();
      this.fitBrake();
      if (to !== 'paused') this.runtime.pacer.resume();
    });
  }
}
