import { Frame } from './protocol.ts';

const CHECKSUM_BYTES = 2;
/** Longer than any report. Without a limit, a board that runs something else could fill the memory. */
const LONGEST_FRAME = 64;

/** CRC-16/MCRF4XX. That of a message followed by its own checksum is 0. */
export function checksumOf(bytes: Iterable<number>): number {
  let sum = 0xffff;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0x8408 : 0);
  }
  return sum;
}

export function littleEndian(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, place) => (value >>> (8 * place)) & 0xff);
}

/** The first byte ends whatever noise came before. */
export function encodeFrames(messages: readonly (readonly number[])[]): Uint8Array {
  const frames = messages.flatMap((message) => [
    ...[...message, ...littleEndian(checksumOf(message), CHECKSUM_BYTES)].flatMap((byte) =>
      byte === Frame.end || byte === Frame.escape ? [Frame.escape, byte ^ Frame.flip] : byte,
    ),
    Frame.end,
  ]);
  return Uint8Array.from([Frame.end, ...frames]);
}

/** Finds the sound messages in a stream of bytes, and drops all else. */
export class FrameReader {
  private frame: number[] = [];
  private flip = 0;

  read(bytes: Uint8Array): Uint8Array[] {
    const messages: Uint8Array[] = [];
    for (const byte of bytes) {
      if (byte === Frame.end) {
        const { frame } = this;
        if (frame.length > CHECKSUM_BYTES && frame.length < LONGEST_FRAME && checksumOf(frame) === 0)
          messages.push(Uint8Array.from(frame.slice(0, -CHECKSUM_BYTES)));
        this.frame = [];
      } else if (byte !== Frame.escape && this.frame.length < LONGEST_FRAME) {
        this.frame.push(byte ^ this.flip);
      }
      this.flip = byte === Frame.escape ? Frame.flip : 0;
    }
    return messages;
  }
}
