import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import { Sensor, sensing } from '../shared/sensor.ts';
import type { Word } from '../shared/word.ts';

const SENSE = { name: 'touch', range: [0, 1], resting: 0 } as const;

const WORDS = [
  {
    name: 'touch?',
    category: 'sensors',
    reports: 'boolean',
    device: 'touch',
    opcode: 0x50,
    isSteady: true,
    example: 'forever [if touch? [chirp]]',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Sensor<'touch'>>> = {
  'touch?': sensing('touch', (reading) => reading !== 0),
};

export const touch = {
  kind: 'touch',
  number: 5,
  onMicrobit: 'ring',
  words: WORDS,
  behaviours: BEHAVIOURS,
  senses: [SENSE],
  create: ({ port }: Socket): Sensor<'touch'> => new Sensor('touch', port, SENSE.resting),
} as const satisfies Part;
