import type { Board } from '../board.ts';
import type { Chip } from './chip.ts';
import { Alarm, demand, MICROSECOND, Peripheral, row } from './peripheral.ts';

const TEMP_CALIBRATION = [...row(0x520, 6), ...row(0x540, 6), ...row(0x560, 5)];
const FACTORY_CALIBRATION = row(0x1000_0404, TEMP_CALIBRATION.length);
const FACTORY = { pageSize: 0x1000_0010, id: 0x1000_0060, revision: 0x1000_0134, protection: 0x1000_1208 };
const OPEN = 0x5a;

/** The FICR and the UICR, which can only be read. A chip of the later kind has had its UICR set to allow flashing. */
export function factoryWord({ isV1, revision, id }: Board, address: number): number {
  if (FACTORY_CALIBRATION.includes(address)) return 1 + FACTORY_CALIBRATION.indexOf(address);
  const word = {
    [FACTORY.pageSize]: isV1 ? 1024 : 4096,
    [FACTORY.id]: id,
    [FACTORY.revision]: revision,
    [FACTORY.protection]: revision > 0 ? OPEN : 0xffff_ffff,
  }[address];
  demand(word !== undefined, `read the unknown factory word ${address.toString(16)}`);
  return word;
}

const CLOCK = { started: 0x100, disableProtection: 0x558 };

export class Crystal extends Peripheral {
  isRunning = false;

  constructor(chip: Chip) {
    super(chip, 0x4000_0000, CLOCK);
    const started = new Alarm(chip, () => {
      this.isRunning = true;
      this.raise(CLOCK.started);
    });
    this.tasks = { 0: () => started.after(400 * MICROSECOND) };
  }

  /** APPROTECT shares this block. */
  get canBeFlashed(): boolean {
    return this.chip.board.revision === 0 || this.get(CLOCK.disableProtection) === OPEN;
  }
}

const TEMP = { ready: 0x100, result: 0x508, calibration: TEMP_CALIBRATION };

export class Temp extends Peripheral {
  constructor(chip: Chip) {
    super(chip, 0x4000_c000, TEMP);
    const measured = new Alarm(chip, () => {
      const isCalibrated = TEMP_CALIBRATION.every((offset, place) => this.get(offset) === 1 + place);
      demand(isCalibrated, 'took a temperature without the calibration of erratum 66');
      this.set(TEMP.result, Math.round(chip.board.celsius * 4));
      this.raise(TEMP.ready);
    });
    this.tasks = { 0: () => measured.after(36 * MICROSECOND), 4: () => measured.cancel() };
  }
}

const PPI = { enable: 0x504, disable: 0x508, events: row(0x510, 20, 8), tasks: row(0x514, 20, 8) };

export class Ppi extends Peripheral {
  private channels = 0;

  constructor(chip: Chip) {
    super(chip, 0x4001_f000, PPI);
  }

  override write(offset: number, value: number): void {
    this.eachChannel((from) => from.connections.clear());
    super.write(offset, value);
    if (offset === PPI.enable) this.channels |= value;
    if (offset === PPI.disable) this.channels &= ~value;
    this.eachChannel(({ connections }, event, task) =>
      connections.set(event, [...(connections.get(event) ?? []), task]),
    );
  }

  private eachChannel(use: (from: Peripheral, event: number, task: number) => void): void {
    PPI.events.forEach((offset, channel) => {
      const event = this.get(offset);
      if ((this.channels >> channel) & 1)
        use(this.chip.peripheralAt(event), event & 0xfff, this.get(PPI.tasks[channel]));
    });
  }
}
