import { wordingFor } from '../../../language/wording.ts';

const { number, plural } = wordingFor('pt');

/** As Brazil writes it: 10.000 and 2,5. */
export function written(value: number): string {
  // Adding 0 turns -0 into 0.
  return number(value + 0);
}

/** Keeps the zeros at the end, which `number` drops, so that a column lines up. */
export function fixed(value: number, decimals: number): string {
  return value.toFixed(decimals).replace('.', ',');
}

/** "1 ponto", "2 pontos". `Intl` makes 0 singular, but people say "0 pontos". */
export function counted(count: number, one: string, other: string): string {
  return `${written(count)} ${count === 0 ? other : plural(count, { one, other })}`;
}
