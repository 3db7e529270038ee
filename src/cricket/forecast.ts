import { Op } from '../compiler/opcodes.ts';
import { WORDS } from '../language/words/index.ts';
import type { Cricket, RunningStack, RunningTrack } from './cricket.ts';
import type { CricketEvent } from './events.ts';
import { Room } from './room.ts';

export interface Foreseen {
  readonly event: CricketEvent;
  readonly track?: RunningTrack;
}

const SOUND_OPCODES: readonly number[] = [
  Op.melody,
  Op.rhythm,
  Op.recording,
  ...WORDS.flatMap(({ category, opcode }) => (category === 'sound' ? (opcode ?? []) : [])),
];
/** Instructions, after which a forecast looks no further. It is made at every frame. */
const MOST_WORK = 20_000;
/** In milliseconds, between two looks at that. */
const STRIDE = 10;

/** A byte that only looks like such an opcode costs no more than a needless forecast. */
function maySound({ image }: RunningStack): boolean {
  return SOUND_OPCODES.some((opcode) => image.bytes.includes(opcode));
}

function copyInto(room: Room, original: Cricket): Cricket {
  const copy = room.addCricket(() => 0);
  const { clock, sockets, emit, cells, random, ...settings } = original.hardware;
  Object.assign(copy.hardware, settings);
  Object.assign(copy.hardware.random, random);
  copy.hardware.cells.set(cells);
  copy.sockets.imitate(sockets);
  copy.tracks.imitate(original.tracks);
  return copy;
}

/**
 * What a Cricket that makes sounds will do in its next `ms`, if its sensors stay as they are and no infrared comes.
 * It ends where a sound would be cut off. A copy is run, so the Cricket itself is not touched.
 */
export function forecast(cricket: Cricket, ms: number): Foreseen[] {
  const { now } = cricket.hardware.clock;
  const end = now + ms;
  if (cricket.tracks.nextWake >= end || !cricket.running.some(maySound)) return [];

  const room = new Room();
  room.now = now;
  const foreseen: Foreseen[] = [];
  let isCut = false;
  copyInto(room, cricket).listen((event, cause) => {
    isCut ||= event.type === 'silence';
    if (!isCut) foreseen.push({ event, track: cause?.track });
  });
  while (!isCut && room.nextTime < end && room.instructions < MOST_WORK)
    room.runUntil(Math.min(end, room.nextTime + STRIDE));
  return foreseen;
}
