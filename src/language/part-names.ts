import type { Translate } from '../messages/translate.ts';
import type { Placeable } from './body.ts';

/**
 * The values that put a part into a sentence: its noun, the gender by which the sentence picks its articles,
 * and its short name, for a label that has to repeat what its button shows.
 */
export function nounOf(name: string, kind: Placeable, t: Translate): Record<string, string> {
  return {
    [name]: t(`part.${kind}.noun`),
    [`${name}Gender`]: t(`part.${kind}.gender`),
    [`${name}Short`]: t(`part.${kind}.short`),
  };
}
