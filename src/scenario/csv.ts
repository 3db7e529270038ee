import { valueSpotter } from './spreadsheet-values.ts';

/** A date is written as the time on this computer's clock. */
export type Cell = string | number | Date;

/** A spreadsheet opens a file in columns only if it is written as that country writes lists and numbers. */
export const CSV_STYLES = {
  comma: { separator: ',', decimal: '.' },
  semicolon: { separator: ';', decimal: ',' },
  'semicolon-point': { separator: ';', decimal: '.' },
} as const;

export type CsvStyle = keyof typeof CSV_STYLES;

/** Without it, Excel reads UTF-8 as the computer's old code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Some spreadsheets trim a cell before they look for a formula. */
const FORMULA_START = /^\s*[=+\-@＝＋－＠]/;
/** LibreOffice can split at both commas and semicolons, so a decimal comma needs them too. */
const NEEDS_QUOTES = /[",;]|^\s|\s$/;

/** From a whole locale, since `de-CH` differs from `de-DE`, and `es-MX` from `es-ES`. */
export function csvStyleOf(locale: string): CsvStyle {
  if (new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5).includes(','))
    return 'semicolon';
  return ['CH', 'LI'].includes(new Intl.Locale(locale).region ?? '') ? 'semicolon-point' : 'comma';
}

/** Year first, which spreadsheets read in every country. */
function dateField(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace('T', ' ');
}

function textField(cell: string, looksLikeValue?: (text: string) => boolean): string {
  const plain = cell.replace(/[\t-\r\u2028\u2029]+/g, ' ').replace(/[\p{Cc}\p{Bidi_Control}]/gu, '');
  return FORMULA_START.test(plain) || looksLikeValue?.(plain) ? `'${plain}` : plain;
}

function quoted(text: string): string {
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * The text of a CSV file, to be saved as UTF-8. A string stays text; pass numbers as numbers.
 * With no style it has commas, and a name such as `007` is left bare, for the scripts that read the command's files.
 */
export function csvOf(rows: readonly (readonly Cell[])[], style?: CsvStyle): string {
  const { separator, decimal } = CSV_STYLES[style ?? 'comma'];
  const looksLikeValue = style && valueSpotter();
  const field = (cell: Cell): string => {
    if (typeof cell === 'number') return String(cell).replace('.', decimal);
    return cell instanceof Date ? dateField(cell) : textField(cell, looksLikeValue);
  };
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(field).map(quoted).join(separator)}\r\n`).join('');
}
