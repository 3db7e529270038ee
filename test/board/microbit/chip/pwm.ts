import type { Chip } from './chip.ts';
import { Alarm, demand, Peripheral, row } from './peripheral.ts';

const TASKS = { stop: 0x004, start: 0x008 };
const REGISTERS = {
  ...{ stopped: 0x104, ended: row(0x110, 2), loopsDone: 0x11c, enable: 0x500 },
  ...{ top: 0x508, prescaler: 0x50c, decoder: 0x510, loop: 0x514, pins: row(0x560, 4) },
  ...{ addresses: row(0x520, 2, 32), counts: row(0x524, 2, 32), refreshes: row(0x528, 2, 32) },
};
const DISCONNECTED = 0xffff_ffff;
const [HIGH_FIRST, ONE_VALUE_A_PIN] = [0x8000, 2];

/** Periods of one length, one after another, and how long the pin is high at the start of each. */
export interface Pulses {
  readonly start: number;
  readonly period: number;
  readonly widths: readonly number[];
}

/** It reads a whole sequence as that starts, and sees that the firmware leaves alone what has yet to be played. */
export class Pwm extends Peripheral {
  private playing: { half: number; start: number; values: Uint16Array; copy: Uint16Array } | undefined;
  private readonly lastRead: Alarm;
  private readonly over: Alarm;
  private isStopping = false;

  constructor(chip: Chip, base: number) {
    super(chip, base, REGISTERS);
    for (const pin of REGISTERS.pins) this.set(pin, DISCONNECTED);
    for (const refresh of REGISTERS.refreshes) this.set(refresh, 1);
    // A sequence has ended once its last value has been read, a period before it is over.
    this.lastRead = new Alarm(chip, () => {
      const { half, values, copy } = this.playing;
      demand(
        values.every((value, place) => value === copy[place]),
        'changed a sequence that was playing',
      );
      this.raise(REGISTERS.ended[half]);
    });
    this.over = new Alarm(chip, () => this.goOn());
    this.shorts = { 0: [REGISTERS.ended[0], TASKS.stop], 2: [REGISTERS.loopsDone, TASKS.start] };
    this.tasks = { [TASKS.start]: () => this.play(0), [TASKS.stop]: () => this.stop() };
  }

  override write(offset: number, value: number): void {
    if (REGISTERS.pins.includes(offset))
      demand(!this.get(REGISTERS.enable), 'chose a pin for a PWM that was on');
    if (offset === REGISTERS.enable) demand(!this.playing, 'switched a PWM off in the middle of a pulse');
    if (offset === REGISTERS.enable && value) {
      const pins = REGISTERS.pins.map((each) => this.get(each)).filter((pin) => pin !== DISCONNECTED);
      demand(
        !this.chip.pwms.some((other) => other !== this && pins.some((pin) => other.holds(pin))),
        'gave one pin to two PWMs',
      );
    }
    super.write(offset, value);
  }

  /** While it is on, it drives its pins, whatever else has been asked of them. */
  holds(pin: number): boolean {
    return this.get(REGISTERS.enable) !== 0 && REGISTERS.pins.some((offset) => this.get(offset) === pin);
  }

  private get stride(): number {
    return this.get(REGISTERS.decoder) === ONE_VALUE_A_PIN ? 4 : 1;
  }

  private get period(): number {
    return this.get(REGISTERS.top) << this.get(REGISTERS.prescaler);
  }

  private play(half: number): void {
    const { chip, stride, period } = this;
    demand(this.get(REGISTERS.enable) && !this.playing, 'started a PWM that was off or busy');
    demand(
      this.get(REGISTERS.refreshes[half]) === 0 && this.get(REGISTERS.loop) <= 1,
      'asked a PWM for unknown repeats',
    );
    const bytes = chip.dma(this.get(REGISTERS.addresses[half]), 2 * this.get(REGISTERS.counts[half]));
    const values = new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2);
    this.playing = { half, start: chip.now, values, copy: values.slice() };
    this.lastRead.after((values.length / stride - 1) * period);
    this.over.after((values.length / stride) * period);
  }

  private stop(): void {
    if (!this.playing) return;
    this.isStopping = true;
    this.lastRead.cancel();
    this.over.after(this.period - ((this.chip.now - this.playing.start) % this.period));
  }

  private goOn(): void {
    const { half } = this.playing;
    this.tell();
    this.playing = undefined;
    if (this.isStopping) this.raise(REGISTERS.stopped);
    else if (half === 0 && this.get(REGISTERS.loop)) this.play(1);
    else {
      this.raise(REGISTERS.loopsDone);
      demand(this.playing, 'left a PWM repeating its last value');
    }
    this.isStopping = false;
  }

  private tell(): void {
    const { chip, stride, period } = this;
    const { start, copy } = this.playing;
    const [top, scale] = [this.get(REGISTERS.top), this.get(REGISTERS.prescaler)];
    REGISTERS.pins.forEach((offset, channel) => {
      const pin = this.get(offset);
      if (pin === DISCONNECTED) return;
      const widths: number[] = [];
      for (
        let place = channel % stride, left = Math.round((chip.now - start) / period);
        left > 0;
        left--, place += stride
      ) {
        demand(copy[place] & HIGH_FIRST, 'made a pulse upside down');
        widths.push(Math.min(top, copy[place] & ~HIGH_FIRST) << scale);
      }
      chip.board.pulsed(pin, { start, period, widths });
    });
  }
}
