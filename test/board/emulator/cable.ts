import { BaseLine } from '../../../src/board/line.ts';
import type { Chip } from './chip.ts';
import { CYCLES_PER_MS } from './clock.ts';
import { heardAs } from './usart.ts';

type Meddler = (byte: number) => number | undefined;

/** The USB serial line to an emulated chip. Bytes go at the line's speed, and come back in a packet each millisecond. */
export class Cable extends BaseLine {
  /** A test may change bytes on their way, or drop them by returning nothing. */
  toChip: Meddler = (byte) => byte;
  fromChip: Meddler = (byte) => byte;
  /** The cycle at which the chip has the whole of the next byte. */
  nextArrival = Infinity;
  private outgoing: number[] = [];
  private packet: number[] = [];

  constructor(
    private readonly chip: Chip,
    private baud: number,
  ) {
    super();
  }

  private get cyclesPerByte() {
    return Math.round((CYCLES_PER_MS * 1000 * 10) / this.baud);
  }

  write(bytes: Uint8Array) {
    if (!this.isOpen || bytes.length === 0) return;
    if (this.outgoing.length === 0) this.nextArrival = this.chip.clock.cycle + this.cyclesPerByte;
    for (const byte of bytes) this.outgoing.push(byte);
  }

  async reset(baud: number) {
    if (!this.isOpen) return;
    this.baud = baud;
    this.flush();
    this.chip.pressReset();
  }

  /** Pulls the plug on a board that has other power; `chip.powerOff` does it for one that has not. */
  unplug() {
    this.lose();
  }

  /** For the chip, at `nextArrival`. */
  arrive() {
    const byte = this.toChip(this.outgoing.shift() as number);
    this.nextArrival = this.outgoing.length > 0 ? this.nextArrival + this.cyclesPerByte : Infinity;
    if (byte !== undefined) this.chip.receive(byte, this.baud);
  }

  /** For the chip, when it has sent a byte. */
  carry(sent: number, baud: number) {
    const byte = this.fromChip(heardAs(sent, baud, this.baud));
    if (byte === undefined || this.packet.push(byte) > 1) return;
    const { clock, cpu } = this.chip;
    clock.at(Math.ceil(cpu.cycles / CYCLES_PER_MS) * CYCLES_PER_MS, () => {
      const bytes = Uint8Array.from(this.packet.splice(0));
      if (bytes.length > 0) this.hear(bytes);
    });
  }

  protected async release() {
    this.flush();
  }

  private flush() {
    this.outgoing = [];
    this.packet = [];
    this.nextArrival = Infinity;
  }
}
