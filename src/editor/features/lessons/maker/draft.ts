// A lesson that is being made. It is the file's own tree, so whatever the maker has no control for is kept as it is.
import { LINE_END } from '../../../../language/span.ts';
import { type Entry, isNote, LABELS, type Label, linesOf, readEntries, SINCE_2 } from '../format/entries.ts';
import { BadLesson } from '../format/lesson.ts';
import { readLesson } from '../format/read-lesson.ts';

export interface Section {
  readonly label: Entry['label'];
  readonly value: string;
  /** The `#` lines above it. Those of the whole draft come last in the file. */
  readonly notes: readonly string[];
  readonly children: readonly Section[];
}

export type Draft = Section;

/** The others' values are words, which are written on one line so that none of them can be taken for a label or a note. */
const WITH_LINES: readonly Section['label'][] = [
  'program',
  'blocks',
  'answer',
  'test',
  'invention',
  'picture',
  'built',
  'sounds',
];

export function section(label: Section['label'], value = '', children: readonly Section[] = []): Section {
  return { label, value, notes: [], children };
}

export function isStep({ label }: Section): boolean {
  return label === 'step' || label === 'challenge';
}

export function stepsOf({ children }: Draft): Section[] {
  return children.filter(isStep);
}

export function withSteps(draft: Draft, steps: readonly Section[]): Draft {
  return { ...draft, children: [...draft.children.filter((child) => !isStep(child)), ...steps] };
}

export function allIn({ children }: Section, label: Label): Section[] {
  return children.filter((child) => child.label === label);
}

export function valueIn(parent: Section, label: Label): string {
  return allIn(parent, label)[0]?.value ?? '';
}

export function withAll(parent: Section, label: Label, all: readonly Section[]): Section {
  return { ...parent, children: [...parent.children.filter((child) => child.label !== label), ...all] };
}

/** An empty value takes the entry away. */
export function withValue(parent: Section, label: Label, value: string): Section {
  const [old = section(label)] = allIn(parent, label);
  return withAll(parent, label, value === '' ? [] : [{ ...old, value }]);
}

/** As the file will have them. */
export function asWords(typed: string): string {
  return typed.replace(LINE_END, ' ').replace(/\s+/g, ' ').trim();
}

/** The text need not be a finished lesson. Throws a `BadLesson` if its labels make no sense. */
export function readDraft(text: string): Draft {
  const lines = text.split(LINE_END);
  let unread = 0;
  const notesBefore = (end: number): string[] => {
    const notes = lines.slice(unread, end).filter(isNote);
    unread = Math.max(unread, end);
    return notes.map((note) => note.trim());
  };
  function sectionOf(entry: Entry): Section {
    const { label, line, rows } = entry;
    const above = notesBefore(line);
    const length = Math.max(1, rows.findLastIndex(Boolean) + 1);
    const within = notesBefore(line - 1 + length);
    // A note in a test is about the lines beside it, and can stay there.
    const value =
      label === 'test'
        ? rows
            .slice(0, length)
            .map((row, at) => (at > 0 ? (lines[line - 1 + at] ?? '') : row).trim())
            .join('\n')
        : WITH_LINES.includes(label)
          ? linesOf(entry)
          : asWords(rows.join(' '));
    const notes = label === 'test' ? above : [...above, ...within];
    return { label, value: value.trim(), notes, children: entry.children.map(sectionOf) };
  }
  const children = readEntries(text).children.map(sectionOf);
  return { ...section('lesson', '', children), notes: notesBefore(lines.length) };
}

function inOrder({ children }: Section): Section[] {
  const rank = (child: Section): number => LABELS.indexOf(isStep(child) ? 'step' : (child.label as Label));
  return children.toSorted((a, b) => rank(a) - rank(b));
}

function linesFor(written: Section): string[] {
  const { label, value, notes } = written;
  const rows = WITH_LINES.includes(label) ? value.trim().split(LINE_END) : [asWords(value)];
  const own =
    rows.length > 1 || (label === 'test' && isNote(value))
      ? [`${label}:`, ...rows.map((row) => `  ${row}`.trimEnd())]
      : [`${label}: ${rows[0]}`.trimEnd()];
  return [
    ...(isStep(written) || label === 'cricket' ? [''] : []),
    ...notes,
    // A lone Cricket has no name, so that it gets one in the child's language.
    ...(label === 'cricket' && value === '' ? [] : own),
    ...inOrder(written).flatMap(linesFor),
  ];
}

export function writeAs(version: number, draft: Draft): string {
  return [`katydid lesson ${version}`, ...inOrder(draft).flatMap(linesFor), ...draft.notes, ''].join('\n');
}

function hasNewLabel({ label, children }: Section): boolean {
  return SINCE_2.some((each) => each === label) || children.some(hasNewLabel);
}

/** In the oldest format that holds it. */
export function writeDraft(draft: Draft): string {
  if (hasNewLabel(draft)) return writeAs(2, draft);
  const text = writeAs(1, draft);
  const read = readLesson(text, { cricketName: 'Cricket' });
  return read instanceof BadLesson && read.mistake.code === 'needs-newer' ? writeAs(2, draft) : text;
}
