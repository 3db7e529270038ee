import type { Chip } from './chip.ts';
import { Alarm, demand, Peripheral, row } from './peripheral.ts';

const TASKS = { start: 0x000, stop: 0x004, count: 0x008, clear: 0x00c, capture: row(0x040, 4) };
const REGISTERS = { compared: 0x140, mode: 0x504, bits: 0x508, prescaler: 0x510, cc: row(0x540, 4) };
const BITS = [16, 8, 24, 32];

/** Only the first of its registers compares. */
export class Timer extends Peripheral {
  /** When it was first started. */
  startedAt: number | undefined;
  private isRunning = false;
  /** It read `count` at the time `since`. */
  private count = 0;
  private since = 0;
  private readonly match: Alarm;

  constructor(chip: Chip, base: number) {
    super(chip, base, REGISTERS);
    this.set(REGISTERS.prescaler, 4);
    this.match = new Alarm(chip, () => {
      this.change(() => {});
      this.raise(REGISTERS.compared);
    });
    this.shorts = { 0: [REGISTERS.compared, TASKS.clear] };
    this.tasks = {
      [TASKS.start]: () => {
        this.startedAt ??= chip.now;
        this.change(() => (this.isRunning = true));
      },
      [TASKS.stop]: () => this.change(() => (this.isRunning = false)),
      [TASKS.clear]: () => this.change(() => (this.count = 0)),
      [TASKS.count]: () => this.change(() => (this.count += Number(this.isRunning && !this.isTiming))),
    };
    TASKS.capture.forEach((task, place) => {
      this.tasks[task] = () => this.set(REGISTERS.cc[place], (this.count + this.elapsed) % this.range);
    });
  }

  override write(offset: number, value: number): void {
    if (offset >= REGISTERS.mode && offset <= REGISTERS.prescaler)
      demand(!this.isRunning, 'changed a running timer');
    super.write(offset, value);
    if (offset === REGISTERS.cc[0]) this.change(() => {});
  }

  private get isTiming(): boolean {
    return this.isRunning && this.get(REGISTERS.mode) === 0;
  }

  private get period(): number {
    return 1 << this.get(REGISTERS.prescaler);
  }

  private get range(): number {
    const bits = BITS[this.get(REGISTERS.bits)];
    return bits === 32 ? 0x1_0000_0000 : 1 << bits;
  }

  private get elapsed(): number {
    return this.isTiming ? Math.floor((this.chip.now - this.since) / this.period) : 0;
  }

  private change(how: () => unknown): void {
    const { elapsed, range, period, chip } = this;
    this.since = this.isTiming ? this.since + elapsed * period : chip.now;
    this.count = (this.count + elapsed) % range;
    how();
    const ahead = (this.get(REGISTERS.cc[0]) - this.count + range) % range || range;
    if (this.isTiming) this.match.after(this.since + ahead * period - chip.now);
    else this.match.cancel();
  }
}
