import { ByteReader } from '../compiler/image.ts';
import { PORTS_AND_BOARD } from '../language/kit.ts';
import { CHARACTER_TIME, DARK, rowsOf } from '../parts/screen/lights.ts';
import type { ScreenOutput } from '../parts/screen/screen.ts';
import { readLong, readWord, selectByBits } from './reports.ts';

const LAST_CODE_POINT = 0x10ffff;

export function readScreen(body: ByteReader): ScreenOutput[] {
  const [port, lights] = [PORTS_AND_BOARD[body.byte()], readLong(body)];
  if (!port) return [];
  if (lights === DARK) return [{ type: 'screen', port, state: 'off' }];
  return [{ type: 'screen', port, state: 'on', picture: rowsOf(lights).join('/') }];
}

/** A message comes in as many reports as it needs. */
export class MessageReader {
  private bytes: number[] = [];

  /** Gives nothing until the last, or if one has been lost. */
  read(body: ByteReader): ScreenOutput[] {
    const [ports, length, offset] = [body.byte(), readWord(body), readWord(body)];
    if (offset === 0) this.bytes = [];
    if (offset !== this.bytes.length) return [];
    this.bytes.push(...body.bytes.subarray(body.address));
    if (this.bytes.length !== length) return [];
    const text = new ByteReader(Uint8Array.from(this.bytes));
    const characters: string[] = [];
    while (text.address < length)
      characters.push(String.fromCodePoint(Math.min(text.varint() >>> 0, LAST_CODE_POINT)));
    const message = { says: characters.join(''), ms: characters.length * CHARACTER_TIME };
    return selectByBits(PORTS_AND_BOARD, ports).map((port) => ({
      type: 'screen',
      port,
      state: 'on',
      ...message,
    }));
  }
}
