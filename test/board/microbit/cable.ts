import { BaseLine } from '../../../src/board/line.ts';
import { CYCLES_PER_MS } from '../emulator/clock.ts';
import type { Board } from './board.ts';
import { BYTE_TIME } from './chip/uarte.ts';

/** The USB serial line to an emulated micro:bit. Bytes go at the line's speed, and come back in a packet each millisecond. */
export class Cable extends BaseLine {
  /** When the chip has the whole of the next byte. */
  nextArrival = Infinity;
  /** A test may hold back the last byte that is on its way. */
  lastArrival = (earliest: number): number => earliest;
  private outgoing: number[] = [];
  private packet: number[] = [];

  constructor(private readonly board: Board) {
    super();
  }

  write(bytes: Uint8Array) {
    if (!this.isOpen || bytes.length === 0) return;
    if (this.outgoing.length === 0) this.nextArrival = this.board.clock.cycle + BYTE_TIME;
    for (const byte of bytes) this.outgoing.push(byte);
  }

  /** Unlike an Uno, it takes no notice of DTR. */
  async reset() {}

  unplug() {
    this.lose();
  }

  /** For the board, at `nextArrival`. */
  arrive(): number {
    const byte = this.outgoing.shift();
    const next = this.outgoing.length > 0 ? this.nextArrival + BYTE_TIME : Infinity;
    this.nextArrival = this.outgoing.length === 1 ? this.lastArrival(next) : next;
    return byte;
  }

  /** For the chip, when it has sent a byte. */
  carry(byte: number) {
    if (this.packet.push(byte) > 1) return;
    const { clock, chip } = this.board;
    clock.at(Math.ceil(chip.now / CYCLES_PER_MS) * CYCLES_PER_MS, () =>
      this.hear(Uint8Array.from(this.packet.splice(0))),
    );
  }

  protected async release() {
    this.outgoing = [];
    this.nextArrival = Infinity;
  }
}
