/** The numbers of docs/protocol.md. The firmware's header is generated from them. */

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

/** Raise this if an existing opcode changes its meaning. A board with another number must be updated. */
export const BYTECODE_FORMAT = 1;
export const MOST_KINDS = 64;
/** `device` has four bits for a kind, so from here up a kind is told in `wideDevice`. */
export const FIRST_WIDE_KIND = 16;

/** All in milliseconds. */
export const MAX_LAG = 100;
export const STATUS_PERIOD = 40;
export const HEARTBEAT_PERIOD = 480;
export const LOAD_TIMEOUT = 1000;
