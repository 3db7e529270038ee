import type { SoundName } from '../../language/kit.ts';
import { SOUND_NAMES } from '../../language/kit.ts';
import { INPUT_NAMES } from '../../language/messages.ts';
import type { NameRefusal } from '../../language/names.ts';
import { OPERATORS, type OperatorName } from '../../language/operators.ts';
import { ENGLISH } from '../../language/wording.ts';
import { WORDS, type WordName } from '../../language/words/index.ts';
import type { Category } from '../../language/words/word.ts';

interface BlockText {
  readonly label: string;
  readonly help: string;
}

function textsOf<Name extends string>(
  rows: readonly (BlockText & { name: Name })[],
): Record<Name, BlockText> {
  return Object.fromEntries(rows.map(({ name, label, help }) => [name, { label, help }])) as Record<
    Name,
    BlockText
  >;
}

const SPACED_SOUNDS: Partial<Record<SoundName, string>> = { woodblock: 'wood block', highq: 'high Q' };

export const blocks = {
  palette: 'Palette',
  paletteOf: (category: string): string => `${category} blocks`,
  categories: {
    light: 'Light',
    sound: 'Sound',
    action: 'Action',
    sensors: 'Sensors',
    flow: 'Flow',
    numbers: 'Numbers',
    mine: 'My Blocks',
    more: 'More',
  } satisfies Record<Category, string>,
  headings: {
    nameAStack: 'Name a stack',
    makeAVariable: 'Make a variable',
    procedures: 'Inside a named stack',
    lists: 'Arrays and constants',
  },

  /** The English is in the table of words. In a label, `%1` and `%2` place the inputs, in any order. */
  words: textsOf<WordName>(WORDS),
  operators: textsOf<OperatorName>(OPERATORS),
  inputs: INPUT_NAMES,
  sounds: Object.fromEntries(SOUND_NAMES.map((name) => [name, SPACED_SOUNDS[name] ?? name])) as Record<
    SoundName,
    string
  >,
  soundZero: { sound: 'chirp', instrument: 'beeper' },

  less: 'One less',
  more: 'One more',
  name: 'name',
  input: 'input',
  addInput: 'Add an input',
  removeInput: 'Remove the last input',
  declarations: { global: 'variable', constants: 'constant', array: 'array' },
  declarationValues: { constants: 'is', array: 'of size' },
  storeIn: (name: string): string => `store in ${name}`,
  /** Before the name, and between the name and its value. */
  let: 'let',
  letBe: 'be',
  comment: 'comment',
  tag: (dots: number, port: string): string =>
    `tag: ${dots} ${ENGLISH.plural(dots, { one: 'dot', other: 'dots' })}, port ${port}`,
  fieldNames: { name: 'name', comment: 'comment' },
  /** Names in a program, so they have no spaces. */
  fresh: {
    stack: 'stack1',
    variable: 'count',
    input: 'size',
    local: 'total',
    array: 'scores',
    constant: 'limit',
    comment: 'my note',
  },

  notANumber: (typed: string): string => `\`${typed}\` is not a number. Use the digits 0 to 9.`,
  stillHas: (reason: string, value: string): string =>
    value ? `${reason} The block still has \`${value}\`.` : reason,
  outOfRange: (typed: string, low: number, high: number, clamped: number): string =>
    `This goes from ${low} to ${high}, so \`${typed}\` works like \`${clamped}\`.`,
  use: (what: string): string => `Use ${what}`,
  refusedName: (name: string, refusal: NameRefusal): string => {
    switch (refusal.reason) {
      case 'empty':
        return 'It needs a name.';
      case 'number':
        return `\`${name}\` is a number. A name needs a letter too.`;
      case 'characters':
        return `\`${name}\` has a sign that names can't hold. Use letters and digits.`;
      case 'taken':
        return `You already have something called \`${refusal.word}\`.`;
      case 'reserved':
        return `\`${name}\` is already one of the Cricket's own words.`;
      case 'built-in':
        return refusal.word === name.toLowerCase()
          ? `\`${name}\` is already one of the Cricket's own words.`
          : `\`${name}\` would get mixed up with \`${refusal.word}\`, one of the Cricket's own words.`;
    }
  },
  gainedOutput: (name: string): string =>
    `\`${name}\` now outputs a number, so it has to go in a round slot. Take this block out.`,
  lostOutput: (name: string): string =>
    `\`${name}\` has no \`output\` block now, so it can't give a number here.`,
  tooBigToDraw:
    'This program is too big to show all of it as blocks. Nothing is lost: the rest is in the Text view.',
  stillUsed: (name: string): string => `\`${name}\` is gone, but this block still uses it.`,
};
