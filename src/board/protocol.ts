/** The numbers of docs/maintainers/protocol.md. The firmware's header is generated from them. */

export const Frame = { end: 0xc0, escape: 0xdb, flip: 0x20 } as const;

export const RequestType = {
  hello: 1,
  setUp: 2,
  load: 3,
  bytes: 4,
  stop: 5,
  look: 6,
  goodbye: 7,
  loadWhens: 8,
  points: 9,
  erasePoints: 10,
} as const;

export const ReportType = {
  greeting: 1,
  restarted: 2,
  reply: 3,
  status: 4,
  started: 5,
  device: 6,
  chirp: 7,
  note: 8,
  sound: 9,
  beam: 10,
  print: 11,
  collect: 12,
  erasedata: 13,
  answer: 14,
  silence: 15,
  received: 16,
  notice: 17,
  description: 18,
  wideDevice: 19,
  whenLimits: 20,
  watching: 21,
  collectIn: 22,
  screen: 23,
  says: 24,
  builtIn: 25,
  points: 26,
  clock: 27,
} as const;

/** In these lists, a thing's number is its place. */
export const TRACKS = ['first', 'second', 'aside'] as const;
export const VERDICTS = ['done', 'too-big', 'busy', 'refused'] as const;
export const NOTICES = [
  'divide-by-zero',
  'calls-too-deep',
  'no-output',
  'data-full',
  'bad-index',
  'missing-device',
  'silent-trap',
  'bad-code',
  'second-replaced',
] as const;

export type Verdict = (typeof VERDICTS)[number];

export const TRACK_BOTH = TRACKS.length;
/** Added to a load's track. */
export const LOAD_PAIRED = 0x80;
export const LOAD_TRIAL = 0x40;
export const NOTICE_MAY_REPEAT = 0x80;
export const STATUS_SAVED = 0x80;
export const CHUNK_BYTES = 40;
export const POINTS_IN_A_REPORT = 5;
export const POINTS_IN_A_PAGE = 100;
/** In place of a point's column. */
export const NO_COLUMN = 0xffff;
export const DAMAGED_POINT = 0xfffe;

/** Raise this if an existing opcode changes its meaning. A board with another number must be updated. */
export const BYTECODE_FORMAT = 1;
/** The first byte of a saved program. Raise it when one would mean something else to new firmware, so that it is not run. */
export const STORE_SEAL = 0x41;
/** What a micro:bit V1 gives as its version, to say that it can do no more. */
export const V1_VERSION = 1;
export const MOST_KINDS = 64;
/** `device` has four bits for a kind, so from here up a kind is told in `wideDevice`. */
export const FIRST_WIDE_KIND = 16;

/** All in milliseconds. */
export const MAX_LAG = 100;
export const STATUS_PERIOD = 40;
export const HEARTBEAT_PERIOD = 480;
export const LOAD_TIMEOUT = 1000;
