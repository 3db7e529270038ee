import type { Memory } from '../cricket/cricket.ts';
import type { Program } from '../language/program/program.ts';
import type { Item } from '../language/tree.ts';

/** Whether a wand can send this item as a stack. */
export function isSendable(item: Item | undefined): item is Item {
  if (item?.kind === 'procedure') return item.parameters.length === 0;
  return item?.kind === 'stack' && item.body.some(({ kind }) => kind !== 'comment');
}

/** What the wands last sent, as it now reads, or else the first loose stack, or else the `when` stacks alone. */
export function stacksToRun({ items }: Program, wands: Memory<number>): Memory<Item> {
  const [first, second] = [items[wands.first ?? -1], items[wands.second ?? -1]].map((item) =>
    isSendable(item) ? item : undefined,
  );
  if (first || second) return { first, second };
  const loose = items.find((item) => item.kind === 'stack' && isSendable(item));
  return loose ? { first: loose } : { whens: items.find(({ kind }) => kind === 'when') };
}
