import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import type { PortOrBoard } from '../shared/port.ts';
import type { Word } from '../shared/word.ts';

/** A micro:bit's A and B. */
export class Buttons {
  readonly kind = 'buttons';
  /** 1 for each that is held down. */
  readonly readings: [number, number] = [0, 0];

  constructor(readonly port: PortOrBoard) {}

  get reading(): number {
    return this.readings[0];
  }

  feel(reading: number, sense = 0): void {
    this.readings[sense] = reading;
  }
}

const WORDS = [
  {
    name: 'buttona?',
    category: 'sensors',
    reports: 'boolean',
    wants: 'buttons',
    opcode: 0x7d,
    isSteady: true,
    since: 2,
    example: 'forever [if buttona? [chirp]]',
  },
  {
    name: 'buttonb?',
    category: 'sensors',
    reports: 'boolean',
    wants: 'buttons',
    opcode: 0x7e,
    isSteady: true,
    since: 2,
    example: 'forever [waituntil [buttonb?] display random 1 6]',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Buttons>> = {
  'buttona?': (stack) => stack.devices('buttons')[0]?.readings[0] ?? 0,
  'buttonb?': (stack) => stack.devices('buttons')[0]?.readings[1] ?? 0,
};

export const buttons = {
  kind: 'buttons',
  number: 14,
  since: 2,
  onMicrobit: 'only',
  words: WORDS,
  behaviours: BEHAVIOURS,
  senses: [
    { name: 'buttona', range: [0, 1], resting: 0 },
    { name: 'buttonb', range: [0, 1], resting: 0 },
  ],
  create: ({ port }: Socket): Buttons => new Buttons(port),
} as const satisfies Part;
