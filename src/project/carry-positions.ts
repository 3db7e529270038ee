import { type Program, textOf } from '../language/program.ts';
import type { Item } from '../language/tree.ts';
import type { Place } from './project.ts';

/** Where the stacks of an edited text stand. A new one has no place yet. */
export function carryPositions(before: Program, places: readonly Place[], after: Program): Place[] {
  return originsOf(before, after).map((origin) => places[origin ?? -1] ?? null);
}

/** For each item of an edited text, the number of the item that it came from, wherever it has moved in the text. */
export function originsOf(before: Program, after: Program): (number | undefined)[] {
  const origins: (number | undefined)[] = after.items.map(() => undefined);
  const unclaimed = new Set(before.items.keys());

  function matchBy(keyOf: (item: Item, program: Program) => string | undefined): void {
    const candidates = new Map<string | undefined, number[]>();
    before.items.forEach((item, index) => {
      if (!unclaimed.has(index)) return;
      const key = keyOf(item, before);
      if (candidates.has(key)) candidates.get(key)?.push(index);
      else if (key !== undefined) candidates.set(key, [index]);
    });
    after.items.forEach((item, index) => {
      origins[index] ??= candidates.get(keyOf(item, after))?.shift();
      unclaimed.delete(origins[index] ?? -1);
    });
  }
  matchBy(textOf);
  matchBy((item) => ('name' in item ? item.name.key : undefined));

  // What is left takes the place of the stack that followed the same neighbour.
  let previous = -1;
  after.items.forEach((item, index) => {
    const next = before.items[previous + 1];
    if (
      origins[index] === undefined &&
      next &&
      hasPlace(next) &&
      hasPlace(item) &&
      unclaimed.delete(previous + 1)
    ) {
      origins[index] = previous + 1;
    }
    previous = origins[index] ?? previous;
  });
  return origins;
}

/** Melodies and rhythms live in the palette. */
function hasPlace({ kind }: Item): boolean {
  return kind !== 'melody' && kind !== 'rhythm';
}
