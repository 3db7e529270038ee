import { wordingFor } from '../../../language/wording.ts';

export const { dateAndTime, list, number, plural } = wordingFor('de');

export function counted(count: number, one: string, other: string): string {
  return `${number(count)} ${plural(count, { one, other })}`;
}

export function capital(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
