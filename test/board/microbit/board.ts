import { readHex } from '../../../src/board/hex.ts';
import { FLASH_MAP } from '../../../src/board/microbit/hardware.ts';
import { hexFile } from '../../../src/board/microbit/hex-file.ts';
import { Clock, CYCLES_PER_MS } from '../emulator/clock.ts';
import { Accelerometer } from './accelerometer.ts';
import type { Cable } from './cable.ts';
import { Chip } from './chip/chip.ts';
import { Flash } from './chip/flash.ts';
import { demand, MICROSECOND } from './chip/peripheral.ts';
import type { Pulses } from './chip/pwm.ts';
import { Air } from './chip/radio.ts';
import { CLOCK_PIN, DATA_PIN } from './chip/twim.ts';
import { Matrix } from './matrix.ts';

export const PORT_PINS = [2, 3, 4, 34];
export const SPEAKER_PIN = 0;
const [BUTTON_PINS, MICROPHONE_PIN, MICROPHONE_POWER_PIN] = [[14, 23], 5, 20];
const PULL_UP_OHMS = 13_000;
/** Of 100 pF, through 10 MΩ. */
const WEAK_RISE = 1.2 * CYCLES_PER_MS;

let shipped: Uint8Array | undefined;

export interface BoardOptions {
  /** What is copied to its drive. The shipped firmware, unless this says otherwise. */
  readonly hex?: string;
  readonly clock?: Clock;
  readonly air?: Air;
  readonly isV1?: boolean;
  /** From 1 up, a chip shuts its debug port at every reset. */
  readonly revision?: number;
}

/** A micro:bit: its chip, what is wired to each pin, and the world that it senses. */
export class Board {
  readonly clock: Clock;
  readonly air: Air;
  readonly isV1: boolean;
  readonly revision: number;
  readonly id: number;
  readonly flash: Flash;
  readonly matrix = new Matrix(this);
  readonly accelerometer = new Accelerometer();
  /** All that the PWMs have put on each pin. */
  readonly pulses = new Map<number, Pulses[]>();
  chip: Chip | undefined;
  cable: Cable | undefined;

  celsius = 20;
  /** In the words' own units. The curves that make them physical are ours, and want calibrating on a real board. */
  brightness = 50;
  loudness = 0;
  readonly buttons = [false, false];
  /** From each port's pin to ground. */
  readonly ohms = PORT_PINS.map(() => Infinity);
  private isClockLow = false;
  /** A port's lead takes a while to rise, if it has been driven low and has only the weak pull-up. */
  private readonly lowUntil = PORT_PINS.map(() => 0);

  constructor({ hex, clock = new Clock(), air = new Air(), isV1 = false, revision = 1 }: BoardOptions = {}) {
    [this.clock, this.air, this.isV1, this.revision] = [clock, air, isV1, revision];
    this.id = Math.imul(air.boards.push(this), 0x9e37_79b9) >>> 0;
    shipped ??= readHex(hexFile());
    this.flash = new Flash(hex ? readHex(hex) : shipped, isV1 ? 0x40000 : 0x80000, FLASH_MAP.slotsAddress);
    clock.add(this);
    this.powerOn();
  }

  powerOn(): void {
    this.chip = new Chip(this, this.clock);
  }

  powerOff(): void {
    this.matrix.look(undefined);
    this.chip = undefined;
    this.flash.losePower();
    this.accelerometer.losePower();
  }

  pressReset(): void {
    this.flash.losePower();
    this.powerOn();
  }

  runTo(end: number): void {
    while (this.cable && this.cable.nextArrival <= end) {
      this.chip?.runTo(this.cable.nextArrival);
      const byte = this.cable.arrive();
      this.chip?.uarte.receive(byte);
    }
    this.chip?.runTo(end);
  }

  get isMicrophoneOn(): boolean {
    const gpio = this.chip?.gpio;
    return gpio?.driven(MICROPHONE_POWER_PIN) === true && gpio.drive(MICROPHONE_POWER_PIN) === 'strong';
  }

  // The rest is for the chip.

  isHigh(pin: number): boolean {
    if (pin === DATA_PIN) return this.accelerometer.stuckFor === 0;
    if (BUTTON_PINS.includes(pin)) return !this.buttons[BUTTON_PINS.indexOf(pin)];
    return !PORT_PINS.includes(pin) || this.shareOfSupply(pin) > 0.5;
  }

  shareOfSupply(pin: number): number {
    const { gpio, now, pwms } = this.chip;
    if (pin === MICROPHONE_PIN) {
      if (!this.isMicrophoneOn) return 0;
      // A tone of 4 kHz, about the middle of the converter's range, over a little hiss.
      const swing = this.loudness > 0 ? 200 + (this.loudness + 0.5) ** 2 : 30;
      return (8192 + (Math.floor((8 * now) / CYCLES_PER_MS) % 2 ? swing : -swing) / 2) / 16384 / 16;
    }
    const port = PORT_PINS.indexOf(pin);
    demand(
      gpio.driven(pin) === undefined && !pwms.some((pwm) => pwm.holds(pin)),
      'read a pin that it drives',
    );
    if (now < this.lowUntil[port]) return 0;
    // The board has a weak pull-up of its own on each ring.
    const up = gpio.hasPullUp(pin) ? PULL_UP_OHMS : port < 3 ? 10e6 : undefined;
    demand(up, 'read a pin that floats');
    return 1 / (1 + up / this.ohms[port]);
  }

  riseTime(pin: number): number {
    return this.matrix.canSense(pin) && this.brightness > 0
      ? (100.5 - this.brightness) * 98 * MICROSECOND
      : Infinity;
  }

  pinsChanged(): void {
    const { gpio, now } = this.chip;
    this.matrix.look(gpio);
    PORT_PINS.forEach((pin, port) => {
      if (gpio.driven(pin) === false) this.lowUntil[port] = Infinity;
      else this.lowUntil[port] = gpio.hasPullUp(pin) ? 0 : Math.min(this.lowUntil[port], now + WEAK_RISE);
    });
    const isClockLow = gpio.driven(CLOCK_PIN) === false;
    if (this.isClockLow && !isClockLow && this.accelerometer.stuckFor > 0) this.accelerometer.stuckFor--;
    this.isClockLow = isClockLow;
  }

  pulsed(pin: number, pulses: Pulses): void {
    demand(pin !== SPEAKER_PIN || this.chip.gpio.drive(pin) === 'strong', 'drives the speaker weakly');
    if (!this.pulses.has(pin)) this.pulses.set(pin, []);
    this.pulses.get(pin).push(pulses);
  }
}

/** What clips must hold for `resistance` to give this. */
export function ohmsFor(reading: number): number {
  const share = (reading + 0.5) / 101;
  return (PULL_UP_OHMS * share) / (1 - share);
}
