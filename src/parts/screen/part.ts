import type { Behaviours, Caller, Part, Socket } from '../shared/part.ts';
import type { Word } from '../shared/word.ts';
import { DARK, DIGITS, lightAt, readLights, SIDE } from './lights.ts';
import { Screen, type ScreenOutput, showMessage, showPicture } from './screen.ts';

const PLACE = [
  { role: 'across', range: [0, SIDE - 1], default: 2 },
  { role: 'down', range: [0, SIDE - 1], default: 2 },
] as const;

const WORDS = [
  {
    name: 'shownumber',
    category: 'light',
    inputs: [{ role: 'number', default: 5 }],
    device: 'screen',
    opcode: 0x75,
    example: 'shownumber 7 wait 10 shownumber 42',
  },
  {
    name: 'plot',
    category: 'light',
    inputs: PLACE,
    device: 'screen',
    opcode: 0x76,
    example: 'repeat 10 [plot (random 0 4) (random 0 4) wait 2]',
  },
  {
    name: 'unplot',
    category: 'light',
    inputs: PLACE,
    device: 'screen',
    opcode: 0x77,
    example: 'repeat 3 [plot 2 2 wait 5 unplot 2 2 wait 5]',
  },
  {
    name: 'clearscreen',
    category: 'light',
    device: 'screen',
    opcode: 0x78,
    example: 'shownumber 8 wait 10 clearscreen',
  },
] as const satisfies readonly Word[];

const BEHAVIOURS: Behaviours<typeof WORDS, Caller<Screen>> = {
  shownumber(stack, number) {
    const digit = DIGITS[number];
    if (digit) showPicture(stack, readLights(digit));
    else showMessage(stack, [...String(number)]);
  },
  plot(stack, x, y) {
    for (const screen of stack.devices('screen')) screen.show(screen.lights | lightAt(x, y));
  },
  unplot(stack, x, y) {
    for (const screen of stack.devices('screen')) screen.show(screen.lights & ~lightAt(x, y));
  },
  clearscreen: (stack) => showPicture(stack, DARK),
};

export const screen = {
  kind: 'screen',
  number: 13,
  since: 2,
  onMicrobit: 'built-in',
  words: WORDS,
  behaviours: BEHAVIOURS,
  create: (socket: Socket<ScreenOutput>): Screen => new Screen(socket),
} as const satisfies Part;
