import type { Stimulus } from '../../../src/cricket/cricket.ts';
import { EMPTY_PORTS, PORTS, type Ports } from '../../../src/language/kit.ts';
import { RESTING_READINGS } from '../../../src/parts/index.ts';
import type { Chip } from '../emulator/chip.ts';
import { CYCLES_PER_MS } from '../emulator/clock.ts';
import { Sonar } from './sonar.ts';

const NEC_UNIT = 0.5625 * CYCLES_PER_MS;
/** From the start of a frame to the start of its last burst, when a receiver has it all. */
export const NEC_CYCLES = 120 * NEC_UNIT;
const PRESS_MS = 20;

function voltsFor(reading: number, isMicrophone: boolean) {
  if (!isMicrophone) return ((reading + 0.5) / 101) * 5;
  const counts = reading < 50 ? reading * 2 : 100 + (reading - 50) * 8;
  return ((counts + 0.5) / 1024) * 5;
}

/** The parts that drive a board's pins: sensors, the button and the infrared receiver. */
export class Inputs {
  /** One for each port, which is wired while the port holds a distance sensor. */
  readonly sonars: Sonar[];
  private readings: number[] = [];
  private ports: Ports = EMPTY_PORTS;

  constructor(private readonly chip: Chip) {
    this.sonars = PORTS.map((_, index) => new Sonar(chip, index));
    // avr8js has no pull-ups, so an open switch must be driven high.
    chip.onReset(() => {
      this.setButton(false);
      this.setInfrared(false);
      this.drive();
    });
  }

  plug(ports: Ports) {
    this.ports = ports;
    this.readings = PORTS.map((port) => RESTING_READINGS[ports[port]] ?? 0);
    this.drive();
  }

  setSensor({ sensor, port, reading }: Extract<Stimulus, { type: 'sensor' }>) {
    PORTS.forEach((each, index) => {
      if (this.ports[each] === sensor && (!port || port === each)) this.readings[index] = reading;
    });
    this.drive();
  }

  setButton(isDown: boolean) {
    this.chip.ports.B.setPin(0, !isDown);
  }

  pressButton() {
    this.setButton(true);
    this.chip.clock.after(PRESS_MS, () => this.setButton(false));
  }

  /** A receiver's output is low while it sees the carrier. */
  setInfrared(isLit: boolean) {
    this.chip.ports.D.setPin(2, !isLit);
  }

  /** Starts a frame, as from a remote control. `stretch` is that of a clock that is off. */
  beam(value: number, { bytes = [0x00, 0xff, value, ~value], stretch = 1 } = {}) {
    const bits = bytes.flatMap((byte) => Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1));
    const lengths = [16, 8, ...bits.flatMap((bit) => [1, bit ? 3 : 1]), 1, 0];
    let { cycle } = this.chip.clock;
    lengths.forEach((units, index) => {
      this.chip.clock.at(cycle, () => this.setInfrared(index % 2 === 0));
      cycle += Math.round(units * NEC_UNIT * stretch);
    });
  }

  private drive() {
    this.readings.forEach((reading, index) => {
      if (this.ports[PORTS[index]] === 'touch') this.chip.ports.C.setPin(index, !reading);
      this.sonars[index].isWired = this.ports[PORTS[index]] === 'distance';
      this.sonars[index].centimetres = reading < 100 ? reading : undefined;
      this.chip.adc.channelValues[index] = voltsFor(reading, this.ports[PORTS[index]] === 'soundsensor');
    });
  }
}
