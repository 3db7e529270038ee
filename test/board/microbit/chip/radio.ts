import type { Chip } from './chip.ts';
import { Alarm, demand, MICROSECOND, Peripheral } from './peripheral.ts';

const TASKS = { send: 0x000, listen: 0x004, start: 0x008, disable: 0x010 };
const REGISTERS = {
  ...{ ready: 0x100, end: 0x10c, disabled: 0x110, isWhole: 0x400, address: 0x504, band: 0x508, power: 0x50c },
  ...{ mode: 0x510, lengthField: 0x514, layout: 0x518, base: 0x51c, group: 0x524, from: 0x52c, to: 0x530 },
  ...{ checkBytes: 0x534, polynomial: 0x538, firstCheck: 0x53c, whitening: 0x554 },
};
/** As the micro:bit's own runtime sets them. */
const EXPECTED = {
  ...{ band: 7, mode: 0, lengthField: 8, layout: 0x0204_0020, base: 0x7562_6974, from: 0, to: 1 },
  ...{ checkBytes: 2, polynomial: 0x11021, firstCheck: 0xffff, whitening: 0x18 },
};
const RAMP_TIME = 140 * MICROSECOND;
/** The preamble, the address and the checksum. */
const WRAPPING_BYTES = 8;

export interface Packet {
  readonly group: number;
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

/** What lies between the boards. Packets that overlap spoil each other. */
export class Air {
  readonly packets: Packet[] = [];
  readonly boards: { readonly chip?: Chip }[] = [];

  send(group: number, bytes: Uint8Array, start: number): Packet {
    const packet = { group, bytes, start, end: start + (bytes.length + WRAPPING_BYTES) * 8 * MICROSECOND };
    this.packets.push(packet);
    for (const { chip } of this.boards) chip?.radio.hear(packet);
    return packet;
  }

  isSpoilt(packet: Packet): boolean {
    return this.packets
      .slice(-8)
      .some((other) => other !== packet && other.start < packet.end && other.end > packet.start);
  }
}

export class Radio extends Peripheral {
  private state: 'disabled' | 'busy' | 'listening' = 'disabled';
  private isSender = false;
  private room = new Uint8Array();
  private readonly step: Alarm;
  private next = () => {};

  constructor(chip: Chip) {
    super(chip, 0x4000_1000, REGISTERS);
    this.step = new Alarm(chip, () => this.next());
    this.shorts = { 0: [REGISTERS.ready, TASKS.start], 1: [REGISTERS.end, TASKS.disable] };
    this.tasks = {
      [TASKS.send]: () => this.rampUp(true),
      [TASKS.listen]: () => this.rampUp(false),
      [TASKS.start]: () => this.start(),
      [TASKS.disable]: () =>
        this.later(6 * MICROSECOND, () => {
          this.state = 'disabled';
          this.raise(REGISTERS.disabled);
        }),
    };
  }

  override write(offset: number, value: number): void {
    demand(offset < REGISTERS.address || this.state === 'disabled', 'changed the radio while it was on');
    super.write(offset, value);
  }

  hear(packet: Packet): void {
    if (this.state !== 'listening' || packet.group !== this.get(REGISTERS.group)) return;
    this.later(packet.end - this.chip.now, () => {
      const isSpoilt = this.chip.board.air.isSpoilt(packet);
      this.room.set(
        packet.bytes.slice(0, this.room.length).map((byte, place) => (isSpoilt && place > 4 ? ~byte : byte)),
      );
      this.set(REGISTERS.isWhole, Number(!isSpoilt));
      this.raise(REGISTERS.end);
    });
  }

  private later(time: number, action: () => void): void {
    this.state = 'busy';
    this.next = action;
    this.step.after(time);
  }

  private rampUp(isSender: boolean): void {
    demand(this.chip.crystal.isRunning, 'used the radio with no crystal');
    demand(this.state === 'disabled', 'started a radio that was on');
    for (const [name, value] of Object.entries(EXPECTED))
      demand(this.get(REGISTERS[name]) === value, `has the wrong ${name} for the radio`);
    this.isSender = isSender;
    this.later(RAMP_TIME, () => this.raise(REGISTERS.ready));
  }

  private start(): void {
    const { chip } = this;
    this.room = chip.dma(this.get(REGISTERS.address), 1 + (EXPECTED.layout & 0xff));
    this.state = this.isSender ? 'busy' : 'listening';
    if (!this.isSender) return;
    const { end } = chip.board.air.send(
      this.get(REGISTERS.group),
      this.room.slice(0, 1 + this.room[0]),
      chip.now,
    );
    this.later(end - chip.now, () => this.raise(REGISTERS.end));
  }
}
