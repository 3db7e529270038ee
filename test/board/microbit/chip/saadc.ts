import type { Chip } from './chip.ts';
import { Alarm, demand, MICROSECOND, Peripheral, row } from './peripheral.ts';

const TASKS = { start: 0x000, sample: 0x004, stop: 0x008 };
const REGISTERS = {
  ...{ started: 0x100, end: 0x104, stopped: 0x114, enable: 0x500, resolution: 0x5f0 },
  ...{ inputs: row(0x510, 8, 16), configs: row(0x518, 8, 16), address: 0x62c, count: 0x630 },
};
const PINS = [undefined, 2, 3, 4, 5, 28, 29, 30, 31];
const SUPPLY = 9;
const GAINS = [1 / 6, 1 / 5, 1 / 4, 1 / 3, 1 / 2, 1, 2, 4];
const ACQUISITION_MICROSECONDS = [3, 5, 10, 15, 20, 40];
const AGAINST_SUPPLY = 1 << 12;

/** The converter. Each sample is a scan of all the channels that have an input. */
export class Saadc extends Peripheral {
  private results: Int16Array | undefined;
  private filled = 0;
  private channels: { pin: number | undefined; scale: number }[] = [];
  private scanTime = 0;

  constructor(chip: Chip) {
    super(chip, 0x4000_7000, REGISTERS);
    const scanned = new Alarm(chip, () => this.scan());
    this.tasks = {
      [TASKS.start]: () => {
        demand(this.get(REGISTERS.enable), 'started the converter while it was off');
        const bytes = chip.dma(this.get(REGISTERS.address), 2 * this.get(REGISTERS.count));
        this.results = new Int16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2);
        this.filled = 0;
        this.raise(REGISTERS.started);
      },
      [TASKS.sample]: () => {
        demand(this.results && scanned.at === Infinity, 'sampled with no room, or during a scan');
        scanned.after(this.scanTime);
      },
      [TASKS.stop]: () => {
        demand(scanned.at === Infinity, 'stopped the converter during a scan');
        this.results = undefined;
        this.raise(REGISTERS.end);
        this.raise(REGISTERS.stopped);
      },
    };
  }

  override write(offset: number, value: number): void {
    super.write(offset, value);
    if (offset < REGISTERS.enable) return;
    demand(!this.results, 'changed the converter while it ran');
    const used = REGISTERS.inputs.flatMap((input, place) =>
      this.get(input) ? [[this.get(input), this.get(REGISTERS.configs[place])]] : [],
    );
    this.channels = used.map(([input, config]) => {
      demand((config & ~0x7_0700) === AGAINST_SUPPLY && input <= SUPPLY, 'set a channel in an unknown way');
      return { pin: PINS[input], scale: 4 * GAINS[(config >> 8) & 7] };
    });
    this.scanTime = used.reduce(
      (time, [, config]) => time + (ACQUISITION_MICROSECONDS[config >> 16] + 2) * MICROSECOND,
      0,
    );
  }

  private scan(): void {
    const { board } = this.chip;
    const range = 256 << (2 * this.get(REGISTERS.resolution));
    for (const { pin, scale } of this.channels)
      this.results[this.filled++] = Math.min(
        range - 1,
        (pin === undefined ? 1 : board.shareOfSupply(pin)) * scale * range,
      );
    if (this.filled < this.results.length) return;
    this.results = undefined;
    this.raise(REGISTERS.end);
  }
}
