import type { Chip } from './chip.ts';
import { Alarm, demand, MICROSECOND, Peripheral } from './peripheral.ts';

const TASKS = { startRx: 0x000, startTx: 0x008, stop: 0x014 };
const REGISTERS = {
  ...{ stopped: 0x104, error: 0x124, lastRx: 0x15c, lastTx: 0x160, errorSource: 0x4c4, enable: 0x500 },
  ...{ clockPin: 0x508, dataPin: 0x50c, frequency: 0x524, device: 0x588 },
  ...{ rxAddress: 0x534, rxCount: 0x538, txAddress: 0x544, txCount: 0x548 },
};
export const [CLOCK_PIN, DATA_PIN] = [8, 16];
const KHZ_100 = 0x0198_0000;
const BYTE_TIME = 90 * MICROSECOND;

/** The I2C master. As on the real one, a device that does not answer gives an error, and no stop. */
export class Twim extends Peripheral {
  private readonly done: Alarm;
  private finish = () => {};

  constructor(chip: Chip) {
    super(chip, 0x4000_3000, REGISTERS);
    const { accelerometer } = chip.board;
    this.done = new Alarm(chip, () => this.finish());
    this.shorts = {
      7: [REGISTERS.lastTx, TASKS.startRx],
      9: [REGISTERS.lastTx, TASKS.stop],
      12: [REGISTERS.lastRx, TASKS.stop],
    };
    this.tasks = {
      [TASKS.startTx]: () =>
        this.transfer(REGISTERS.txAddress, REGISTERS.lastTx, (bytes) => accelerometer.take(bytes)),
      [TASKS.startRx]: () =>
        this.transfer(REGISTERS.rxAddress, REGISTERS.lastRx, (bytes) => accelerometer.give(bytes)),
      [TASKS.stop]: () => {
        this.finish = () => this.raise(REGISTERS.stopped);
        this.done.after(10 * MICROSECOND);
      },
    };
  }

  override write(offset: number, value: number): void {
    if (offset === REGISTERS.clockPin || offset === REGISTERS.dataPin)
      demand(!this.get(REGISTERS.enable), 'chose a pin for the I2C while it was on');
    super.write(offset, value);
  }

  private transfer(address: number, event: number, use: (bytes: Uint8Array) => void): void {
    const { chip } = this;
    const { accelerometer } = chip.board;
    demand(
      this.get(REGISTERS.enable) === 6 && this.done.at === Infinity,
      'started an I2C that was off or busy',
    );
    demand(
      this.get(REGISTERS.frequency) === KHZ_100,
      'ran the I2C at another speed, where erratum 219 may matter',
    );
    demand(
      this.get(REGISTERS.clockPin) === CLOCK_PIN && this.get(REGISTERS.dataPin) === DATA_PIN,
      'has the wrong I2C pins',
    );
    demand(
      [CLOCK_PIN, DATA_PIN].every((pin) => chip.gpio.drive(pin) === 'open-drain'),
      'drives the I2C lines high',
    );
    const bytes = chip.dma(this.get(address), this.get(address + 4));
    const answers = accelerometer.answersTo(this.get(REGISTERS.device));
    this.finish = () => {
      if (answers) use(bytes);
      this.raise(answers ? event : REGISTERS.error);
    };
    this.done.after((1 + (answers ? bytes.length : 0)) * BYTE_TIME);
  }
}
