import { locale } from '../i18n/translate.ts';
import { looks } from '../ui/looks.ts';

export const FONT_FAMILY = '"Nunito Variable", system-ui, sans-serif';

/** Blocks grow as the page's text does. */
export function enlargement(): number {
  return looks.value.larger ? 1.25 : 1;
}

/** Gives widths in pixels, for a weight and size such as `800 15px`. Where there is no page, text has no width. */
export function rulerFor(font: string): (text: string) => number {
  const context = globalThis.document?.createElement('canvas').getContext('2d');
  if (!context) return () => 0;
  context.textRendering = 'geometricPrecision';
  context.font = `${font} ${FONT_FAMILY}`;
  return (text) => context.measureText(text).width;
}

/** The pieces that a row may end after. Japanese has no spaces, and no row may start with a comma. */
function piecesOf(text: string): string[] {
  // Finding words is slow, and only Japanese and Chinese need it.
  if (!/[\u3001-\u9fff]/.test(text)) return text.match(/[^ ]+ *| +/g) ?? [];
  const pieces: string[] = [];
  const words = new Intl.Segmenter(locale(), { granularity: 'word' });
  for (const { segment, isWordLike } of words.segment(text)) {
    const last = pieces.at(-1);
    const mayBreak = /[ \u3001-\u9fff]$/.test(last ?? '') && (isWordLike || last?.endsWith(' '));
    if (last === undefined || mayBreak) pieces.push(segment);
    else pieces[pieces.length - 1] = last + segment;
  }
  return pieces;
}

/** Cuts a sentence into rows that `fit`. Only a word too long for any row is cut through. */
export function wrap(text: string, fits: (row: string) => boolean): string[] {
  const pieces = piecesOf(text).flatMap((each) => (fits(each.trimEnd()) ? each : [...each]));
  const rows: string[] = [];
  // Measuring is slow, so each row starts from as many pieces as the last one took.
  for (let start = 0, count = 1; start < pieces.length; start += count) {
    const rowOf = (length: number): string =>
      pieces
        .slice(start, start + length)
        .join('')
        .trimEnd();
    while (start + count < pieces.length && fits(rowOf(count + 1))) count++;
    while (count > 1 && !fits(rowOf(count))) count--;
    rows.push(rowOf(count));
  }
  return rows;
}
