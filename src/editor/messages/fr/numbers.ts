import { number } from './grammar.ts';

/** As French writes it: 10 000 and 2,5. */
export function written(value: number): string {
  // Adding 0 turns -0 into 0.
  return number(value + 0);
}

export function inSeconds(seconds: number): string {
  return `${written(seconds)} s`;
}
