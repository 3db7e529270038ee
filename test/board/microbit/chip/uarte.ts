import type { Chip } from './chip.ts';
import { Alarm, demand, MICROSECOND, Peripheral } from './peripheral.ts';

const TASKS = { startRx: 0x000, startTx: 0x008 };
const REGISTERS = {
  ...{ received: 0x108, endRx: 0x110, sent: 0x11c, endTx: 0x120, enable: 0x500 },
  ...{ txPin: 0x50c, rxPin: 0x514, byte: 0x51c, baud: 0x524 },
  ...{ rxAddress: 0x534, rxCount: 0x538, txAddress: 0x544, txCount: 0x548 },
};
/** Each chip's way to be on at 115200 baud, and the pins that lead to its USB chip. */
const V2 = { enable: 8, baud: 0x01d6_0000, txPin: 6, rxPin: 40 };
const V1 = { enable: 4, baud: 0x01d7_e000, txPin: 24 };
export const BYTE_TIME = (10 * 1e6 * MICROSECOND) / 115_200;

/** The serial port. A V1's has no DMA, and is only sent from. */
export class Uarte extends Peripheral {
  private room: Uint8Array | undefined;
  private filled = 0;
  /** DMA reads each byte only as it goes out. */
  private outgoing: ArrayLike<number> = [];
  private sent = 0;
  private readonly byteSent: Alarm;

  constructor(chip: Chip) {
    super(chip, 0x4000_2000, REGISTERS);
    this.byteSent = new Alarm(chip, () => {
      chip.board.cable?.carry(this.outgoing[this.sent++]);
      if (this.sent < this.outgoing.length) this.byteSent.after(BYTE_TIME);
      else this.raise(chip.board.isV1 ? REGISTERS.sent : REGISTERS.endTx);
    });
    this.shorts = { 5: [REGISTERS.endRx, TASKS.startRx] };
    this.tasks = {
      [TASKS.startRx]: () => {
        this.check();
        this.room = chip.dma(this.get(REGISTERS.rxAddress), this.get(REGISTERS.rxCount));
        this.filled = 0;
      },
      [TASKS.startTx]: () => {
        if (!chip.board.isV1) this.send(chip.dma(this.get(REGISTERS.txAddress), this.get(REGISTERS.txCount)));
      },
    };
  }

  override write(offset: number, value: number): void {
    if (offset === REGISTERS.txPin || offset === REGISTERS.rxPin)
      demand(!this.get(REGISTERS.enable), 'chose a pin for the serial port while it was on');
    super.write(offset, value);
    if (offset === REGISTERS.byte && this.chip.board.isV1) this.send([value & 0xff]);
  }

  receive(byte: number): void {
    if (!this.room) return;
    this.room[this.filled++] = byte;
    this.raise(REGISTERS.received);
    if (this.filled < this.room.length) return;
    this.room = undefined;
    this.raise(REGISTERS.endRx);
  }

  private send(bytes: ArrayLike<number>): void {
    this.check();
    demand(
      this.byteSent.at === Infinity && bytes.length > 0,
      'sent nothing, or sent while the serial port was busy',
    );
    [this.outgoing, this.sent] = [bytes, 0];
    this.byteSent.after(BYTE_TIME);
  }

  private check(): void {
    demand(this.chip.crystal.isRunning, 'used the serial port with no crystal');
    for (const [name, value] of Object.entries(this.chip.board.isV1 ? V1 : V2))
      demand(this.get(REGISTERS[name]) === value, `has the wrong ${name} for the serial port`);
  }
}
