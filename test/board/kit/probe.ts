import { PinState } from 'avr8js';
import type { Chip } from '../emulator/chip.ts';

export interface Edge {
  /** In microseconds. */
  readonly time: number;
  readonly isHigh: boolean;
}

/** Records the edges on one pin, named as on the board. A pin that is let go reads as `floatsHigh`. */
export class Probe {
  readonly edges: Edge[] = [];
  isHigh: boolean;

  constructor(chip: Chip, pin: string, floatsHigh = false) {
    const number = Number(pin.slice(1));
    const name = pin.startsWith('A') ? 'C' : number < 8 ? 'D' : 'B';
    this.isHigh = floatsHigh;
    chip.onReset(() => {
      const look = () => {
        const state = chip.ports[name].pinState(number % 8);
        const isHigh = state === PinState.High || (floatsHigh && state !== PinState.Low);
        if (isHigh !== this.isHigh) this.edges.push({ time: chip.cpu.cycles / 16, isHigh });
        this.isHigh = isHigh;
      };
      chip.ports[name].addListener(look);
      look();
    });
  }

  /** The edges from one moment up to another, both in milliseconds. */
  between(from: number, to = Infinity) {
    return this.edges.filter(({ time }) => time >= from * 1000 && time < to * 1000);
  }

  /** The share of that time for which it was high. */
  duty(from: number, to: number) {
    const cut = (time: number) => Math.min(to, Math.max(from, time / 1000));
    const high = this.edges.reduce(
      (sum, { time, isHigh }, index) =>
        isHigh ? sum + cut(this.edges[index + 1]?.time ?? Infinity) - cut(time) : sum,
      0,
    );
    return high / (to - from);
  }
}
