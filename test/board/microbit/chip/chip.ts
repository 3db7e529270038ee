import { RP2040 } from 'rp2040js';
import type { Clock } from '../../emulator/clock.ts';
import type { Board } from '../board.ts';
import { type Flash, Nvmc } from './flash.ts';
import { Gpio, Gpiote } from './gpio.ts';
import { type Alarm, demand, type Peripheral } from './peripheral.ts';
import { Pwm } from './pwm.ts';
import { Radio } from './radio.ts';
import { Saadc } from './saadc.ts';
import { Crystal, factoryWord, Ppi, Temp } from './system.ts';
import { Timer } from './timer.ts';
import { Twim } from './twim.ts';
import { Uarte } from './uarte.ts';

type Core = RP2040['core'];
/** The package does not export its processor by name. */
const Core = new RP2040().core.constructor as new (bus: unknown) => Core;

const RAM = 0x2000_0000;
const UNTOUCHED = 0xa5;
const [NVIC_ISER, NVIC_ICPR] = [0xe000_e100, 0xe000_e280];
/** The processor runs at 64 MHz. Its instructions take an M0's cycles, of which an M4 needs no more. */
const CYCLE = 1 / 4;

/** An nRF52833 from one power-on to the next, with only what the firmware uses. A V1's nRF51822 is one with less. */
export class Chip {
  now: number;
  readonly alarms: Alarm[] = [];
  nextAlarm = Infinity;
  readonly gpio: Gpio;
  readonly gpiote: Gpiote;
  readonly crystal: Crystal;
  readonly uarte: Uarte;
  readonly radio: Radio;
  readonly timers: Timer[];
  readonly pwms: Pwm[];
  readonly ram: Uint8Array;
  /** The processor does nothing until then, since the flash is busy. */
  haltedUntil = 0;
  readonly logger = { warn: (_: string, what: string) => demand(false, `met this: ${what}`) };
  private readonly core = new Core(this);
  private readonly peripherals: Peripheral[] = [];
  private readonly flash: Flash;
  private readonly nvmc: Nvmc;
  private readonly halves: Uint16Array;
  private readonly words: Uint32Array;
  private pending = 0;
  private enabled = 0;

  constructor(
    readonly board: Board,
    clock: Clock,
  ) {
    this.now = clock.cycle;
    this.flash = board.flash;
    // RAM comes up holding anything.
    this.ram = new Uint8Array(board.isV1 ? 0x4000 : 0x20000).fill(UNTOUCHED);
    this.halves = new Uint16Array(this.ram.buffer);
    this.words = new Uint32Array(this.ram.buffer);
    this.gpio = new Gpio(this);
    this.gpiote = new Gpiote(this);
    this.crystal = new Crystal(this);
    this.uarte = new Uarte(this);
    this.radio = new Radio(this);
    this.nvmc = new Nvmc(this);
    this.timers = [0x4000_8000, 0x4000_9000, 0x4000_a000].map((base) => new Timer(this, base));
    this.pwms = [0x4001_c000, 0x4002_1000, 0x4002_2000].map((base) => new Pwm(this, base));
    const shared = [this.crystal, this.uarte, ...this.timers];
    const own = [
      this.gpiote,
      this.radio,
      this.nvmc,
      ...this.pwms,
      new Ppi(this),
      new Saadc(this),
      new Temp(this),
      new Twim(this),
    ];
    for (const each of board.isV1 ? shared : [...shared, ...own])
      this.peripherals[(each.base >> 12) & 0xff] = each;
    this.core.reset();
  }

  runTo(end: number): void {
    const { core } = this;
    while (this.now < end && this.board.chip === this) {
      if (core.waiting && this.pending & this.enabled) core.waiting = false;
      if (core.waiting) this.now = Math.min(end, this.nextAlarm);
      else if (this.now < this.haltedUntil) this.now = Math.min(end, this.nextAlarm, this.haltedUntil);
      else {
        const cycles = core.executeInstruction();
        this.now += cycles * CYCLE;
      }
      if (this.now >= this.nextAlarm && this.board.chip === this) this.ring();
    }
  }

  /** How much of the C stack, which is the start of RAM, has ever been used. */
  get cStackBytes(): number {
    return this.flash.words[0] - RAM - this.ram.findIndex((byte) => byte !== UNTOUCHED);
  }

  peripheralAt(address: number): Peripheral {
    const peripheral = address >>> 20 === 0x400 ? this.peripherals[(address >> 12) & 0xff] : undefined;
    if (!peripheral) demand(false, `used the address ${address.toString(16)}, where there is nothing`);
    return peripheral;
  }

  pend(interrupt: number): void {
    this.pending |= 1 << interrupt;
  }

  /** The bytes that DMA is pointed at. */
  dma(address: number, count: number): Uint8Array {
    demand(address >= RAM && address + count <= RAM + this.ram.length, 'pointed DMA outside RAM');
    return this.ram.subarray(address - RAM, address - RAM + count);
  }

  // The rest is the bus, for the processor.

  readUint8(address: number): number {
    return this.checked(address < RAM ? this.flash.bytes[address] : this.ram[address - RAM], address);
  }

  readUint16(address: number): number {
    return this.checked(
      address < RAM ? this.flash.halves[address / 2] : this.halves[(address - RAM) / 2],
      address,
    );
  }

  readUint32(address: number): number {
    const area = address >>> 28;
    if (area === 0) return this.checked(this.flash.words[address / 4], address);
    if (area === 2) return this.checked(this.words[(address - RAM) / 4], address);
    if (area === 1) return factoryWord(this.board, address);
    if (area === 5) return this.gpio.read(address & 0xfff);
    return this.peripheralAt(address).read(address & 0xfff);
  }

  writeUint8(address: number, value: number): void {
    this.checked(this.ram[address - RAM], address);
    this.ram[address - RAM] = value;
  }

  writeUint16(address: number, value: number): void {
    this.checked(this.halves[(address - RAM) / 2], address);
    this.halves[(address - RAM) / 2] = value;
  }

  writeUint32(address: number, value: number): void {
    const area = address >>> 28;
    if (area === 2) {
      this.checked(this.words[(address - RAM) / 4], address);
      this.words[(address - RAM) / 4] = value;
    } else if (area === 0) this.nvmc.writeWord(address, value);
    else if (area === 5) this.gpio.write(address & 0xfff, value);
    else if (address >>> 0 === NVIC_ISER) this.enable(value);
    else if (address >>> 0 === NVIC_ICPR) this.unpend(value);
    else this.peripheralAt(address).write(address & 0xfff, value);
  }

  onBreak(): void {
    demand(false, 'ran an undefined instruction');
  }

  private checked(value: number | undefined, address: number): number {
    if (value === undefined)
      demand(false, `used memory at ${address.toString(16)}, which is not there or not aligned`);
    return value;
  }

  private enable(interrupts: number): void {
    demand(this.core.PM, 'would take an interrupt, which this chip only wakes for');
    this.enabled |= interrupts;
  }

  private unpend(interrupts: number): void {
    for (let bits = interrupts & this.pending; bits !== 0; bits &= bits - 1) {
      const number = 31 - Math.clz32(bits & -bits);
      if (!this.peripherals[number].isInterrupting) this.pending &= ~(1 << number);
    }
  }

  /** Each rings at its own time, which may be a little before the instruction's end. */
  private ring(): void {
    const { now, alarms } = this;
    for (;;) {
      let first = alarms[0];
      for (const alarm of alarms) if (alarm.at < first.at) first = alarm;
      this.nextAlarm = first.at;
      if (first.at > now) break;
      this.now = first.at;
      first.cancel();
      first.action();
    }
    this.now = now;
  }
}
