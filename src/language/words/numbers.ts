import type { Word } from '../../parts/shared/word.ts';

export const NUMBER_WORDS = [
  {
    name: 'random',
    category: 'numbers',
    inputs: [
      { role: 'low', default: 0 },
      { role: 'high', default: 100 },
    ],
    reports: 'number',
    opcode: 0x68,
    example: 'display random 1 6',
  },
  {
    name: 'not',
    category: 'numbers',
    inputs: [{ role: 'condition' }],
    reports: 'boolean',
    opcode: 0x69,
    example: 'waituntil [touch?] waituntil [not touch?] chirp',
  },
  {
    name: 'true',
    category: 'more',
    reports: 'boolean',
    example: 'if true [chirp]',
  },
  {
    name: 'false',
    category: 'more',
    reports: 'boolean',
    example: 'ifelse false [lightoff] [chirp]',
  },
  {
    name: 'make',
    category: 'more',
    inputs: [{ role: 'local' }, { role: 'number', default: 0 }],
    example: 'to count :n make "n :n + 1 display :n end count 4',
  },
  {
    name: 'aget',
    category: 'more',
    inputs: [{ role: 'array' }, { role: 'index', default: 0 }],
    reports: 'number',
    example: 'array [scores 3] display aget scores 0',
  },
  {
    name: 'aset',
    category: 'more',
    inputs: [{ role: 'array' }, { role: 'index', default: 0 }, { role: 'number', default: 0 }],
    example: 'array [scores 3] aset scores 0 7 display aget scores 0',
  },
  {
    name: 'abs',
    category: 'numbers',
    inputs: [{ role: 'number', default: -5 }],
    reports: 'number',
    opcode: 0x79,
    since: 2,
    example: 'forever [display abs (brightness - 50)]',
  },
  {
    name: 'min',
    category: 'numbers',
    inputs: [
      { role: 'number', default: 0 },
      { role: 'number', default: 100 },
    ],
    reports: 'number',
    opcode: 0x7a,
    since: 2,
    example: 'forever [display min brightness 60]',
  },
  {
    name: 'max',
    category: 'numbers',
    inputs: [
      { role: 'number', default: 0 },
      { role: 'number', default: 100 },
    ],
    reports: 'number',
    opcode: 0x7b,
    since: 2,
    example: 'forever [display max brightness 40]',
  },
] as const satisfies readonly Word[];
