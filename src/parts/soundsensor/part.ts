import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import { Sensor, sensing } from '../shared/sensor.ts';
import { PERCENT, type Word } from '../shared/word.ts';

export const LOUD_ABOVE = 15;
const SENSE = { name: 'loudness', range: PERCENT, resting: 0 } as const;

const WORDS = [
  {
    name: 'loud?',
    category: 'sensors',
    reports: 'boolean',
    device: 'soundsensor',
    opcode: 0x53,
    isSteady: true,
    example: 'waituntil [loud?] motoronfor 10',
  },
  {
    name: 'loudness',
    category: 'sensors',
    reports: 'number',
    device: 'soundsensor',
    opcode: 0x54,
    isSteady: true,
    example: 'forever [display loudness]',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Sensor<'soundsensor'>>> = {
  loudness: sensing('soundsensor', (reading) => reading),
  'loud?': sensing('soundsensor', (reading) => reading > LOUD_ABOVE),
};

export const soundsensor = {
  kind: 'soundsensor',
  number: 7,
  onMicrobit: 'built-in',
  words: WORDS,
  behaviours: BEHAVIOURS,
  senses: [SENSE],
  create: ({ port }: Socket): Sensor<'soundsensor'> => new Sensor('soundsensor', port, SENSE.resting),
} as const satisfies Part;
