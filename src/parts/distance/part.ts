import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import { Sensor, sensing } from '../shared/sensor.ts';
import type { Word } from '../shared/word.ts';

/** In centimetres. With nothing in sight it reads the most. */
export const SENSE = { name: 'distance', range: [0, 100], unit: 'cm', resting: 100 } as const;

const WORDS = [
  {
    name: 'distance',
    category: 'sensors',
    reports: 'number',
    device: 'distance',
    opcode: 0x70,
    isSteady: true,
    example: 'forever [ifelse distance < 30 [setlightcolor 20] [setlightcolor 50]]',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Sensor<'distance'>>> = {
  distance: sensing('distance', (reading) => reading),
};

export const distance = {
  kind: 'distance',
  number: 10,
  since: 2,
  words: WORDS,
  behaviours: BEHAVIOURS,
  senses: [SENSE],
  create: ({ port }: Socket): Sensor<'distance'> => new Sensor('distance', port, SENSE.resting),
} as const satisfies Part;
