import { number } from './wording.ts';

/** As German writes it: 10.000 and 2,5. */
export function written(value: number): string {
  // Adding 0 turns -0 into 0.
  return number(value + 0);
}

export function withDecimals(value: number, digits: number): string {
  return value.toFixed(digits).replace('.', ',');
}
