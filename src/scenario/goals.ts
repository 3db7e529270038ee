import { freePiecesOf, loosePiecesOf, machinesOf } from '../invention/geometry/links.ts';
import type { Invention } from '../invention/invention.ts';
import { type Pair, touchWords } from './invention-lines.ts';
import type { RecordedRun } from './recorded-run.ts';
import type { Check } from './script.ts';

/** A moment that is about two pieces. */
export interface Goal {
  readonly id: string;
  /** They met, were together at the end, or never touched. */
  readonly kind: 'reached' | 'landed' | 'avoided';
  readonly time: number;
  readonly check: Check & { readonly pair: Pair };
}

/** Nearly every pair of pieces never touches, and nobody would read such a list. */
const MOST_AVOIDED = 40;

/** The pairs that could meet. The likelier mover comes first, in each pair and in the list. */
export function pairsToWatch(invention: Invention): Pair[] {
  const machines = machinesOf(invention);
  const carriers = invention.pieces.filter(({ name }) => invention.parts.some(({ on }) => on === name));
  const loose = new Set(loosePiecesOf(invention));
  const ranked = [
    ...new Set([
      ...carriers.filter((each) => loose.has(each)),
      ...freePiecesOf(invention),
      ...loose,
      ...invention.pieces,
    ]),
  ];
  return ranked
    .slice(0, loose.size)
    .flatMap(({ name }, rank) =>
      ranked
        .slice(rank + 1)
        .flatMap((other): Pair[] =>
          machines.get(name) === machines.get(other.name) ? [] : [[name, other.name]],
        ),
    );
}

/** Another right answer may take longer on the way, so a meeting may come at any time in the run. */
export function goalsOf({ invention, touches = [], duration }: RecordedRun): Goal[] {
  if (!invention) return [];
  const end = duration - 1;
  const changes = new Map<string, { time: number; isTouching: boolean }[]>();
  for (const change of touches) {
    const words = touchWords(change.pair);
    changes.set(words, [...(changes.get(words) ?? []), change]);
  }
  let avoided = 0;
  return pairsToWatch(invention).flatMap((pair): Goal[] => {
    const words = touchWords(pair);
    const goal = (kind: Goal['kind'], time: number, check: Check): Goal => ({
      id: `${kind} ${words}`,
      kind,
      time,
      check: { ...check, pair },
    });
    const [first, ...later] = changes.get(words) ?? [];
    if (!first)
      return ++avoided > MOST_AVOIDED
        ? []
        : [goal('avoided', end, { kind: 'none', from: 0, to: end, words })];
    const last = later.at(-1) ?? first;
    return [
      ...(first.time > 0 ? [goal('reached', first.time, { kind: 'some', from: 0, to: end, words })] : []),
      ...(last.time > 0 && last.isTouching ? [goal('landed', end, { kind: 'state', time: end, words })] : []),
    ];
  });
}
