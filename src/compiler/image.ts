/**
 * All that a Cricket needs to run one stack. The bytes are a row of routines, each after its length.
 * Routine 0 is the stack itself. A routine of code starts with its counts of inputs and of other locals.
 * Nothing in it is an absolute address, so it can be put anywhere in a board's memory.
 */
export interface Image {
  readonly bytes: Uint8Array;
  readonly cellCount: number;
  /** Equal for two images exactly when they declare the same variables and arrays in the same cells. */
  readonly layout: string;
  /** The names of the program's columns, by number. */
  readonly columns?: readonly string[];
  /** The program's `when` stacks, which start to watch along with this one. */
  readonly whens?: readonly WhenImage[];
}

/** One `when` stack. All those of a program share their bytes, in which they are the first routines. */
export interface WhenImage extends Image {
  readonly routine: number;
  /** Its text and that of all it uses, by which a Cricket knows that it is watching already. */
  readonly text: string;
}

export interface Routine {
  readonly start: number;
  readonly end: number;
}

export function varint(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varint(value >>> 7)];
}

export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    public address = 0,
  ) {}

  byte(): number {
    return this.bytes[this.address++] ?? 0;
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }

  int16(): number {
    const unsigned = this.byte() | (this.byte() << 8);
    return (unsigned << 16) >> 16;
  }
}

export function routinesOf({ bytes }: Image): Routine[] {
  const routines: Routine[] = [];
  const reader = new ByteReader(bytes);
  while (reader.address < bytes.length) {
    const length = reader.varint();
    routines.push({ start: reader.address, end: reader.address + length });
    reader.address += length;
  }
  return routines;
}
