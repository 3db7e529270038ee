import { nearest } from '../../../../language/nearest.ts';
import { LINE_END, Lines } from '../../../../language/span.ts';
import { keyOf } from '../../../../language/spelling.ts';
import { BadLesson, LESSON_VERSION } from './lesson.ts';

/** Each label, and those that it may stand under. */
const PARENTS = {
  title: [],
  about: [],
  palette: [],
  tray: [],
  invention: [],
  sounds: [],
  cricket: [],
  body: ['cricket'],
  ports: ['cricket'],
  dress: ['cricket'],
  program: ['cricket'],
  step: [],
  challenge: [],
  point: ['step', 'challenge'],
  blocks: ['step', 'challenge'],
  picture: ['step', 'challenge'],
  test: ['challenge'],
  hint: ['test'],
  answer: ['challenge'],
  built: ['challenge'],
} as const satisfies Record<string, readonly string[]>;

export type Label = keyof typeof PARENTS;
export const LABELS = Object.keys(PARENTS) as Label[];
/** Files were written before these were labels, so in an indented line they are still only words. */
const AT_MARGIN: readonly Label[] = ['palette', 'tray', 'sounds', 'body'];
export const SINCE_2: readonly Label[] = ['invention', 'picture', 'built', ...AT_MARGIN];
/** More than a file of format 1 could have. The page would freeze over millions. */
const MOST_LINES = 300_000;

/** A `label: value` line, with the indented lines below it and the entries that belong to it. */
export interface Entry {
  readonly label: Label | 'lesson';
  readonly line: number;
  /** The file's format. */
  readonly version: number;
  /** One for each line of the file, from `line` on. */
  readonly rows: string[];
  readonly children: Entry[];
}

/** For whatever came after format 1, so that an older Katydid is told to update and does not blame the teacher. */
export function needVersion2({ version, line }: Entry, row = 0): void {
  if (version < 2) throw new BadLesson(line + row, { code: 'needs-newer', heading: 'katydid lesson 2' });
}

function versionIn(text: string, line: number): number {
  const [, version] = /^katydid\s+lesson\s+([1-9]\d{0,5})$/.exec(keyOf(text.trim())) ?? [];
  if (!version) throw new BadLesson(line, { code: 'heading', heading: `katydid lesson ${LESSON_VERSION}` });
  if (Number(version) > LESSON_VERSION)
    throw new BadLesson(line, { code: 'newer', version: Number(version) });
  return Number(version);
}

function entryOn(text: string, line: number, version: number): Entry & { readonly label: Label } {
  const colon = text.search(/[:：]/);
  const typed = colon < 0 ? '' : text.slice(0, colon).trim();
  if (!/^\S+$/.test(typed)) throw new BadLesson(line, { code: 'no-label', culprit: text.trim() });
  const key = keyOf(typed);
  const label = LABELS.find((each) => each === key);
  if (!label)
    throw new BadLesson(line, { code: 'unknown-label', culprit: typed, nearest: nearest(key, LABELS) });
  const entry = { label, line, version, rows: [text.slice(colon + 1).trim()], children: [] };
  if (SINCE_2.includes(label)) needVersion2(entry);
  return entry;
}

/** Whether an indented line is an entry of its own all the same, as people indent what belongs to a step. */
function startsWithLabel(text: string, version: number): boolean {
  const [, first = ''] = /^\s*(\p{L}+)\s*[:：](?:\s|$)/u.exec(text) ?? [];
  return LABELS.some(
    (label) => label === keyOf(first) && !(version > 1 ? AT_MARGIN : SINCE_2).includes(label),
  );
}

export function isNote(line: string): boolean {
  return line.trimStart().startsWith('#');
}

/** The file as a tree of entries. */
export function readEntries(source: string): Entry {
  if (source.split(LINE_END, MOST_LINES + 1).length > MOST_LINES)
    throw new BadLesson(MOST_LINES + 1, { code: 'many-lines', most: MOST_LINES });
  const root: Entry = { label: 'lesson', line: 1, version: 0, rows: [], children: [] };
  /** The latest entry, and those that it stands under. */
  let open: Entry[] = [];
  /** 0 until the heading has been read. */
  let version = 0;

  function add(entry: Entry & { readonly label: Label }): void {
    const under: readonly string[] = PARENTS[entry.label];
    const isAtTop = (): boolean =>
      !root.children.some(({ label }) => ['cricket', 'step', 'challenge'].includes(label));
    // A lesson for one Cricket need not name it.
    if (under.includes('cricket') && isAtTop()) add({ ...entry, label: 'cricket', rows: [], children: [] });
    const depth = open.findLastIndex(({ label }) => under.includes(label));
    if (under.length > 0 && depth < 0)
      throw new BadLesson(
        entry.line,
        under.includes('cricket')
          ? { code: 'not-at-top', label: entry.label }
          : { code: 'misplaced', label: entry.label, under },
      );
    (open[depth] ?? root).children.push(entry);
    open = [...open.slice(0, depth + 1), entry];
  }

  new Lines(source).all.forEach(({ start, end }, index) => {
    const text = source.slice(start, end).trimEnd();
    const rows = open.at(-1)?.rows;
    if (text === '' || isNote(text)) rows?.push('');
    else if (!version) version = versionIn(text, index + 1);
    else if (rows && /^\s/.test(text) && !startsWithLabel(text, version)) rows.push(text);
    else add(entryOn(text, index + 1, version));
  });
  return { ...root, version: version || versionIn('', 1) };
}

export function allOf({ children }: Entry, label: Label, most: number): Entry[] {
  const found = children.filter((child) => child.label === label);
  const extra = found[most];
  if (extra)
    throw new BadLesson(
      extra.line,
      most === 1 ? { code: 'twice', label } : { code: 'too-many', label, most },
    );
  return found;
}

export function oneOf(parent: Entry, label: Label): Entry | undefined {
  return allOf(parent, label, 1)[0];
}

/** An entry's lines, without the indentation that the file gives them. */
export function linesOf({ rows: [first = '', ...below] }: Entry): string {
  const margin = below.reduce((least, row) => (row ? Math.min(least, row.search(/\S/)) : least), Infinity);
  return [first, ...below.map((row) => row.slice(margin))].join('\n');
}

/** What stands between the commas. */
export function listIn(words: string): string[] {
  return words.split(/\s*[,，、]\s*/).filter(Boolean);
}

/** An entry's lines as one line of words. */
export function wordsOf({ label, line, rows }: Entry, most: number): string {
  const words = rows.join(' ').replace(/\s+/g, ' ').trim();
  if (words === '') throw new BadLesson(line, { code: 'empty', label });
  if ([...words.slice(0, 2 * most + 1)].length > most)
    throw new BadLesson(line, { code: 'too-long', label, most });
  return words;
}
