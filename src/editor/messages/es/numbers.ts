import { number } from './wording.ts';

/** As Spanish writes it: 10.000 and 2,5. */
export function written(value: number): string {
  // Adding 0 turns -0 into 0.
  return number(value + 0);
}

/** With always the same count of decimals, so that a column lines up. */
export function fixed(value: number, decimals: number): string {
  return value.toFixed(decimals).replace('.', ',');
}
