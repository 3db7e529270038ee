import { lex } from '../language/lexer.ts';
import { type Program, textOf } from '../language/program/program.ts';
import { readLiteral } from '../language/spelling.ts';
import { type Item, isCompositionKind } from '../language/tree.ts';
import type { Place } from './project.ts';

/** Bounds the work when a whole program is replaced. Its stacks then go by their order. */
const MOST_PAIRS_COMPARED = 10_000;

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

  /** The two that share most go together first. */
  function matchByWords(canBecome: (old: Item, item: Item) => boolean): void {
    const olds = [...before.items.entries()].filter(([at, item]) => unclaimed.has(at) && hasPlace(item));
    const news = [...after.items.entries()].filter(
      ([at, item]) => origins[at] === undefined && hasPlace(item),
    );
    const pairCount = olds.length * news.length;
    if (pairCount === 0 || pairCount > MOST_PAIRS_COMPARED) return;
    const worded = olds.map(([origin, old]) => ({ origin, old, oldWords: wordsOf(old, before) }));
    const pairs = news.flatMap(([index, item]) => {
      const words = wordsOf(item, after);
      return worded.flatMap(({ origin, old, oldWords }) =>
        canBecome(old, item) ? { index, origin, share: sharedPart(oldWords, words) } : [],
      );
    });
    for (const { index, origin, share } of pairs.sort((a, b) => b.share - a.share)) {
      if (share > 0 && origins[index] === undefined && unclaimed.delete(origin)) origins[index] = origin;
    }
  }

  /** An item that was typed over takes the place of one of its kind that followed the same neighbour. */
  function matchByOrder(): void {
    const waiting = new Map<string, number[]>();
    let neighbour = -1;
    before.items.forEach((item, index) => {
      const key = `${neighbour} ${kindOf(item)}`;
      if (!unclaimed.has(index)) neighbour = index;
      else if (waiting.has(key)) waiting.get(key)?.push(index);
      else if (hasPlace(item)) waiting.set(key, [index]);
    });
    neighbour = -1;
    after.items.forEach((item, index) => {
      neighbour = origins[index] ?? neighbour;
      origins[index] ??= waiting.get(`${neighbour} ${kindOf(item)}`)?.shift();
      unclaimed.delete(origins[index] ?? -1);
    });
  }

  matchBy(textOf);
  matchBy((item) => ('name' in item ? item.name.key : undefined));
  matchByWords((old, item) => kindOf(old) === kindOf(item));
  matchByOrder();
  // Last, so that a stack whose blocks were moved into a new procedure stays the stack.
  matchByWords(() => true);
  return origins;
}

/** Compositions live in the palette. */
function hasPlace({ kind }: Item): boolean {
  return !isCompositionKind(kind);
}

/** A value becomes a stack as soon as a command is typed before it. */
function kindOf({ kind }: Item): Item['kind'] {
  return kind === 'reporter' ? 'stack' : kind;
}

function wordsOf({ span }: Item, { source }: Program): Set<string> {
  return new Set(lex(source, span).tokens.flatMap(({ kind, key }) => (kind === 'word' ? key : [])));
}

/** From 0 to 1. Numbers count only beside a shared word, since any two stacks may hold a 10. */
function sharedPart(these: ReadonlySet<string>, those: ReadonlySet<string>): number {
  const [fewer, more] = these.size < those.size ? [these, those] : [those, these];
  const shared = [...fewer].filter((word) => more.has(word));
  return shared.every(readLiteral) ? 0 : (2 * shared.length) / (these.size + those.size);
}
