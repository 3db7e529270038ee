import { DARK, type Lights, lightAt, PLACES } from '../../../src/parts/screen/lights.ts';
import { CYCLES_PER_MS } from '../emulator/clock.ts';
import type { Board } from './board.ts';
import type { Gpio } from './chip/gpio.ts';

const ROWS = [21, 22, 15, 24, 19];
const COLUMNS = [28, 11, 31, 37, 30];
/** A V1 has three rows, on pins 13 to 15, of nine columns, on pins 4 to 12. These are their lights, as x and y. */
const V1_ROWS = ['00 20 40 43 33 23 13 03 12', '42 02 22 10 30 34 14', '24 44 04 01 11 21 31 41 32'];

interface Row {
  readonly pin: number;
  readonly lights: readonly (readonly [column: number, light: Lights])[];
}

const V2_WIRING = ROWS.map(
  (pin, y): Row => ({ pin, lights: PLACES.map((x) => [COLUMNS[x], lightAt(x, y)]) }),
);
const V1_WIRING = V1_ROWS.map(
  (places, row): Row => ({
    pin: 13 + row,
    lights: places.split(' ').map(([x, y], column) => [4 + column, lightAt(Number(x), Number(y))]),
  }),
);

/** Some of the lights had their turn. Times are in milliseconds. */
export interface Glimpse {
  readonly time: number;
  readonly ms: number;
  readonly among: Lights;
  readonly lit: Lights;
}

/** The 25 LEDs. One is lit while its row is high and its column is low. */
export class Matrix {
  readonly glimpses: Glimpse[] = [];
  private now = { time: 0, among: DARK, lit: DARK };

  constructor(private readonly board: Board) {}

  /** What an eye sees, which takes in about a frame. */
  seen(until = this.board.clock.now()): Lights {
    return this.glimpses
      .filter(({ time }) => time >= until - 22 && time < until)
      .reduce((lights, { among, lit }) => (lights & ~among) | lit, DARK);
  }

  look(gpio: Gpio | undefined): void {
    let [among, lit] = [DARK, DARK];
    for (const { pin, lights } of this.board.isV1 ? V1_WIRING : V2_WIRING) {
      if (!gpio?.driven(pin)) continue;
      for (const [column, light] of lights) {
        among |= light;
        if (gpio.driven(column) === false) lit |= light;
      }
    }
    const { now } = this;
    if (among === now.among && lit === now.lit) return;
    const time = (this.board.chip?.now ?? 0) / CYCLES_PER_MS;
    if (now.among !== DARK) this.glimpses.push({ ...now, ms: time - now.time });
    this.now = { time, among, lit };
  }

  /** Light charges a row that has been low, through LEDs that are held backwards. */
  canSense(pin: number): boolean {
    const { gpio } = this.board.chip;
    return ROWS.includes(pin) && gpio.driven(pin) === false && COLUMNS.every((column) => gpio.driven(column));
  }
}
