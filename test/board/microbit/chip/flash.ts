import type { Chip } from './chip.ts';
import { demand, MICROSECOND, Peripheral } from './peripheral.ts';

export const PAGE_BYTES = 4096;
const ERASE_MS = 87;
const WRITE_TIME = 41 * MICROSECOND;

/** What outlasts the power. A write or an erase that is cut short leaves only some of its bits changed. */
export class Flash {
  readonly bytes: Uint8Array;
  readonly halves: Uint16Array;
  readonly words: Uint32Array;
  /** How often each page has been erased. */
  readonly wear = new Map<number, number>();
  /** Told before each write, and each slice of an erase. It gives true to make that one fail halfway. */
  isCutShort: () => boolean = () => false;
  /** The milliseconds that each unfinished erase has had. */
  private readonly erasing = new Map<number, number>();
  /** Those that have been erased, and not written since. */
  private readonly clean = new Set<number>();
  private noise = 1;

  constructor(
    image: Uint8Array,
    size: number,
    /** Nothing below this may ever change. */
    private readonly firmwareEnd: number,
  ) {
    this.bytes = new Uint8Array(size).fill(0xff);
    this.bytes.set(image);
    this.halves = new Uint16Array(this.bytes.buffer);
    this.words = new Uint32Array(this.bytes.buffer);
  }

  write(address: number, value: number): void {
    this.check(address, 4);
    const isErased =
      this.words[address / 4] === 0xffff_ffff && !this.erasing.has(address - (address % PAGE_BYTES));
    demand(isErased, `wrote flash at ${address.toString(16)} without erasing it`);
    this.clean.delete(address - (address % PAGE_BYTES));
    this.words[address / 4] = this.isCutShort() ? value | this.someBits() : value;
  }

  erase(page: number, ms: number): void {
    this.check(page, PAGE_BYTES);
    const total = (this.erasing.get(page) ?? 0) + (this.isCutShort() ? 0 : ms);
    if (this.clean.has(page)) return;
    const words = this.words.subarray(page / 4, (page + PAGE_BYTES) / 4);
    if (total >= ERASE_MS) {
      words.fill(0xffff_ffff);
      this.erasing.delete(page);
      this.clean.add(page);
      this.wear.set(page, (this.wear.get(page) ?? 0) + 1);
      return;
    }
    this.erasing.set(page, total);
    // It comes to look blank well before it is.
    for (let place = 0; place < words.length; place++)
      words[place] |= total > 60 ? ~0 : this.someBits() & this.someBits() & this.someBits();
  }

  /** An erase that lost its power must begin again. */
  losePower(): void {
    for (const page of this.erasing.keys()) this.erasing.set(page, 0);
  }

  private check(address: number, unit: number): void {
    const isData = address >= this.firmwareEnd && address < this.bytes.length;
    demand(isData && address % unit === 0, `changed flash at ${address.toString(16)}, which is not for data`);
  }

  private someBits(): number {
    this.noise ^= this.noise << 13;
    this.noise ^= this.noise >>> 17;
    this.noise ^= this.noise << 5;
    return this.noise;
  }
}

const REGISTERS = { ready: 0x400, config: 0x504, eraseSlice: 0x518, sliceMs: 0x51c, cache: 0x540 };
const [WRITING, ERASING] = [1, 2];

/** It halts the processor, which therefore always finds it ready. It knows nothing of the UICR, or of erasing everything. */
export class Nvmc extends Peripheral {
  constructor(chip: Chip) {
    super(chip, 0x4001_e000, REGISTERS);
    this.set(REGISTERS.ready, 1);
  }

  override write(offset: number, value: number): void {
    super.write(offset, value);
    if (offset !== REGISTERS.eraseSlice) return;
    const ms = this.get(REGISTERS.sliceMs);
    demand(
      this.get(REGISTERS.config) === ERASING && ms >= 2,
      'erased flash without allowing it, or in too short a slice',
    );
    this.chip.haltedUntil = this.chip.now + 1050 * ms * MICROSECOND;
    this.chip.board.flash.erase(value, ms);
  }

  writeWord(address: number, value: number): void {
    demand(
      this.get(REGISTERS.config) === WRITING,
      `wrote flash at ${address.toString(16)} without allowing it`,
    );
    this.chip.haltedUntil = this.chip.now + WRITE_TIME;
    this.chip.board.flash.write(address, value);
  }
}
