/**
 * The machine's own instructions. Operators take 0x20-0x2f and words 0x30-0x7f, from their tables.
 * Operands are varints: seven bits a byte, lowest first. One byte nearly always does, which suits
 * a board with 768 bytes, and yet a program of a megabyte needs no second format.
 */
export const Op = {
  /** Leaves the routine. Leaving the outermost one ends the stack. */
  return: 0x00,
  /** Leaves the routine with the value on top. */
  output: 0x01,
  /** A reporter is about to end without a value. */
  noOutput: 0x02,
  /** routine */
  call: 0x03,
  /** routine; it takes over the caller's frame. */
  tailCall: 0x04,
  /** Two plain bytes, lowest first. */
  number: 0x05,
  /** distance forward, from the next instruction */
  jump: 0x06,
  /** distance forward */
  jumpIfFalse: 0x07,
  /** Starts a pass. */
  forever: 0x08,
  /** distance forward. Counts down the value on top and starts a pass, or drops it and jumps. */
  repeat: 0x09,
  /** distance back, from this instruction. Ends a pass. */
  again: 0x0a,
  /** distance back. Unless the value on top is true, waits 1 ms and jumps. */
  waitUntil: 0x0b,
  /** routine */
  launch: 0x0c,
  /** cell */
  get: 0x0d,
  /** cell */
  set: 0x0e,
  /** slot */
  getLocal: 0x0f,
  /** slot */
  setLocal: 0x10,
  /** first cell, size */
  arrayGet: 0x11,
  /** first cell, size */
  arraySet: 0x12,
  /** routine */
  melody: 0x13,
  /** routine */
  rhythm: 0x14,
  /** port, from 0. The next word reaches that port alone. */
  tag: 0x15,
  /** column, from 0. Collects the value on top. */
  collectIn: 0x16,
  /** routine, which has a byte for each row from the top. Its lowest bit is the left light. */
  picture: 0x1b,
  /** routine, which has a varint for each character: its code point. */
  message: 0x1c,
  /** routine, which has varints: start, end, semitones plus 12, 1 for backwards, then the code points of its key, a space and its name. */
  recording: 0x1d,
} as const;

/** A byte from here up pushes its lower seven bits, so each of 0 to 100 costs one byte. */
export const SMALL_NUMBER = 0x80;

/** A melody has one byte a step: a pitch, or one of these. */
export const MELODY_HOLD = 0xfe;
export const MELODY_REST = 0xff;

/** A rhythm has one byte a hit, or a 0 for a silent step. This bit marks the last byte of a step. */
export const RHYTHM_STEP_END = 0x80;
