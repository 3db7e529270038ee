import type { Chip } from './chip.ts';
import { Alarm, demand, Peripheral } from './peripheral.ts';

const [OUTSET, OUTCLR, IN, PIN_CNF, SECOND_PORT] = [0x508, 0x50c, 0x510, 0x700, 0x300];
const [IS_OUTPUT, INPUT_IS_OFF] = [1, 2];

/** Pins from 32 up are on the second port. */
export class Gpio {
  private readonly settings = new Array<number>(64).fill(INPUT_IS_OFF);
  private readonly out = [0, 0];
  private inputs: number[] = [];

  constructor(private readonly chip: Chip) {}

  /** Nothing if it is not an output. */
  driven(pin: number): boolean | undefined {
    return this.settings[pin] & IS_OUTPUT ? ((this.out[pin >> 5] >> (pin & 31)) & 1) === 1 : undefined;
  }

  hasPullUp(pin: number): boolean {
    return ((this.settings[pin] >> 2) & 3) === 3;
  }

  drive(pin: number): 'strong' | 'open-drain' | undefined {
    return ({ 3: 'strong', 6: 'open-drain' } as const)[(this.settings[pin] >> 8) & 7];
  }

  read(offset: number): number {
    const port = Number(offset === IN + SECOND_PORT);
    demand(port || offset === IN, 'read an unknown register of the pins');
    let levels = 0;
    for (const pin of this.inputs)
      if (pin >> 5 === port && this.chip.board.isHigh(pin)) levels |= 1 << (pin & 31);
    return levels >>> 0;
  }

  write(offset: number, value: number): void {
    const port = Number(offset >= 0x800 && !this.chip.board.isV1);
    const register = offset - port * SECOND_PORT;
    if (register === OUTSET) this.out[port] |= value;
    else if (register === OUTCLR) this.out[port] &= ~value;
    else {
      demand(register >= PIN_CNF && register < PIN_CNF + 128, 'wrote an unknown register of the pins');
      const pin = port * 32 + (register - PIN_CNF) / 4;
      this.settings[pin] = value;
      this.inputs = this.inputs.filter((other) => other !== pin);
      if (!(value & INPUT_IS_OFF)) this.inputs.push(pin);
    }
    this.chip.board.pinsChanged();
  }
}

const GPIOTE = { event: 0x100, config: 0x510 };
const ON_RISING_EDGE = 0x1_0001;

/** One channel, which waits for a pin to rise. */
export class Gpiote extends Peripheral {
  private readonly rise: Alarm;

  constructor(chip: Chip) {
    super(chip, 0x4000_6000, GPIOTE);
    this.rise = new Alarm(chip, () => this.raise(GPIOTE.event));
  }

  override write(offset: number, value: number): void {
    super.write(offset, value);
    if (offset !== GPIOTE.config) return;
    demand(value === 0 || (value & ~0x3f00) === ON_RISING_EDGE, 'asked the GPIOTE for something unknown');
    this.rise.after(value === 0 ? Infinity : this.chip.board.riseTime((value >> 8) & 0x3f));
  }
}
