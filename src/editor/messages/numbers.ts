import { ENGLISH } from '../../language/wording.ts';

const exact = new Intl.NumberFormat('en', { maximumFractionDigits: 3 });

/** As English writes it: 10,000 and 2.5. */
export function written(value: number): string {
  // Adding 0 turns -0 into 0.
  return exact.format(value + 0);
}

export function counted(count: number, one: string, other: string): string {
  return `${written(count)} ${ENGLISH.plural(count, { one, other })}`;
}
