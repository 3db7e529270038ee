import type { Chip } from '../emulator/chip.ts';

const RAM_START = 0x100;
/** What the emulated RAM holds at power-on. Start-up then zeroes the variables, and the C stack grows down to meet them. */
const UNTOUCHED = 0xa5;

/** The most bytes that the C stack has used since power-on, and how many it has never reached. */
export function cStackOf({ cpu }: Chip) {
  const ram = cpu.data.subarray(RAM_START);
  // The gap between them is the longest row that has never been written.
  let [row, free, top] = [0, 0, 0];
  ram.forEach((byte, at) => {
    row = byte === UNTOUCHED ? row + 1 : 0;
    if (row > free) [free, top] = [row, at];
  });
  return { used: ram.length - 1 - top, free };
}
