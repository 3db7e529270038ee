import { type Bench, benches } from '../table/bench.ts';

/** Marks a Cricket's tab and its card in the page, so that a beam or a dragged stack can find them. */
export function benchKey(bench: Bench): number {
  return benches.value.indexOf(bench);
}

export function benchAt(x: number, y: number): Bench | undefined {
  const tab = document.elementsFromPoint(x, y).find((element) => element.matches('.cricket-tab'));
  return tab instanceof HTMLElement ? benches.peek()[Number(tab.dataset.cricket)] : undefined;
}
