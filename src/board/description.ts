import type { ByteReader } from '../compiler/image.ts';
import { SMALL_NUMBER } from '../compiler/opcodes.ts';
import { littleEndian } from './frames.ts';
import type { Abilities, BoardProfile, Firmware, Limits } from './profile.ts';
import { BYTECODE_FORMAT, MOST_KINDS } from './protocol.ts';
import { readWord } from './reports.ts';

/** What a board says of itself, just before its `greeting`. */
export interface Description {
  readonly boardId: number;
  readonly bytecodeFormat: number;
  readonly abilities: Abilities;
}

export interface ConnectedBoard extends Firmware {
  readonly profile: BoardProfile;
}

/** The body of the report, which the firmware's build puts in the hex. */
export function encodeDescription({ boardId, bytecodeFormat, abilities }: Description): number[] {
  const { programBytes, arenaBytes, cells, poolWords } = abilities.limits;
  return [
    boardId,
    bytecodeFormat,
    ...[programBytes, arenaBytes, cells, poolWords].flatMap((limit) => littleEndian(limit, 2)),
    ...encodeSet(abilities.partNumbers, 1, MOST_KINDS),
    ...encodeSet(abilities.opcodes, 0, SMALL_NUMBER),
  ];
}

/** It has a report of its own, before the description. Firmware that has no `when` does not send it. */
export type WhenLimits = Pick<Limits, 'whenStacks' | 'whenBytes'>;

export function readWhenLimits(body: ByteReader): WhenLimits {
  return { whenStacks: body.byte(), whenBytes: body.byte() };
}

export function readDescription(
  body: ByteReader,
  whenLimits: WhenLimits = { whenStacks: 0, whenBytes: 0 },
): Description {
  return {
    boardId: body.byte(),
    bytecodeFormat: body.byte(),
    abilities: {
      limits: {
        programBytes: readWord(body),
        arenaBytes: readWord(body),
        cells: readWord(body),
        poolWords: readWord(body),
        ...whenLimits,
      },
      partNumbers: readSet(body, 1, MOST_KINDS),
      opcodes: readSet(body, 0, SMALL_NUMBER),
    },
  };
}

/** Gives nothing for a board or a firmware that this code cannot use. */
export function identify(
  profiles: readonly BoardProfile[],
  version: number,
  description: Description | undefined,
): ConnectedBoard | undefined {
  for (const profile of profiles) {
    const known = profile.undescribedFirmware.find((firmware) => firmware.version === version);
    if (known) return { ...known, profile };
    if (description?.boardId === profile.id && description.bytecodeFormat === BYTECODE_FORMAT)
      return { version, abilities: description.abilities, isFirstRelease: false, profile };
  }
  return undefined;
}

/** A bit for each of `count` numbers, from `first` up. */
function encodeSet(numbers: readonly number[], first: number, count: number): number[] {
  const bytes = new Array<number>(count / 8).fill(0);
  for (const place of numbers.map((number) => number - first)) {
    if (place < 0 || place >= count) throw new RangeError(`A description has no room for ${place + first}.`);
    bytes[place >> 3] = (bytes[place >> 3] ?? 0) | (1 << (place & 7));
  }
  return bytes;
}

function readSet(body: ByteReader, first: number, count: number): number[] {
  const bytes = Array.from({ length: count / 8 }, () => body.byte());
  const places = Array.from({ length: count }, (_, place) => place);
  return places
    .filter((place) => (bytes[place >> 3] ?? 0) & (1 << (place & 7)))
    .map((place) => place + first);
}
