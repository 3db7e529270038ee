import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import type { Word } from '../shared/word.ts';
import { SLOPES, TiltSensor } from './tilt-sensor.ts';

const WORDS = [
  {
    name: 'tilt',
    category: 'sensors',
    reports: 'number',
    device: 'tiltsensor',
    opcode: 0x72,
    isSteady: true,
    example: 'forever [setservo 90 - tilt]',
  },
  {
    name: 'tip',
    category: 'sensors',
    reports: 'number',
    device: 'tiltsensor',
    opcode: 0x73,
    isSteady: true,
    example: 'forever [setlightcolor 50 + tip]',
  },
  {
    name: 'shake?',
    category: 'sensors',
    reports: 'boolean',
    device: 'tiltsensor',
    opcode: 0x74,
    example: 'forever [waituntil [shake?] display random 1 6]',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<TiltSensor>> = {
  tilt: (stack) => stack.devices('tiltsensor')[0]?.reading ?? 0,
  tip: (stack) => stack.devices('tiltsensor')[0]?.tip ?? 0,
  'shake?': (stack) => stack.devices('tiltsensor')[0]?.isShaken ?? 0,
};

export const tiltsensor = {
  kind: 'tiltsensor',
  number: 12,
  since: 2,
  onMicrobit: 'built-in',
  words: WORDS,
  behaviours: BEHAVIOURS,
  senses: [
    { name: 'tilt', range: SLOPES, unit: '°', resting: 0 },
    { name: 'tip', range: SLOPES, unit: '°', resting: 0 },
    { name: 'shake', resting: 0 },
  ],
  create: (socket: Socket): TiltSensor => new TiltSensor(socket),
} as const satisfies Part;
