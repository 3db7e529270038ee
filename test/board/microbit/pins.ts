// Reads what the chip's pins and peripherals did, as the parts on them would.
import { FLASH_MAP } from '../../../src/board/microbit/hardware.ts';
import { CYCLES_PER_MS } from '../emulator/clock.ts';
import { type Board, PORT_PINS, SPEAKER_PIN } from './board.ts';
import { demand, MICROSECOND } from './chip/peripheral.ts';

export const SPEAKER_HERTZ = 32_000;
const SERVO_PERIOD = 20 * CYCLES_PER_MS;

/** Times are the clock's milliseconds. */
export interface Seen<Value> {
  readonly time: number;
  readonly value: Value;
}

const pulsesOn = (board: Board, pin: number) => board.pulses.get(pin) ?? [];

/** In microseconds, and 0 for a period with none. */
export function servoPulses(board: Board, port: number): Seen<number>[] {
  return pulsesOn(board, PORT_PINS[port])
    .filter(({ period }) => period === SERVO_PERIOD)
    .flatMap(({ start, widths }) =>
      widths.map((width) => ({ time: start / CYCLES_PER_MS, value: width / MICROSECOND })),
    );
}

/** Each colour that a WS2812B took, as red, green and blue. */
export function pixelColors(board: Board, port: number): Seen<string>[] {
  const bursts = pulsesOn(board, PORT_PINS[port]).filter(({ period }) => period !== SERVO_PERIOD);
  return bursts.map(({ start, period, widths }, place) => {
    const highs = widths.filter((width) => width > 0).map((width) => width / MICROSECOND);
    const isBit = (high: number) => Math.abs(high - 0.4) <= 0.15 || Math.abs(high - 0.8) <= 0.15;
    demand(
      period === 1.25 * MICROSECOND && highs.length === 24 && highs.every(isBit),
      'sent what a pixel might misread',
    );
    demand(
      place === 0 || start - bursts[place - 1].start > 310 * MICROSECOND,
      'left a pixel no time to latch',
    );
    const [green, red, blue] = [0, 8, 16].map((first) =>
      highs.slice(first, first + 8).reduce((byte, high) => byte * 2 + Number(high > 0.6), 0),
    );
    return { time: start / CYCLES_PER_MS, value: [red, green, blue].join() };
  });
}

/** How much of each period the speaker's pin was high, from 0 to 1. */
export function speakerSamples(board: Board, from: number, to: number): Float32Array {
  const samples = new Float32Array(Math.max(0, Math.round(((to - from) * SPEAKER_HERTZ) / 1000)));
  for (const { start, period, widths } of pulsesOn(board, SPEAKER_PIN)) {
    const first = Math.round((start - from * CYCLES_PER_MS) / period);
    if (first >= samples.length || first + widths.length < 0) continue;
    demand(period * SPEAKER_HERTZ === 1000 * CYCLES_PER_MS, 'plays the speaker at another rate');
    for (let place = Math.max(0, -first); place < widths.length; place++)
      samples[first + place] = widths[place] / period;
  }
  return samples;
}

/** How strong one frequency is. */
export function strengthAt(samples: Float32Array, hertz: number): number {
  const mean = samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, place) => {
    const [angle, window] = [
      (2 * Math.PI * hertz * place) / SPEAKER_HERTZ,
      Math.sin((Math.PI * place) / samples.length),
    ];
    real += (sample - mean) * window * Math.cos(angle);
    imaginary += (sample - mean) * window * Math.sin(angle);
  });
  return Math.hypot(real, imaginary) / samples.length;
}

/** The times at which the speaker's pin was driven at all. */
export function speakerTimes(board: Board): number[] {
  return pulsesOn(board, SPEAKER_PIN).map(({ start }) => start / CYCLES_PER_MS);
}

/** Each number that was sent, at the time when its packets say that it arrives. */
export function beams({ air, id }: Board): Seen<number>[] {
  const own = air.packets.filter(({ bytes }) => new DataView(bytes.buffer).getUint32(4, true) === id);
  const arrivals = own.map(({ bytes, start }) => ({
    serial: bytes[8],
    value: bytes[9],
    time: start / CYCLES_PER_MS + bytes[10],
  }));
  const isCopy = (one: (typeof arrivals)[0], other: typeof one) =>
    one.serial === other.serial && Math.abs(one.time - other.time) < 5;
  return arrivals
    .filter((one, place) => arrivals.findIndex((other) => isCopy(one, other)) === place)
    .sort((a, b) => a.time - b.time);
}

/** The values in the flash since it was last told to erase them, if its ring has not yet gone round. */
export function pointsInFlash({ flash }: Board): number[] {
  const view = new DataView(flash.bytes.buffer, FLASH_MAP.logAddress);
  const values: number[] = [];
  for (let at = 0; at < view.byteLength && view.getInt32(at + 12) !== -1; at += 16) {
    const count = view.getUint16(at + 10, true);
    values.length = count;
    if (count > 0) values[count - 1] = view.getInt16(at + 8, true);
  }
  return values;
}
