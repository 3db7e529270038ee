import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { type Refusal, tooBig } from './refusal.ts';

/** Browsers and Node both have these, but the core is compiled without the types of either. */
declare function btoa(binary: string): string;
declare function atob(base64: string): string;

/** Deflate grows at most a thousandfold, so one such chunk cannot take much memory. */
const CHUNK_BYTES = 1024;
/** Unpacked. */
const MAX_LINK_BYTES = 4 * 1024 * 1024;
const CHECK_RANGE = 36 ** 4;

/** Deflate has no checksum, and a changed letter could otherwise turn into a changed program. */
function checkOf(data: string): string {
  let sum = 0;
  for (let index = 0; index < data.length; index++)
    sum = (sum * 131 + data.charCodeAt(index)) % (CHECK_RANGE - 7);
  return sum.toString(36);
}

export function canPack(text: string): boolean {
  return strToU8(text).length <= MAX_LINK_BYTES;
}

/**
 * `#KIND.VERSION.LENGTH.CHECK.DATA`. The length comes first so that a link that was cut short can say so.
 * Browsers send no part of a fragment to the server.
 */
export function pack(kind: string, version: number, text: string): string {
  const packed = deflateSync(strToU8(text), { level: 9 });
  const data = btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#${kind}.${version}.${data.length}.${checkOf(data)}.${data}`;
}

/** Mail programs wrap long lines. */
export function fieldsOf(fragment: string): string[] {
  return fragment.replace(/%0[ad]|%20|\s/gi, '').split('.');
}

/** What follows the data, such as a sentence's full stop or bracket, is left unread. */
export function unpack(fragment: string, newestVersion: number): string | Refusal {
  const [, version, length, check, rest = ''] = fieldsOf(fragment);
  if (Number(version) > newestVersion) return { cause: 'newer', version: Number(version) };
  const data = rest.slice(0, Number(length));
  if (data === '' || data.length < Number(length)) return { cause: 'link-cut-off' };
  if (check !== checkOf(data)) return { cause: 'link-damaged' };
  try {
    const bytes = inflateWithin(
      strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true),
      MAX_LINK_BYTES,
    );
    return bytes ? strFromU8(bytes) : tooBig(MAX_LINK_BYTES);
  } catch {
    return { cause: 'link-damaged' };
  }
}

function inflateWithin(packed: Uint8Array, limit: number): Uint8Array | undefined {
  const whole = new Uint8Array(limit);
  let length = 0;
  const inflate = new Inflate((chunk) => {
    if (length + chunk.length <= limit) whole.set(chunk, length);
    length += chunk.length;
  });
  for (let from = 0; from < packed.length && length <= limit; from += CHUNK_BYTES) {
    inflate.push(packed.subarray(from, from + CHUNK_BYTES), from + CHUNK_BYTES >= packed.length);
  }
  return length <= limit ? whole.subarray(0, length) : undefined;
}
