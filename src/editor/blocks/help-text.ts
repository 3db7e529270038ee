import { type NameIn, t } from '../i18n/translate.ts';
import type { Shape } from './shape.ts';

type TopicOf<Name> = Name extends `${infer Topic}.title` ? Topic : never;
/** A topic that is not a word or an operator. */
export type OtherTopic = TopicOf<NameIn<'tools.help.topics'>>;

export function otherTopicOf(shape: Exclude<Shape, { kind: 'word' | 'operator' }>): OtherTopic {
  if (shape.kind === 'declaration') return shape.keyword;
  if (shape.kind !== 'use') return shape.kind;
  if (shape.of === 'procedure' || shape.of === 'unknown') return 'stack';
  if (shape.of === 'column') return 'columns';
  return shape.of === 'constant' ? 'constants' : shape.of;
}

/** What a block does, in a sentence or two. */
export function helpText(shape: Shape): string {
  if (shape.kind === 'word') return t(`blocks.words.${shape.name}.help`);
  if (shape.kind === 'operator') return t(`blocks.operators.${shape.name}.help`);
  return t(`tools.help.topics.${otherTopicOf(shape)}.help`);
}
