import { CHARACTER_TIME, DARK, DIGITS, type Lights, readLights } from './lights.ts';
import type { ScreenState } from './screen.ts';
import { scrollerOf } from './scroll.ts';

interface Pass {
  readonly start: number;
  readonly end: number;
  readonly lightsAfter: (elapsed: number) => Lights;
}

/** A micro:bit's screen is its display too, and shows whichever changed last. The firmware does the same. */
export class SharedLights {
  /** The number or message that it shows, if it is not a picture. */
  words: string | undefined;
  /** What is lit while nothing goes by. */
  still: Lights = DARK;
  private number: number | undefined;
  private pass: Pass | undefined;

  /** `spellsOut` is for someone who has asked for less motion. */
  constructor(private readonly spellsOut = false) {}

  showScreen(output: ScreenState, time: number): void {
    this.number = this.pass = this.words = undefined;
    this.still = 'picture' in output ? readLights(output.picture) : DARK;
    if ('says' in output) this.startPass(output.says, time + output.ms - timeFor(output.says));
  }

  /** A number that is going by is left to finish, or one that keeps changing could never be read. */
  showNumber(number: number | undefined, time: number): void {
    this.passingAt(time);
    if (number === undefined || this.number === undefined) this.showScreen({ state: 'off' }, time);
    this.number = number;
    if (number === undefined) return;
    this.words = String(number);
    if (!this.pass) this.startNumber(number, time);
  }

  /** What is lit at that time, if something is going by. Times must not go back. */
  passingAt(time: number): Lights | undefined {
    if (this.pass && time >= this.pass.end) {
      const { end } = this.pass;
      this.pass = undefined;
      if (this.number === undefined) this.words = undefined;
      else this.startNumber(this.number, time - ((time - end) % timeFor(String(this.number))));
    }
    return this.pass?.lightsAfter(Math.max(0, time - this.pass.start));
  }

  private startNumber(number: number, time: number): void {
    const digit = DIGITS[number];
    this.still = digit ? readLights(digit) : DARK;
    if (!digit) this.startPass(String(number), time);
  }

  private startPass(says: string, start: number): void {
    this.words = says;
    this.pass = { start, end: start + timeFor(says), lightsAfter: scrollerOf(says, this.spellsOut) };
  }
}

function timeFor(says: string): number {
  return [...says].length * CHARACTER_TIME;
}
