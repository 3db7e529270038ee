import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import { Sensor, sensing } from '../shared/sensor.ts';
import { clamp, PERCENT, type Word } from '../shared/word.ts';

export const CONNECTED_BELOW = 50;
const SENSE = { name: 'resistance', range: PERCENT, resting: 100 } as const;

const WORDS = [
  {
    name: 'connected?',
    category: 'sensors',
    reports: 'boolean',
    device: 'resistance',
    opcode: 0x55,
    isSteady: true,
    example: 'waituntil [connected?] chirp',
  },
  {
    name: 'resistance',
    category: 'sensors',
    reports: 'number',
    device: 'resistance',
    opcode: 0x56,
    isSteady: true,
    example: 'forever [note resistance 2]',
  },
  {
    name: 'resistancerange',
    category: 'more',
    inputs: [
      { role: 'low', range: PERCENT, default: 0 },
      { role: 'high', range: PERCENT, default: 100 },
    ],
    reports: 'number',
    device: 'resistance',
    opcode: 0x57,
    isSteady: true,
    example: 'forever [display resistancerange 40 60]',
  },
] as const satisfies readonly Word[];

/** Stretches the readings from `low` to `high` over 0 to 100. */
function stretch(reading: number, low: number, high: number): number {
  if (high <= low) return reading > low ? 100 : 0;
  return clamp(Math.trunc(((reading - low) * 100) / (high - low)), PERCENT);
}

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Sensor<'resistance'>>> = {
  resistance: sensing('resistance', (reading) => reading),
  'connected?': sensing('resistance', (reading) => reading < CONNECTED_BELOW),
  resistancerange: sensing('resistance', stretch),
};

export const resistance = {
  kind: 'resistance',
  number: 8,
  onMicrobit: 'ring',
  words: WORDS,
  behaviours: BEHAVIOURS,
  senses: [SENSE],
  create: ({ port }: Socket): Sensor<'resistance'> => new Sensor('resistance', port, SENSE.resting),
} as const satisfies Part;
