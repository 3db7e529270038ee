import * as protocol from '../../src/board/protocol.ts';
import { BAUD } from '../../src/board/line.ts';
import { numberOfDevice } from '../../src/board/requests.ts';
import { MELODY_HOLD, Op, RHYTHM_STEP_END, SMALL_NUMBER } from '../../src/compiler/opcodes.ts';
import { CONNECTED_BELOW, DARK_BELOW, LOUD_ABOVE, RESTING_READINGS } from '../../src/cricket/devices/sensor.ts';
import * as timing from '../../src/cricket/timing.ts';
import { rgbColor } from '../../src/editor/table/rainbow.ts';
import { DEVICE_KINDS, PORTS, SOUND_NAMES } from '../../src/language/kit.ts';
import { LARGEST_NUMBER, MAX_DATA_POINTS, SMALLEST_NUMBER } from '../../src/language/limits.ts';
import { OPERATORS, type OperatorName } from '../../src/language/operators.ts';
import { hertzOfPitch } from '../../src/language/pitch.ts';
import { BOXES } from '../../src/language/vocabulary.ts';
import { WORDS } from '../../src/language/words/index.ts';

/** The 16-bit words that the three stacks share for their values and frames. */
const POOL_WORDS = 176;
/** Raise this when a saved program would mean something else to new firmware, so that it is not run. */
const SAVED_FORMAT = 1;
const TIMER_HERTZ = 2_000_000;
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

type Entries = [name: string, value: number | string][];

const cName = (name: string): string =>
  name.replace(/([a-z])([A-Z])/g, '$1_$2').replace('?', '').replaceAll('-', '_').toUpperCase();
const named = (prefix: string, entries: Entries): Entries => entries.map(([name, value]) => [`${prefix}_${cName(name)}`, value]);
const places = (names: readonly string[]): Entries => names.map((name, place) => [name, place]);
const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, number) => number);
const braces = (items: readonly (number | string)[]): string => `{${items.join(', ')}}`;

const PRIMITIVES = WORDS.flatMap(({ opcode, ...word }) => (opcode === undefined ? [] : [{ ...word, opcode }]));
const FIRST_WORD = Math.min(...PRIMITIVES.map(({ opcode }) => opcode));

function wordRow({ opcode, reports, device, inputs = [] }: (typeof PRIMITIVES)[number]): string {
  const ranges = [0, 1].map((index) => braces(inputs[index]?.range ?? [`-${-SMALLEST_NUMBER - 1} - 1`, LARGEST_NUMBER]));
  const row = [reports ? 'IS_WORD | IS_REPORTER' : 'IS_WORD', numberOfDevice(device ?? null), inputs.length, braces(ranges)];
  return `\\\n  [${opcode - FIRST_WORD}] = ${braces(row)}`;
}

function ledColor(color: number): string {
  const [red, green, blue] = rgbColor(color);
  return braces([green, red, blue].map((level) => Math.round(255 * (level / 255) ** GAMMA)));
}

function constants(): Entries {
  const { Frame, RequestType, ReportType, TRACKS, VERDICTS, MOTOR_STATES, NOTICES, BOARD_CELLS, ...numbers } = protocol;
  const sensors = DEVICE_KINDS.filter((kind) => kind in RESTING_READINGS);
  if (!DEVICE_KINDS.join().endsWith(sensors.join())) throw new Error('The firmware takes the sensors to come last.');
  return [
    ...named('FRAME', Object.entries(Frame)),
    ...named('REQUEST', Object.entries(RequestType)),
    ...named('REPORT', Object.entries(ReportType)),
    ...named('TRACK', places(TRACKS)),
    ...named('VERDICT', places(VERDICTS)),
    ...named('MOTOR', places(MOTOR_STATES)),
    ...named('NOTICE', places(NOTICES)),
    ...named('DEVICE', places(['none', ...DEVICE_KINDS])),
    ...named('OP', Object.entries(Op)),
    ...named('OP', OPERATORS.map(({ name, opcode }) => [OPERATOR_NAMES[name], opcode])),
    ...Object.entries({
      ...numbers,
      BAUD_RATE: BAUD,
      TRACK_COUNT: TRACKS.length,
      PORT_COUNT: PORTS.length,
      ALL_PORTS: 2 ** PORTS.length - 1,
      FIRST_SENSOR: DEVICE_KINDS.length - sensors.length + 1,
      LAST_DEVICE: DEVICE_KINDS.length,
      BOX_COUNT: BOXES.length,
      CELL_COUNT: BOXES.length + BOARD_CELLS,
      POOL_WORDS,
      STORE_BYTES: 1024,
      // Neither of the values that a blank EEPROM may hold.
      STORE_SEAL: 0x40 + SAVED_FORMAT,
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
      WORD_TABLE: braces(PRIMITIVES.map(wordRow)),
      BEAT_TIME_TABLE: braces(upTo(100).map(timing.beatTime)),
      SOUND_TIME_TABLE: braces(upTo(SOUND_NAMES.length).map((sound) => (sound ? timing.soundTime(sound) : timing.CHIRP_TIME))),
      HALF_PERIOD_TABLE: braces(upTo(100).map((pitch) => Math.round((256 * TIMER_HERTZ) / 2 / hertzOfPitch(pitch)))),
      COLOR_TABLE: braces(upTo(100).map(ledColor)),
    }),
  ];
}

/** All that the firmware shares with the rest of Katydid, as C. */
export function header(): string {
  const words = PRIMITIVES.map(({ name, opcode }) => `  WORD_${cName(name)} = ${opcode},`);
  return `// Made by scripts/firmware/header.ts.
#pragma once
#include <stdbool.h>
#include <stdint.h>

#ifdef __AVR__
#define ROM __flash
#else
#define ROM
#endif

enum WordOpcode {
${words.join('\n')}
};

${constants().map(([name, value]) => `#define ${name} ${value}`).join('\n')}
`;
}
