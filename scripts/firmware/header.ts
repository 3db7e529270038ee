import { encodeDescription } from '../../src/board/description.ts';
import { BAUD } from '../../src/board/line.ts';
import { numberOfPart } from '../../src/board/parts.ts';
import { abilitiesOf, type Hardware, type Primitive, wordsOf } from '../../src/board/profile.ts';
import * as protocol from '../../src/board/protocol.ts';
import { MELODY_HOLD, Op, RHYTHM_STEP_END, SMALL_NUMBER } from '../../src/compiler/opcodes.ts';
import * as timing from '../../src/cricket/timing.ts';
import { type DeviceKind, PORTS } from '../../src/language/kit.ts';
import {
  LARGEST_NUMBER,
  MAX_CALL_DEPTH,
  MAX_DATA_POINTS,
  SMALLEST_NUMBER,
} from '../../src/language/limits.ts';
import { OPERATORS, type OperatorName } from '../../src/language/operators.ts';
import { BOXES } from '../../src/language/vocabulary.ts';
import { WORDS } from '../../src/language/words/index.ts';
import { rgbColor } from '../../src/parts/light/rainbow.ts';
import { DARK_BELOW } from '../../src/parts/lightsensor/part.ts';
import { MOTOR_STATES } from '../../src/parts/motor/report.ts';
import { CONNECTED_BELOW } from '../../src/parts/resistance/part.ts';
import { SOUND_NAMES, soundTime } from '../../src/parts/soundbox/sounds.ts';
import { LOUD_ABOVE } from '../../src/parts/soundsensor/part.ts';

/** A screen's colours are on this curve, and an LED's brightness on a straight line. */
const GAMMA = 2.2;

const OPERATOR_NAMES: Record<OperatorName, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '>': 'greater',
  '<': 'less',
  '=': 'equal',
  '>=': 'atLeast',
  '<=': 'atMost',
  '<>': 'unequal',
  and: 'and',
  or: 'or',
};

export type Constants = Readonly<Record<string, number | string>>;
type Entries = [name: string, value: number | string][];

const cName = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace('?', '')
    .replaceAll('-', '_')
    .toUpperCase();
const named = (prefix: string, entries: Entries): Entries =>
  entries.map(([name, value]) => [`${prefix}_${cName(name)}`, value]);
const places = (names: readonly string[]): Entries => names.map((name, place) => [name, place]);
export const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, number) => number);
export const braces = (items: readonly (number | string)[]): string => `{${items.join(', ')}}`;

/** The machine's own instructions and the operators come below it. */
const FIRST_WORD = 0x30;

function wordRow({ opcode, reports, device, inputs = [] }: Primitive): string {
  const ranges = inputs.map(({ range }) => braces(range ?? [`-${-SMALLEST_NUMBER - 1} - 1`, LARGEST_NUMBER]));
  const flags = reports ? 'IS_WORD | IS_REPORTER' : 'IS_WORD';
  const row = [
    flags,
    numberOfPart(device ?? null),
    inputs.length,
    braces(ranges.length > 0 ? ranges : ['{0, 0}']),
  ];
  return `\\\n  [${opcode - FIRST_WORD}] = ${braces(row)}`;
}

/** A part's words, or with no part the Cricket's own. It has those that a board does without too, for the shared C. */
function wordEnum(part: DeviceKind | undefined): string {
  const title = (part ?? 'cricket').replace(/^./, (letter) => letter.toUpperCase());
  const words = WORDS.filter(({ opcode, device }) => opcode !== undefined && device === part);
  return `enum ${title}Word ${braces(words.map(({ name, opcode }) => `WORD_${cName(name)} = ${opcode}`))};`;
}

function ledColor(color: number): string {
  const [red, green, blue] = rgbColor(color);
  return braces([green, red, blue].map((level) => Math.round(255 * (level / 255) ** GAMMA)));
}

function constants(hardware: Hardware): Entries {
  const { Frame, RequestType, ReportType, TRACKS, VERDICTS, NOTICES } = protocol;
  const { limits, parts, builtIn = [] } = hardware;
  const words = wordsOf(hardware);
  const description = {
    boardId: hardware.id,
    bytecodeFormat: protocol.BYTECODE_FORMAT,
    abilities: abilitiesOf(hardware),
  };
  return [
    ...named('FRAME', Object.entries(Frame)),
    ...named('REQUEST', Object.entries(RequestType)),
    ...named('REPORT', Object.entries(ReportType)),
    ...named('TRACK', places(TRACKS)),
    ...named('VERDICT', places(VERDICTS)),
    ...named('MOTOR', places(MOTOR_STATES)),
    ...named('NOTICE', places(NOTICES)),
    ...named(
      'PART',
      [null, ...parts].map((kind) => [kind ?? 'none', numberOfPart(kind)]),
    ),
    ...named('OP', Object.entries(Op)),
    ...named(
      'OP',
      OPERATORS.map(({ name, opcode }) => [OPERATOR_NAMES[name], opcode]),
    ),
    ...Object.entries(protocol).filter((entry): entry is [string, never] => typeof entry[1] === 'number'),
    ...Object.entries({
      DESCRIPTION_TABLE: braces(encodeDescription(description)),
      PROGRAM_BYTES: limits.programBytes,
      ARENA_BYTES: limits.arenaBytes,
      BAUD_RATE: BAUD,
      TRACK_COUNT: TRACKS.length,
      PORT_COUNT: PORTS.length,
      ALL_PORTS: 2 ** PORTS.length - 1,
      'EACH_PART(X)': parts.map((kind) => `X(${kind}, ${numberOfPart(kind)})`).join(' '),
      LAST_PART: Math.max(...parts.map(numberOfPart)),
      BOX_COUNT: BOXES.length,
      CELL_COUNT: BOXES.length + limits.cells,
      POOL_WORDS: limits.poolWords,
      WHEN_STACKS: limits.whenStacks,
      WHEN_BYTES: limits.whenBytes,
      BUILT_IN_KINDS: builtIn.reduce((set, kind) => set | (1 << numberOfPart(kind)), 0),
      MAX_CALL_DEPTH,
      SMALL_NUMBER,
      MELODY_HOLD,
      RHYTHM_STEP_END,
      DARK_BELOW,
      LOUD_ABOVE,
      CONNECTED_BELOW,
      MAX_DATA_POINTS,
      TICK: timing.TICK,
      BEAM_TIME: timing.BEAM_TIME,
      CALLS_PER_MILLISECOND: timing.CALLS_PER_MILLISECOND,
      HIGHEST_PITCH: 100,
      SOUND_COUNT: SOUND_NAMES.length,
      SOUND_NAMES: SOUND_NAMES.join(', '),
      FIRST_WORD,
      IS_WORD: 1,
      IS_REPORTER: 2,
      MOST_INPUTS: Math.max(...words.map(({ inputs = [] }) => inputs.length)),
      WORD_TABLE: braces(words.map(wordRow)),
      BEAT_TIME_TABLE: braces(upTo(100).map(timing.beatTime)),
      SOUND_TIME_TABLE: braces(
        upTo(SOUND_NAMES.length).map((sound) => (sound ? soundTime(sound) : timing.CHIRP_TIME)),
      ),
      COLOR_TABLE: braces(upTo(100).map(ledColor)),
    }),
  ];
}

/** All that the firmware shares with the rest of Katydid, as C. */
export function header(hardware: Hardware, own: Constants): string {
  return `// Made by scripts/firmware/header.ts.
#pragma once
#include "portable.h"

${[undefined, ...hardware.parts].map(wordEnum).join('\n')}

${[...constants(hardware), ...Object.entries(own)]
  .map(([name, value]) => `#define ${name} ${value}`)
  .join('\n')}
`;
}
