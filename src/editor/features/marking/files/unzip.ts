// fflate's own reader wants the whole zip in memory, videos and all, and gives it all up for one bad entry.
import { gzipSync, Inflate } from 'fflate';
import { KATYDID_ENDING } from '../../../../project/open-file.ts';
import { MAX_PROJECT_BYTES, tooBig } from '../../../../project/refusal.ts';
import { type Found, type Trouble, troubleOf } from './found.ts';
import { decodeZipName } from './zip-names.ts';

/** A folder or a zip that holds more than this is no class's. */
export const MOST_ENTRIES = 20_000;
/** Of all the work in one zip. Other files are never unpacked. */
export const MOST_UNPACKED = 256 * 1024 * 1024;
const MOST_INDEX_BYTES = 16 * 1024 * 1024;
/** Each can swell a thousandfold before its size is seen. */
const MOUTHFUL = 4096;

const MARKS = { end: 0x06054b50, end64: 0x06064b50, entry: 0x02014b50, file: 0x04034b50 };
const EXTRAS = { zip64: 0x0001, unicodePath: 0x7075 };
const END_LENGTH = 22;
/** The zip64 records stand before the end record, and a comment may follow it. */
const LONGEST_TAIL = 56 + 20 + END_LENGTH + 0xffff;
const SEE_ZIP64 = 0xffffffff;

interface Entry {
  readonly name: string;
  readonly isLocked: boolean;
  readonly isStored: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly start: number;
}

/** A stretch of the zip. Reading past its end throws. */
class Part {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  static async of(zip: Blob, start: number, length: number): Promise<Part> {
    return new Part(new Uint8Array(await zip.slice(start, start + length).arrayBuffer()));
  }

  number(at: number, size: 2 | 4 | 8): number {
    if (size === 8) return Number(this.view.getBigUint64(at, true));
    return size === 4 ? this.view.getUint32(at, true) : this.view.getUint16(at, true);
  }

  part(start: number, length: number): Part {
    return new Part(this.bytes.subarray(start, start + length));
  }
}

function extraIn(extras: Part, kind: number): Part | undefined {
  for (let at = 0; at + 4 <= extras.bytes.length; at += 4 + extras.number(at + 2, 2))
    if (extras.number(at, 2) === kind) return extras.part(at + 4, extras.number(at + 2, 2));
  return undefined;
}

function entryOf(record: Part, language: string): Entry {
  const name = record.part(46, record.number(28, 2));
  const extras = record.part(46 + name.bytes.length, record.number(30, 2));
  // OneDrive writes zip64 for small files too. It holds only the numbers that are marked, in this order.
  let marked = 0;
  const wide = (at: number): number =>
    record.number(at, 4) === SEE_ZIP64
      ? (extraIn(extras, EXTRAS.zip64)?.number(8 * marked++, 8) ?? SEE_ZIP64)
      : record.number(at, 4);
  return {
    name: decodeZipName(extraIn(extras, EXTRAS.unicodePath)?.bytes.subarray(5) ?? name.bytes, language),
    isLocked: (record.number(8, 2) & 1) === 1,
    isStored: record.number(10, 2) === 0,
    checksum: record.number(16, 4),
    size: wide(24),
    packedSize: wide(20),
    start: wide(42),
  };
}

async function entriesOf(zip: Blob, language: string): Promise<Entry[] | Trouble> {
  const tail = await Part.of(zip, Math.max(0, zip.size - LONGEST_TAIL), LONGEST_TAIL);
  let end = tail.bytes.length - END_LENGTH;
  while (tail.number(end, 4) !== MARKS.end) end--;
  const end64 = end - 20 - 56;
  const [length, start] =
    end64 >= 0 && tail.number(end64, 4) === MARKS.end64
      ? [tail.number(end64 + 40, 8), tail.number(end64 + 48, 8)]
      : [tail.number(end + 12, 4), tail.number(end + 16, 4)];
  if (length > MOST_INDEX_BYTES) return troubleOf('crowded');

  const index = await Part.of(zip, start, length);
  const entries: Entry[] = [];
  for (let at = 0; at < length; ) {
    if (index.number(at, 4) !== MARKS.entry) return troubleOf('damagedZip');
    const size = 46 + index.number(at + 28, 2) + index.number(at + 30, 2) + index.number(at + 32, 2);
    if (entries.push(entryOf(index.part(at, size), language)) > MOST_ENTRIES) return troubleOf('crowded');
    at += size;
  }
  return entries;
}

/** Throws as soon as it swells past the size that it was said to have. */
function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((more) => {
    bytes.set(more, filled);
    filled += more.length;
  });
  for (let at = 0; at < packed.length; at += MOUTHFUL)
    inflater.push(packed.subarray(at, at + MOUTHFUL), at + MOUTHFUL >= packed.length);
  return bytes;
}

/** fflate does not export its CRC-32, but ends a gzip with it and the length. */
function checksumOf(bytes: Uint8Array): number {
  const gzip = new Part(gzipSync(bytes, { level: 0 }));
  return gzip.number(gzip.bytes.length - 8, 4);
}

async function unpack(zip: Blob, entry: Entry): Promise<Uint8Array | Trouble> {
  const { size, packedSize, start } = entry;
  if (entry.isLocked) return troubleOf('locked');
  if (size > MAX_PROJECT_BYTES) return tooBig(MAX_PROJECT_BYTES);
  const heading = await Part.of(zip, start, 30);
  if (heading.number(0, 4) !== MARKS.file || packedSize > 2 * size + 1024) return troubleOf('damagedZip');
  const packed = await Part.of(zip, start + 30 + heading.number(26, 2) + heading.number(28, 2), packedSize);
  const bytes = entry.isStored ? packed.bytes : inflate(packed.bytes, size);
  return checksumOf(bytes) === entry.checksum ? bytes : troubleOf('damagedZip');
}

/** The files in a zip, each of which is unpacked only when it is read. */
export async function unzip(zip: Blob, path: string, language: string): Promise<Found[] | Trouble> {
  const damaged = (): Trouble => troubleOf('damagedZip');
  const entries = await entriesOf(zip, language).catch(damaged);
  if ('cause' in entries) return entries;
  const work = entries.filter(({ name, size }) => KATYDID_ENDING.test(name) && size <= MAX_PROJECT_BYTES);
  if (work.reduce((sum, { size }) => sum + size, 0) > MOST_UNPACKED) return tooBig(MOST_UNPACKED);
  return entries
    .filter(({ name }) => !/[/\\]$/.test(name))
    .map((entry) => ({
      path: [path, ...entry.name.split(/[/\\]/).filter((step) => !/^\.{0,2}$/.test(step))].join('/'),
      read: () => unpack(zip, entry).catch(damaged),
    }));
}
