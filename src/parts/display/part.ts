import { type Behaviours, type Caller, type Part, type Socket, toEach } from '../shared/part.ts';
import type { Word } from '../shared/word.ts';
import { Display, type DisplayOutput } from './display.ts';

const WORDS = [
  {
    name: 'display',
    category: 'light',
    inputs: [{ role: 'number', range: [0, 999], default: 0 }],
    device: 'display',
    opcode: 0x33,
    isSteady: true,
    example: 'display random 1 6',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Display>> = {
  display: toEach<Display>('display', (device, value) => device.show(value)),
};

export const display = {
  kind: 'display',
  number: 2,
  onMicrobit: 'built-in',
  words: WORDS,
  behaviours: BEHAVIOURS,
  create: (socket: Socket<DisplayOutput>): Display => new Display(socket),
} as const satisfies Part;
