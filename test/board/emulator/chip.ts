import {
  AVRADC,
  AVRClock,
  AVREEPROM,
  AVRIOPort,
  AVRWatchdog,
  adcConfig,
  avrInstruction,
  CPU,
  EEPROMMemoryBackend,
  eepromConfig,
  portBConfig,
  portCConfig,
  portDConfig,
  watchdogConfig,
} from 'avr8js';
import { BLANK, readHex } from '../../../src/board/hex.ts';
import { BAUD } from '../../../src/board/line.ts';
import { Cable } from './cable.ts';
import { Clock, CYCLES_PER_MS } from './clock.ts';
import { MockBootloader, type MockBootloaderOptions } from './mock-bootloader.ts';
import { selfProgramming } from './self-programming.ts';
import { addTimers } from './timers.ts';
import { Usart } from './usart.ts';

const FLASH_BYTES = 32_768;
const RAM_START = 0x100;
const RAM_BYTES = 2048;
const [SMCR, MCUSR, WDTCSR] = [0x53, 0x54, 0x60];
const [WDCE, WDE] = [0x10, 0x08];
const [ADEN, ADSC] = [0x80, 0x40];
const [SLEEP, SPM, SEI, RETI, HALT] = [0x9588, 0x95e8, 0x9478, 0x9518, 0xcfff];
/** Each cause's flag in MCUSR. */
const CAUSES = { power: 0x01, pin: 0x02, watchdog: 0x08 };
/** Vitest looks an import up at each use, which takes longer than the instruction does. */
const runInstruction = avrInstruction;

export interface ChipOptions {
  /** Intel hex. Without it the flash is blank. */
  firmware?: string;
  /** Intel hex, started at its first byte by every reset. */
  bootloader?: string;
  /** Milliseconds for which a reset by the serial line holds the chip, as a cheap stand-in for a bootloader's wait. */
  deafFor?: number;
  /** For flashing with no real bootloader. */
  mockBootloader?: MockBootloaderOptions;
  /** Chips that share a clock run side by side. */
  clock?: Clock;
}

/** An ATmega328P at 16 MHz, switched on. `SLEEP` is idle mode, and costs the tests next to no time. */
export class Chip {
  readonly clock: Clock;
  readonly flash = new Uint8Array(FLASH_BYTES).fill(BLANK);
  /** The bytes are `eeprom.memory`. */
  readonly eeprom = new EEPROMMemoryBackend(1024);
  /** Every reset makes these anew; see `onReset`. `cpu.cycles` counts on, level with the clock. */
  cpu!: CPU;
  ports!: Record<'B' | 'C' | 'D', AVRIOPort>;
  adc!: AVRADC;
  usart!: Usart;
  readonly resets: (keyof typeof CAUSES)[] = [];
  /** Serial bytes that the program did not collect in time. */
  overruns = 0;
  cyclesAsleep = 0;
  cable?: Cable;

  private readonly mock?: MockBootloader;
  private readonly bootStart: number;
  private readonly resetListeners: (() => void)[] = [];
  private heldUntil = 0;
  private isAsleep = false;
  private isBitten = false;
  private storeProgram!: () => void;

  constructor(private readonly options: ChipOptions = {}) {
    const boot = options.bootloader ? readHex(options.bootloader) : new Uint8Array();
    this.bootStart = Math.max(
      0,
      boot.findIndex((byte) => byte !== BLANK),
    );
    this.flash.set(boot);
    if (options.firmware) this.flash.set(readHex(options.firmware));
    this.clock = options.clock ?? new Clock();
    this.clock.add(this);
    this.mock = options.mockBootloader && new MockBootloader(this, options.mockBootloader);
    this.powerOn();
  }

  /** Calls `listener` now and after each reset, to wire parts to the new `ports`, `adc` and `cpu`. */
  onReset(listener: () => void) {
    this.resetListeners.push(listener);
    listener();
  }

  /** Opens the serial port, which resets the board as it does a real one. */
  open(baud = BAUD) {
    this.cable?.unplug();
    this.cable = new Cable(this, baud);
    this.pressReset();
    return this.cable;
  }

  pressReset() {
    if (this.heldUntil === Infinity) return;
    this.restart('pin', this.clock.cycle);
    this.hold(this.options.deafFor ?? 0);
    this.mock?.start();
  }

  /** Keeps the program from running for so long from now. */
  hold(milliseconds: number) {
    this.heldUntil = this.clock.cycle + milliseconds * CYCLES_PER_MS;
  }

  /** For the cable, when a byte has come. */
  receive(byte: number, baud: number) {
    if (this.cpu.cycles < this.heldUntil) this.mock?.hear(byte, baud);
    else if (!this.usart.receive(byte, baud)) this.overruns++;
  }

  /** Only the flash and the EEPROM outlast this. An open line is lost. */
  powerOff() {
    this.cable?.unplug();
    this.build(this.clock.cycle);
    this.heldUntil = Infinity;
  }

  powerOn() {
    this.restart('power', this.clock.cycle);
    this.heldUntil = 0;
  }

  runTo(end: number) {
    while (this.cpu.cycles < end) {
      const arrival = this.cable?.nextArrival ?? Infinity;
      const stop = Math.min(end, arrival);
      if (this.cpu.cycles < this.heldUntil)
        this.cpu.cycles = Math.max(this.cpu.cycles, Math.min(stop, this.heldUntil));
      else this.execute(stop);
      if (this.isBitten) this.restart('watchdog', this.cpu.cycles);
      if (this.cpu.cycles >= arrival) this.cable?.arrive();
    }
  }

  private execute(stop: number) {
    const { cpu } = this;
    const timed = cpu as unknown as { nextClockEvent: { cycles: number } | null };
    while (cpu.cycles < stop && !this.isBitten) {
      if (this.isAsleep) {
        if (cpu.nextInterrupt < 0 || !cpu.interruptsEnabled) {
          const rest = Math.max(0, Math.min(stop, timed.nextClockEvent?.cycles ?? stop) - cpu.cycles);
          cpu.cycles += rest;
          this.cyclesAsleep += rest;
        }
        const { SP } = cpu;
        cpu.tick();
        this.isAsleep = cpu.SP === SP;
        continue;
      }
      const opcode = cpu.progMem[cpu.pc];
      runInstruction(cpu);
      // The chip runs one more instruction after these before any interrupt, which `sei(); sleep_cpu();` relies on.
      if (opcode === SEI || opcode === RETI) continue;
      // Blank flash and an endless jump do nothing, slowly.
      if ((opcode === HALT && !cpu.interruptsEnabled) || (opcode === 0xffff && !this.bootStart))
        cpu.cycles = Math.max(cpu.cycles, Math.min(stop, timed.nextClockEvent?.cycles ?? stop));
      if (opcode === SPM) this.storeProgram();
      if (opcode === SLEEP && cpu.data[SMCR] & 1) this.fallAsleep();
      else cpu.tick();
    }
  }

  /** Idle mode starts a conversion if the converter is on, which avr8js leaves out. */
  private fallAsleep() {
    this.isAsleep = true;
    const control = this.cpu.data[adcConfig.ADCSRA];
    if (control & ADEN) this.cpu.writeData(adcConfig.ADCSRA, control | ADSC);
  }

  private restart(cause: keyof typeof CAUSES, cycle: number) {
    const old = cause === 'power' ? undefined : this.cpu.data;
    this.resets.push(cause);
    this.build(cycle);
    const { cpu } = this;
    // RAM keeps its contents over a reset, and is not zero after power comes on.
    if (old) cpu.data.set(old.subarray(RAM_START), RAM_START);
    else cpu.data.fill(0xa5, RAM_START);
    cpu.data[MCUSR] = (old?.[MCUSR] ?? 0) | CAUSES[cause];
    // A watchdog that has bitten stays on, at its shortest.
    if (cpu.data[MCUSR] & CAUSES.watchdog)
      for (const value of [WDCE | WDE, WDE]) cpu.writeData(WDTCSR, value);
  }

  private build(cycle: number) {
    const cpu = new CPU(new Uint16Array(this.flash.buffer), RAM_BYTES);
    this.cpu = cpu;
    cpu.cycles = cycle;
    cpu.pc = this.bootStart / 2;
    this.isAsleep = this.isBitten = false;
    const [B, C, D] = [portBConfig, portCConfig, portDConfig].map((config) => new AVRIOPort(cpu, config));
    this.ports = { B, C, D };
    this.adc = new AVRADC(cpu, adcConfig);
    this.usart = new Usart(cpu, (byte, baud) => this.cable?.carry(byte, baud));
    this.storeProgram = selfProgramming(cpu, this.bootStart || FLASH_BYTES);
    addTimers(cpu);
    new AVREEPROM(cpu, this.eeprom, eepromConfig);
    new AVRWatchdog(cpu, watchdogConfig, new AVRClock(cpu, CYCLES_PER_MS * 1000));
    // The watchdog calls this, and the reset of avr8js would keep the I/O registers.
    cpu.reset = () => {
      this.isBitten = true;
    };
    for (const listener of this.resetListeners) listener();
  }
}
