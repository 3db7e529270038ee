import { demand } from './chip/peripheral.ts';

const [CONTROL_1, CONTROL_4, FIRST_OUTPUT] = [0x20, 0x23, 0x28];
const AND_ON = 0x80;
const GRAVITY = 1000;

/** The LSM303AGR, as it is mounted: on the back, so that a board that lies face up reads -1 g on z. */
export class Accelerometer {
  /** In degrees: to the right, and away from you. */
  tilt = 0;
  tip = 0;
  /** Sideways, in gravities. */
  jolt = 0;
  isThere = true;
  /** The clock pulses that it still needs before it lets go of the data line, as after a reset in the middle of a read. */
  stuckFor = 0;
  private readonly registers = new Uint8Array(0x40);
  private pointer = 0;

  answersTo(address: number): boolean {
    return address === 0x19 && this.isThere && this.stuckFor === 0;
  }

  take([pointer, ...values]: Uint8Array): void {
    this.pointer = pointer;
    for (const value of values) this.registers[this.next()] = value;
  }

  give(bytes: Uint8Array): void {
    const { registers } = this;
    demand(
      registers[CONTROL_1] === 0x57 && registers[CONTROL_4] === 0x88,
      'read an accelerometer that is not set up',
    );
    const [right, away] = [this.tilt, this.tip].map((degrees) => Math.sin((degrees * Math.PI) / 180));
    const up = Math.sqrt(Math.max(0, 1 - right ** 2 - away ** 2));
    const counts = [right + this.jolt, away, -up].map(
      (pull) => Math.max(-2048, Math.min(2047, Math.round(pull * GRAVITY))) << 4,
    );
    registers.set(new Uint8Array(Int16Array.from(counts).buffer), FIRST_OUTPUT);
    for (let place = 0; place < bytes.length; place++) bytes[place] = registers[this.next()];
  }

  losePower(): void {
    this.registers.fill(0);
  }

  private next(): number {
    return (this.pointer & AND_ON ? this.pointer++ : this.pointer) & ~AND_ON;
  }
}
