import { dsvFormat } from 'd3-dsv';
import { nameKey } from '../../studio/names.ts';
import { headingOf, NOT_A_CHILD } from './headings.ts';

export const LONGEST_NAME = 60;
/** A title or two may stand above the headings. */
const HEADING_ROWS = 10;
const NUMBERING = /^(?:[#(]?\p{Nd}+\s*[.):、-]\s*|\p{Nd}+\s+|[-–•*·]\s*)(?=[\p{L}"])/u;
const ADDRESS = /[<(]?[^\s<(]+@\S+/g;
/** In these scripts the family name comes first. */
const EAST_ASIAN = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\s]+$/u;

type Row = readonly string[];

/** Which columns hold the names. `first` may hold whole ones. */
export interface Columns {
  readonly first: number;
  readonly last?: number;
}

export interface ClassList {
  /** One to a child. */
  readonly rows: readonly Row[];
  /** The best guess, which the teacher can correct. */
  readonly columns: Columns;
}

/** On one line, and with nothing in it that cannot be seen. Joiners stay, since Persian and Indian names need them. */
export function tidyName(text: string): string {
  const seen = text.normalize('NFC').replace(/[\p{Bidi_Control}\u200b\ufeff]/gu, '');
  return seen.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

function tidyCell(cell: string): string {
  const bare = tidyName(cell.replace(ADDRESS, '')).replace(NUMBERING, '');
  return bare
    .replace(/^=?["“„«](.*)["”“»]$|^'(.*)'$/, '$1$2')
    .replace(/\s*\(\d+\)$|\s\d{4,}$|[,;]$/, '')
    .trim();
}

function isName(cell = ''): boolean {
  return /\p{L}/u.test(cell) && !/\d/.test(cell);
}

function holdsForMost<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

/** A comma may also part a surname from a first name, so it comes last. One stray tab does not count. */
function delimiterOf(text: string): string {
  const lines = text.split(/[\r\n]+/);
  const count = (mark: string): number => lines.filter((line) => line.includes(mark)).length;
  return ['\t', ';', '|'].find((mark) => count(mark) * 2 > count(',')) ?? ',';
}

function tableOf(text: string, delimiter: string): Row[] {
  // A quote that is never closed would swallow the rest of the class.
  const isPaired = text.split('"').length % 2 === 1;
  const rows = dsvFormat(delimiter).parseRows(
    isPaired ? text.replace(/(^|[,;]) +"/gm, '$1"') : text.replaceAll('"', ''),
  );
  return rows.map((row) => row.map(tidyCell)).filter((row) => row.some((cell) => /\p{L}/u.test(cell)));
}

/** One word could as well be a child's name, as in "Julia Child", unless all above it is plainly a title. */
function headingsIn(table: readonly Row[]): Row | undefined {
  const top = table.slice(0, HEADING_ROWS);
  const filled = (row: Row): number => row.filter(Boolean).length;
  const isTitle = (row: Row, below: Row): boolean =>
    filled(row) < filled(below) || NOT_A_CHILD.test(row.join(' ').trim());
  return (
    top.find((row) => row.filter(headingOf).length > 1) ??
    top.find(
      (row, index) =>
        row.some((cell) => /name$/i.test(cell) && headingOf(cell)) ||
        (row.some(headingOf) && top.slice(0, index).every((above) => isTitle(above, row))),
    )
  );
}

/** Beside a first name, a column called "Name", "Nom" or "姓名" is the surname, and beside a surname it is the first name. */
function columnsUnder(row: Row): Columns | undefined {
  const [first, last, whole] = (['first', 'last', 'whole'] as const).map((kind) => {
    const index = row.findIndex((cell) => headingOf(cell) === kind);
    return index < 0 ? undefined : index;
  });
  if (first !== undefined) return { first, last: last ?? whole };
  if (whole !== undefined) return { first: whole, last };
  return last === undefined ? undefined : { first: last };
}

/** Ids and dates have digits, and a column of classes or of boys and girls has few values. */
function guessColumns(rows: readonly Row[]): number[] {
  const width = Math.max(0, ...rows.map((row) => row.length));
  const wordy = [...Array(width).keys()].filter((column) => holdsForMost(rows, (row) => isName(row[column])));
  const varied = wordy.filter((column) => {
    const cells = rows.map((row) => row[column] ?? '');
    const isRepeated = rows.length >= 5 && new Set(cells).size <= 2;
    return !isRepeated && !cells.every((cell) => /^(?:[a-z]|male|female|boy|girl)?$/i.test(cell));
  });
  return varied.length > 0 ? varied : wordy;
}

/** "Ana, Ben, Cy" or "Ana Diaz; Ben Wu", as opposed to the cells of one child. */
function isRunOfNames(rows: readonly Row[]): boolean {
  const [top = [], ...others] = rows.map((row) => row.filter(Boolean));
  const isPair = top.length === 2 && others.length === 0 && top.every((cell) => cell.includes(' '));
  return (top.length > 2 || isPair) && [top, ...others].flat().every(isName);
}

/** Reads names as they are typed, or as a spreadsheet or a school's system gives them. */
export function readClassList(pasted: string): ClassList {
  const text = pasted
    .replace(/^\ufeff/, '')
    .replace(/^sep=.\s*/i, '')
    .replace(/[，،]\s*|、(?<!\d、)/g, ', ')
    .replace(/[；؛]/g, ';');
  const unquoted = text.replace(/"[^"]*"/g, '');
  const delimiter = delimiterOf(unquoted);
  const table = tableOf(text, delimiter);

  const headings = headingsIn(table);
  const rows = table
    .slice(headings ? table.indexOf(headings) + 1 : 0)
    .filter((row) => row.join() !== headings?.join() && !NOT_A_CHILD.test(row.filter(Boolean).join(' ')));
  const named = headings && columnsUnder(headings);
  if (named) return { rows, columns: named };

  // A person puts a space after a comma, and a spreadsheet does not.
  const isTyped = delimiter === ',' && !/,\S/.test(unquoted);
  if ((isTyped || (delimiter !== '\t' && rows.length === 1)) && isRunOfNames(rows))
    return { rows: rows.flatMap((row) => row.map((cell) => [cell])), columns: { first: 0 } };
  if (
    isTyped &&
    rows.some((row) => row.length === 2) &&
    rows.every((row) => row.length <= 2 && (!row[1] || isName(row[1])))
  )
    return { rows, columns: { first: 1, last: 0 } };
  const [first = 0, next] = guessColumns(rows);
  const isWhole = holdsForMost(rows, (row) => /[ ,]/.test(row[first] ?? ''));
  const isSurnameFirst = rows.every((row) => EAST_ASIAN.test(row[first] ?? ''));
  if (isWhole || next === undefined) return { rows, columns: { first } };
  return { rows, columns: isSurnameFirst ? { first: next, last: first } : { first, last: next } };
}

function wholeName(first: string, last: string): string {
  const [surname = '', given, ...rest] = first.split(/\s*,\s*/);
  if (given && !last) return wholeName(given, [surname, ...rest].join(' '));
  if (` ${last} `.includes(` ${first} `) && last !== first)
    return last.includes(',') ? wholeName(last, '') : last;
  if (first.endsWith(` ${last}`)) return first;
  return (EAST_ASIAN.test(first + last) ? `${last} ${first}` : `${first} ${last}`).trim();
}

/** A second child of one name gets a number, since each must know her own button. */
export function namesIn(
  rows: readonly Row[],
  { first, last = -1 }: Columns,
): { name: string; isNamesake: boolean }[] {
  const taken = new Set<string>();
  return rows.flatMap((row) => {
    const whole = [...wholeName(row[first] ?? '', row[last] ?? '')]
      .slice(0, LONGEST_NAME - 4)
      .join('')
      .trim();
    if (!whole) return [];
    let name = whole;
    for (let number = 2; taken.has(nameKey(name)); number++) name = `${whole} ${number}`;
    taken.add(nameKey(name));
    return { name, isNamesake: name !== whole };
  });
}
