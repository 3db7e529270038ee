import { PinState } from 'avr8js';
import type { Chip } from '../emulator/chip.ts';

const CYCLES_PER_MICROSECOND = 16;
const SHORTEST_TRIGGER = 10;
const PER_CENTIMETRE = 58;

/** An HC-SR04 on the two pins of a port, as its data sheet has it. Times are in microseconds. */
export class Sonar {
  isWired = false;
  /** With none, nothing answers. */
  centimetres: number | undefined;
  /** From the trigger's end to the echo's start, which is the time of the eight bursts and a little more. */
  delay = 460;
  /** How long Echo stays high when nothing answers. */
  timeout = 38_000;
  private busyUntil = 0;

  constructor(
    private readonly chip: Chip,
    private readonly port: number,
  ) {
    chip.onReset(() => {
      let roseAt: number | undefined;
      chip.ports.C.addListener(() => {
        const now = chip.cpu.cycles;
        if (chip.ports.C.pinState(port) === PinState.High) roseAt ??= now;
        else {
          if (now - (roseAt ?? now) >= SHORTEST_TRIGGER * CYCLES_PER_MICROSECOND) this.ping();
          roseAt = undefined;
        }
      });
    });
  }

  private ping() {
    const { cpu, ports } = this.chip;
    if (!this.isWired || cpu.cycles < this.busyUntil) return;
    const width = this.centimetres === undefined ? this.timeout : this.centimetres * PER_CENTIMETRE;
    const [rise, fall] = [this.delay, this.delay + width].map((time) =>
      Math.round(time * CYCLES_PER_MICROSECOND),
    );
    this.busyUntil = cpu.cycles + fall;
    cpu.addClockEvent(() => ports.D.setPin(4 + this.port, true), rise);
    cpu.addClockEvent(() => ports.D.setPin(4 + this.port, false), fall);
  }
}
