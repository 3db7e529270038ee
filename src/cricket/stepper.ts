import { Op } from '../compiler/opcodes.ts';
import type { Gate, Stack } from './stack.ts';

/** A melody plays each note, and `waituntil` makes each test, by going back to where its block starts. */
function isWithinBlock({ image, address, code, playhead }: Stack): boolean {
  return playhead !== undefined || (image.bytes[address] === Op.waitUntil && code.address <= address);
}

/** Holds a room before chosen blocks. It changes nothing that a program can see, so no run is altered by it. */
export class Stepper {
  private last: Stack | undefined;
  private released: Stack | undefined;

  /** `isStop` is asked about the instruction that a stack is about to run. */
  constructor(private readonly isStop: (stack: Stack, address: number) => boolean) {}

  get held(): Stack | undefined {
    return this.last?.isHeld && !this.last.hasEnded ? this.last : undefined;
  }

  readonly gate: Gate = (stack) => {
    if (stack === this.released) {
      this.released = undefined;
      return false;
    }
    if (!stack.isHeld && (isWithinBlock(stack) || !this.isStop(stack, stack.code.address))) return false;
    // Only one is held at a time. One that a wand has started may come before the last.
    if (this.last) this.last.isHeld = false;
    this.last = stack;
    stack.isHeld = true;
    stack.address = stack.code.address;
    return true;
  };

  /** Lets the held stack into its block. */
  release(): void {
    this.released = this.held;
    if (this.last) this.last.isHeld = false;
  }

  /** For when the gate is taken away, so that no leave to pass is left over for later. */
  forget(): void {
    this.release();
    this.released = undefined;
  }
}
