import { wordingFor } from '../../../language/wording.ts';

const { number } = wordingFor('ja');

/** 10,000 and 2.5. Adding 0 turns -0 into 0. */
export const written = (value: number): string => number(value + 0);

export const seconds = (value: number): string => `${written(value)}秒`;
