import { SENSES } from '../../parts/index.ts';
import { type Expression, type Item, walk, withoutParentheses } from '../tree.ts';
import type { Vocabulary } from '../vocabulary.ts';

/** A sensor with no unit has its scale in the place of one. */
function unitOf(input: Expression, vocabulary: Vocabulary): string | undefined {
  const value = withoutParentheses(input);
  const word = value.kind === 'call' ? vocabulary.builtInWord(value.name.key) : undefined;
  const sense = SENSES.find(({ name }) => name === word?.name);
  return sense?.unit ?? sense?.range?.join('–');
}

/**
 * The unit of each column that these items collect into, by its name, which is empty for a plain `collect`.
 * A column has one only if all its values come straight from sensors of that unit.
 */
export function unitsIn(items: readonly Item[], vocabulary: Vocabulary): Map<string, string | undefined> {
  const units = new Map<string, string | undefined>();
  for (const item of items)
    walk(item, (node) => {
      if (node.kind !== 'call') return;
      const meaning = vocabulary.meaningOf(node.name.key);
      if (meaning?.kind !== 'column' && vocabulary.builtInWord(node.name.key)?.name !== 'collect') return;
      const column = meaning?.kind === 'column' ? meaning.heading : '';
      const [input] = node.inputs;
      const unit = input && input.kind !== 'label' ? unitOf(input, vocabulary) : undefined;
      units.set(column, units.has(column) && units.get(column) !== unit ? undefined : unit);
    });
  return units;
}
