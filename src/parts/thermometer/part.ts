import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import { Sensor, sensing } from '../shared/sensor.ts';
import type { Word } from '../shared/word.ts';

export const SENSE = { name: 'temperature', range: [-20, 60], unit: '°C', resting: 20 } as const;

const WORDS = [
  {
    name: 'temperature',
    category: 'sensors',
    reports: 'number',
    device: 'thermometer',
    opcode: 0x71,
    isSteady: true,
    example: 'forever [ifelse temperature > 25 [setlightcolor 20] [setlightcolor 90]]',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Sensor<'thermometer'>>> = {
  temperature: sensing('thermometer', (reading) => reading),
};

export const thermometer = {
  kind: 'thermometer',
  number: 11,
  since: 2,
  onMicrobit: 'built-in',
  words: WORDS,
  behaviours: BEHAVIOURS,
  senses: [SENSE],
  create: ({ port }: Socket): Sensor<'thermometer'> => new Sensor('thermometer', port, SENSE.resting),
} as const satisfies Part;
