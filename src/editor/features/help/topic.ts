import { findOperator } from '../../../language/operators.ts';
import { withTag } from '../../../language/words/index.ts';
import type { Category, Input } from '../../../parts/shared/word.ts';
import { categoryOf } from '../../blocks/categories.ts';
import { helpText, type OtherTopic, otherTopicOf } from '../../blocks/help-text.ts';
import { inputsOf, type Shape } from '../../blocks/shape.ts';
import { t } from '../../i18n/translate.ts';
import { labelText } from '../../studio/labels.ts';
import { exampleOf, exampleOfOther } from './topic-examples.ts';

export interface Topic {
  readonly title: string;
  /** How it is written in text, which is the same in every language. */
  readonly word?: string;
  readonly category: Category;
  readonly help: string;
  readonly inputs: readonly Input[];
  /** A whole program, whose last stack is the one to run. */
  readonly example: string;
}

const KEYWORDS: Readonly<Partial<Record<OtherTopic, string>>> = {
  procedure: 'to … end',
  global: 'global',
  constants: 'constants',
  array: 'array',
  columns: 'columns',
  let: 'let',
  comment: ';',
  melody: 'melody',
  rhythm: 'rhythm',
  picture: 'picture',
  message: 'message',
  recording: 'recording',
};

export function topicOf(shape: Shape): Topic {
  const common = {
    category: categoryOf(shape),
    help: helpText(shape),
    inputs: inputsOf(shape).filter((input) => input.default !== undefined),
  };
  if (shape.kind === 'word') {
    return {
      ...common,
      title: labelText(shape.name) ?? shape.name,
      word: withTag(shape.name, shape.tag),
      example: exampleOf(shape.name),
    };
  }
  if (shape.kind === 'operator') {
    return {
      ...common,
      title: t(`blocks.operators.${shape.name}.label`),
      word: shape.name,
      example: findOperator(shape.name)?.example ?? '',
    };
  }
  const topic = otherTopicOf(shape);
  const title = t(`tools.help.topics.${topic}.title`);
  const word = shape.kind === 'use' && shape.of === 'setter' ? `storein${shape.name}` : KEYWORDS[topic];
  return { ...common, title, word, example: exampleOfOther(topic) };
}
