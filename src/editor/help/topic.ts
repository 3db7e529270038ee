import { computed, type ReadonlySignal } from '@preact/signals';
import { findOperator } from '../../language/operators.ts';
import { WORD_BY_NAME, type WordName, withTag } from '../../language/words/index.ts';
import type { Input } from '../../language/words/word.ts';
import { categoryOf } from '../blocks/categories.ts';
import { labelText } from '../blocks/labels.ts';
import type { Shape } from '../blocks/shape.ts';
import { inputsOf } from '../blocks/slots.ts';
import { messages } from '../messages/index.ts';
import { helpAbout } from './opened.ts';

export interface Topic {
  readonly title: string;
  /** How it is written in text, which is the same in every language. */
  readonly word?: string;
  readonly category: ReturnType<typeof categoryOf>;
  readonly help: string;
  readonly inputs: readonly Input[];
  /** A whole program, whose last stack is the one to run. */
  readonly example: string;
}

export const helpTopic: ReadonlySignal<Topic | undefined> = computed(
  () => helpAbout.value && topicOf(helpAbout.value),
);

type OtherTopic = keyof typeof messages.tools.help.topics;

const { blink, shine, color, red, roll, dice, double } = messages.tools.help.names;
const { variable: count, array: scores } = messages.blocks.fresh;
const { melody: tune, rhythm: beat } = messages.text.freshNames;

/** The table's examples that make up a name, with that name in the page's language. */
const NAMING_EXAMPLES: Readonly<Partial<Record<WordName, string>>> = {
  output: `to ${double} :n output :n * 2 end display ${double} 21`,
  make: `to ${count} :n make "n :n + 1 display :n end ${count} 4`,
  aget: `array [${scores} 3] display aget ${scores} 0`,
  aset: `array [${scores} 3] aset ${scores} 0 7 display aget ${scores} 0`,
};
const exampleOf = (name: WordName): string => NAMING_EXAMPLES[name] ?? WORD_BY_NAME[name].example;

const NAMED_STACK = `to ${blink} setlightcolor 40 wait 3 lightoff wait 3 end\n\nrepeat 3 [${blink}]`;
const COUNTING = `global [${count}]\n\nrepeat 5 [storein${count} ${count} + 1 display ${count} wait 5]`;
const EXAMPLES: Readonly<Record<OtherTopic, string>> = {
  number: 'display 7',
  procedure: NAMED_STACK,
  stack: NAMED_STACK,
  local: `to ${shine} :${color} setlightcolor :${color} wait 5 end\n\n${shine} 20 ${shine} 90`,
  global: COUNTING,
  variable: COUNTING,
  setter: COUNTING,
  constants: `constants [[${red} 20]]\n\nsetlightcolor ${red}`,
  array: exampleOf('aset'),
  let: `to ${roll} let [${dice} random 1 6] display :${dice} end\n\n${roll}`,
  comment: `; ${messages.tools.help.comment}\nchirp`,
  melody: `melody ${tune} [c5 e5 g5 - c6 -]\n\nrepeat 2 [${tune}]`,
  rhythm: `rhythm ${beat} [claps [x . x .] cowbell [. x . .]]\n\nrepeat 2 [${beat}]`,
  text: 'chirp',
};

const KEYWORDS: Readonly<Partial<Record<OtherTopic, string>>> = {
  procedure: 'to … end',
  global: 'global',
  constants: 'constants',
  array: 'array',
  let: 'let',
  comment: ';',
  melody: 'melody',
  rhythm: 'rhythm',
};

function otherTopicOf(shape: Exclude<Shape, { kind: 'word' | 'operator' }>): OtherTopic {
  if (shape.kind === 'declaration') return shape.keyword;
  if (shape.kind !== 'use') return shape.kind;
  return shape.of === 'procedure' || shape.of === 'unknown'
    ? 'stack'
    : shape.of === 'constant'
      ? 'constants'
      : shape.of;
}

export function topicOf(shape: Shape): Topic {
  const { words, operators } = messages.blocks;
  const common = {
    category: categoryOf(shape),
    inputs: inputsOf(shape).filter((input) => input.default !== undefined),
  };
  if (shape.kind === 'word') {
    const { help } = words[shape.name];
    return {
      ...common,
      title: labelText(shape.name) ?? shape.name,
      word: withTag(shape.name, shape.tag),
      help,
      example: exampleOf(shape.name),
    };
  }
  if (shape.kind === 'operator') {
    const { label, help } = operators[shape.name];
    return {
      ...common,
      title: label,
      word: shape.name,
      help,
      example: findOperator(shape.name)?.example ?? '',
    };
  }
  const topic = otherTopicOf(shape);
  const { title, help } = messages.tools.help.topics[topic];
  const word = shape.kind === 'use' && shape.of === 'setter' ? `storein${shape.name}` : KEYWORDS[topic];
  return { ...common, title, word, help, example: EXAMPLES[topic] };
}
