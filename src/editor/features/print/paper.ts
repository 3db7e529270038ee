import type { Size } from './layout.ts';

export type Paper = 'a4' | 'letter';

/** In millimetres, inside the 10 mm margins of `print.css`. Each is a little short, so that rounding makes no blank page. */
export const PRINTED_SIZE: Readonly<Record<Paper, Size>> = { a4: [189, 275], letter: [195, 258] };

const LETTER_REGIONS = /-(?:US|CA|MX|PH|CL|CO|VE|CR|GT|PR|DO|PA|SV|NI|BZ)\b/i;

export function usualPaper(locale: string): Paper {
  return LETTER_REGIONS.test(locale) ? 'letter' : 'a4';
}
