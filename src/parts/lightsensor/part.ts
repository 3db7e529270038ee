import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import { Sensor, sensing } from '../shared/sensor.ts';
import { PERCENT, type Word } from '../shared/word.ts';

export const DARK_BELOW = 20;
const SENSE = { name: 'brightness', range: PERCENT, resting: 50 } as const;

const WORDS = [
  {
    name: 'brightness',
    category: 'sensors',
    reports: 'number',
    device: 'lightsensor',
    opcode: 0x51,
    isSteady: true,
    example: 'forever [setlightcolor brightness]',
  },
  {
    name: 'dark?',
    category: 'sensors',
    reports: 'boolean',
    device: 'lightsensor',
    opcode: 0x52,
    isSteady: true,
    example: 'waituntil [dark?] setlightcolor 40',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Sensor<'lightsensor'>>> = {
  brightness: sensing('lightsensor', (reading) => reading),
  'dark?': sensing('lightsensor', (reading) => reading < DARK_BELOW),
};

export const lightsensor = {
  kind: 'lightsensor',
  number: 6,
  onMicrobit: 'built-in',
  words: WORDS,
  behaviours: BEHAVIOURS,
  senses: [SENSE],
  create: ({ port }: Socket): Sensor<'lightsensor'> => new Sensor('lightsensor', port, SENSE.resting),
} as const satisfies Part;
