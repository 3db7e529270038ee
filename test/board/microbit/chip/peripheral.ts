import type { Chip } from './chip.ts';

/** Chips count time in sixteenths of a microsecond, as the Uno's clock does. */
export const MICROSECOND = 16;

const SHORTS = 0x200;
const INTENSET = 0x304;
const FIRST_EVENT = 0x100;

/** The firmware has done something that a real chip would get wrong, or that this one does not know. */
export function demand(isSo: unknown, what: string): asserts isSo {
  if (!isSo) throw new Error(`The firmware ${what}.`);
}

/** What all of Nordic's peripherals share: tasks, events, shortcuts and interrupts. A register that is not listed is a fault. */
export abstract class Peripheral {
  protected readonly values = new Uint32Array(0x400);
  protected tasks: Record<number, () => void> = {};
  /** For each bit of SHORTS, an event and a task. */
  protected shorts: Record<number, readonly [event: number, task: number]> = {};
  /** The tasks that the PPI starts at each event. */
  readonly connections = new Map<number, number[]>();
  private readonly known = new Set([SHORTS, INTENSET]);

  constructor(
    protected readonly chip: Chip,
    readonly base: number,
    registers: Readonly<Record<string, number | readonly number[]>>,
  ) {
    for (const offset of Object.values(registers).flat()) this.known.add(offset);
  }

  read(offset: number): number {
    if (!this.known.has(offset))
      demand(false, `read the unknown register ${(this.base + offset).toString(16)}`);
    return this.get(offset);
  }

  write(offset: number, value: number): void {
    const task = this.tasks[offset];
    if (task) {
      if (value === 1) task();
      return;
    }
    if (!this.known.has(offset))
      demand(false, `wrote the unknown register ${(this.base + offset).toString(16)}`);
    if (offset === SHORTS)
      for (let bit = 0; bit < 32; bit++)
        demand(!((value >> bit) & 1) || this.shorts[bit], `used the unknown shortcut ${bit}`);
    this.set(offset, offset === INTENSET ? value | this.get(offset) : value);
  }

  /** Its interrupt is high while any event that is enabled is set. */
  get isInterrupting(): boolean {
    for (let bits = this.get(INTENSET); bits !== 0; bits &= bits - 1)
      if (this.get(FIRST_EVENT + 4 * (31 - Math.clz32(bits & -bits)))) return true;
    return false;
  }

  protected get(offset: number): number {
    return this.values[offset >> 2];
  }

  protected set(offset: number, value: number): void {
    this.values[offset >> 2] = value;
  }

  protected raise(event: number): void {
    this.set(event, 1);
    if ((this.get(INTENSET) >> ((event - FIRST_EVENT) >> 2)) & 1) this.chip.pend((this.base >> 12) & 0xff);
    for (let bits = this.get(SHORTS); bits !== 0; bits &= bits - 1) {
      const short = this.shorts[31 - Math.clz32(bits & -bits)];
      if (short[0] === event) this.tasks[short[1]]();
    }
    const tasks = this.connections.get(event);
    if (tasks) for (const task of tasks) this.chip.writeUint32(task, 1);
  }
}

export const row = (first: number, count: number, stride = 4) =>
  Array.from({ length: count }, (_, place) => first + place * stride);

/** Something that a peripheral will do at a set time. Setting it again moves it. */
export class Alarm {
  at = Infinity;

  constructor(
    private readonly chip: Chip,
    readonly action: () => void,
  ) {
    chip.alarms.push(this);
  }

  after(cycles: number): void {
    this.at = this.chip.now + cycles;
    if (this.at < this.chip.nextAlarm) this.chip.nextAlarm = this.at;
  }

  cancel(): void {
    this.at = Infinity;
  }
}
