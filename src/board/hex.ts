/** More than any board's flash. A flasher knows its own board's. */
const MOST_BYTES = 2 ** 20;
/** What erased flash holds. */
export const BLANK = 0xff;

const RECORD = { data: 0, end: 1, segment: 2, segmentStart: 3, linear: 4, linearStart: 5 };

const RECORD_BYTES = 16;

function record(kind: number, address: number, data: readonly number[]): string {
  const bytes = [data.length, (address >> 8) & 0xff, address & 0xff, kind, ...data];
  const digits = [...bytes, -bytes.reduce((sum, byte) => sum + byte) & 0xff].map((byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  return `:${digits.join('').toUpperCase()}\n`;
}

/** Adds bytes to the end of an Intel hex. They start at a multiple of 16. */
export function addToHex(text: string, address: number, bytes: readonly number[]): string {
  const end = record(RECORD.end, 0, []);
  let added = '';
  for (let offset = 0; offset < bytes.length; offset += RECORD_BYTES) {
    const at = address + offset;
    if (offset === 0 || at % 65_536 === 0) added += record(RECORD.linear, 0, [at >> 24, (at >> 16) & 0xff]);
    added += record(RECORD.data, at, bytes.slice(offset, offset + RECORD_BYTES));
  }
  return text.replace(end, '') + added + end;
}

/** Reads Intel hex as the bytes of flash from address 0, with any gaps blank. Throws if it is damaged. */
export function readHex(text: string): Uint8Array {
  const flash = new Uint8Array(MOST_BYTES).fill(BLANK);
  let base = 0;
  let length = 0;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue;
    const damage = (what: string): Error => new Error(`Line ${index + 1} of the hex file ${what}.`);
    if (!/^:([0-9a-f]{2}){5,}$/i.test(line.trim())) throw damage('is not a record');
    const bytes = (line.match(/[0-9a-f]{2}/gi) ?? []).map((pair) => Number.parseInt(pair, 16));
    const [count = 0, high = 0, low = 0, kind = 0] = bytes;
    const data = bytes.slice(4, -1);
    if (data.length !== count) throw damage('has the wrong length');
    if (bytes.reduce((sum, byte) => sum + byte) % 256 !== 0) throw damage('has the wrong checksum');

    if (kind === RECORD.end) return flash.slice(0, length);
    if (kind === RECORD.data) {
      const address = base + high * 256 + low;
      if (address + count > MOST_BYTES) throw damage('lies outside the flash');
      flash.set(data, address);
      length = Math.max(length, address + count);
    } else if (kind === RECORD.segment || kind === RECORD.linear) {
      base = data.reduce((value, byte) => value * 256 + byte, 0) * (kind === RECORD.segment ? 16 : 65_536);
    } else if (kind !== RECORD.segmentStart && kind !== RECORD.linearStart) {
      throw damage('is of an unknown kind');
    }
  }
  throw new Error('The hex file is cut short.');
}
