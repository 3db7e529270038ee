import { PERCENT, type Word } from '../../parts/shared/word.ts';

/** The words for what is built into the Cricket: its beeper, infrared, timer and data. */
export const CRICKET_WORDS = [
  {
    name: 'chirp',
    category: 'sound',
    opcode: 0x38,
    example: 'repeat 3 [chirp]',
  },
  {
    name: 'note',
    category: 'sound',
    inputs: [
      { role: 'pitch', range: PERCENT, default: 50 },
      { role: 'ticks', default: 2 },
    ],
    device: 'soundbox',
    deviceIsOptional: true,
    opcode: 0x39,
    example: 'note 50 3 note 54 3 note 57 6',
  },
  {
    name: 'settempo',
    category: 'sound',
    inputs: [{ role: 'tempo', range: PERCENT, default: 50 }],
    opcode: 0x3c,
    example: 'settempo 90 repeat 4 [note 50 2] settempo 50',
  },
  {
    name: 'beamir',
    category: 'sensors',
    inputs: [{ role: 'number', range: [0, 255], default: 0 }],
    opcode: 0x58,
    example: 'beamir 42',
  },
  {
    name: 'ir',
    category: 'sensors',
    reports: 'number',
    opcode: 0x59,
    example: 'forever [display ir]',
  },
  {
    name: 'newir?',
    category: 'sensors',
    reports: 'boolean',
    opcode: 0x5a,
    isSteady: true,
    example: 'forever [waituntil [newir?] note ir 5]',
  },
  {
    name: 'timer',
    category: 'sensors',
    reports: 'number',
    opcode: 0x5b,
    example: 'resettimer waituntil [touch?] display timer',
  },
  {
    name: 'resettimer',
    category: 'sensors',
    opcode: 0x5c,
    example: 'resettimer wait 10 display timer',
  },
  {
    name: 'collect',
    category: 'more',
    inputs: [{ role: 'number', default: 0 }],
    opcode: 0x5d,
    example: 'repeat 10 [collect brightness wait 5]',
  },
  {
    name: 'erasedata',
    category: 'more',
    opcode: 0x5e,
    example: 'erasedata collect brightness',
  },
  {
    name: 'setchannel',
    category: 'more',
    inputs: [{ role: 'number', range: [0, 255], default: 1 }],
    opcode: 0x7c,
    since: 2,
    example: 'setchannel 7 beamir 42',
  },
] as const satisfies readonly Word[];
