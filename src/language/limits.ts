export const SMALLEST_NUMBER = -32768;
export const LARGEST_NUMBER = 32767;

export const MAX_SOURCE_BYTES = 1024 * 1024;
export const MAX_NESTING = 100;
export const MAX_CALL_DEPTH = 200;
/** The program's own variables and array items; `box1` and `box2` come on top. */
export const MAX_CELLS = 4096;
export const MAX_WHENS = 8;
export const MAX_DATA_POINTS = 10_000;

/** In bytes. The core has no TextEncoder. */
export function utf8Length(text: string): number {
  let bytes = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return bytes;
}
