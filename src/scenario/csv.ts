export type Cell = string | number;

/** Without it, Excel reads UTF-8 as the computer's old code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Some spreadsheets trim a cell before they look for a formula. */
const FORMULA_START = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** Semicolons and tabs separate cells in some countries' spreadsheets. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function field(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The text of a CSV file, to be saved as UTF-8. A string is never taken for a formula; pass numbers as numbers. */
export function csvOf(rows: readonly (readonly Cell[])[]): string {
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(field).join(',')}\r\n`).join('');
}
