// The file that Save all makes.
import * as v from 'valibot';
import { type Bookmark, BookmarkSchema } from './bookmark.ts';
import { type Child, ChildSchema } from './child.ts';
import { type GivenComment, GivenSchema, type Note, NoteSchema } from './comments.ts';
import { type BackedUp, damagedAt, readUnchecked } from './project-text.ts';
import type { Refusal } from './refusal.ts';

export interface BackedUpProject extends BackedUp {
  /** What `progress` calls it. */
  readonly id?: string;
  /** The id of its owner among `names`. */
  readonly child?: string;
  readonly comment?: GivenComment;
}

/** A bookmark with its lesson's whole text, if that came from a file. */
export interface Progress extends Omit<Bookmark, 'bigFile'> {
  readonly child?: string;
}

/** What version 2 adds. */
export interface Classroom {
  readonly names?: readonly Child[];
  readonly progress?: readonly Progress[];
  readonly notes?: readonly Note[];
}

export interface Backup extends Classroom {
  readonly backup: readonly BackedUpProject[];
}

const Owner = v.optional(ChildSchema.entries.id);
const BackupSchema = v.object({
  projects: v.array(
    v.object({
      id: v.optional(v.string()),
      child: Owner,
      comment: v.optional(GivenSchema),
      savedAt: v.number(),
      isBinned: v.boolean(),
      project: v.unknown(),
    }),
  ),
  names: v.optional(v.array(ChildSchema)),
  progress: v.optional(
    v.array(
      v.object({
        ...v.omit(BookmarkSchema, ['file', 'bigFile']).entries,
        child: Owner,
        lesson: v.optional(v.number()),
      }),
    ),
  ),
  lessons: v.optional(v.array(v.string()), []),
  notes: v.optional(v.array(NoteSchema)),
});

/** With projects alone it is version 1, whatever they hold, so that an older Katydid takes those that it can open. */
function writeBackup({ backup, names = [], progress = [], notes = [] }: Backup): string {
  const isNew = names.length + progress.length + notes.length > 0 || backup.some(({ comment }) => comment);
  // A whole class may have begun one lesson.
  const lessons = [...new Set(progress.flatMap(({ file }) => file ?? []))];
  const json = {
    format: 'katydid-backup',
    version: isNew ? 2 : 1,
    ...(isNew && {
      names,
      progress: progress.map(({ file, ...facts }) => ({ ...facts, lesson: file && lessons.indexOf(file) })),
      lessons,
      notes,
    }),
    projects: backup.map(({ id, child, comment, savedAt, isBinned, text }) => ({
      ...(isNew && { id, child, comment }),
      savedAt,
      isBinned,
      project: 'cause' in readUnchecked(text) ? text : (JSON.parse(text) as unknown),
    })),
  };
  // Collected data would take a line to each number, and ten times the room.
  return `${JSON.stringify(json, null, 2).replace(/\n +(?=-?\d|null)/g, '')}\n`;
}

/** One file of everything, or several if one would be too big to open. Each has all the names and notes, and opens alone. */
export function writeBackups(
  projects: readonly BackedUpProject[],
  fits: (file: string) => boolean,
  { names, notes, progress = [] }: Classroom = {},
): string[] {
  const write = (parts: readonly Backup[]): string[] => {
    const whole = writeBackup({
      names,
      notes,
      backup: parts.flatMap((part) => part.backup),
      progress: parts.flatMap((part) => part.progress ?? []),
    });
    if (parts.length < 2 || fits(whole)) return [whole];
    const half = Math.ceil(parts.length / 2);
    return [parts.slice(0, half), parts.slice(half)].flatMap(write);
  };
  const ids = new Set(projects.map(({ id }) => id));
  return write([
    ...projects.map((entry) => ({
      backup: [entry],
      progress: progress.filter(({ project }) => project === entry.id),
    })),
    ...progress.flatMap((each) => (ids.has(each.project) ? [] : { backup: [], progress: [each] })),
  ]);
}

export function backupIn(json: unknown, textOf: (project: unknown) => string): Backup | Refusal {
  const result = v.safeParse(BackupSchema, json, { abortEarly: true });
  if (!result.success) return damagedAt(result.issues[0]);
  const { projects, names, notes, progress, lessons } = result.output;
  const lost = progress?.findIndex(({ lesson }) => lesson !== undefined && !(lesson in lessons)) ?? -1;
  if (lost >= 0) return { cause: 'damaged', where: `progress.${lost}.lesson` };
  return {
    backup: projects.map(({ project, ...facts }) => ({ ...facts, text: textOf(project) })),
    names,
    notes,
    progress: progress?.map(({ lesson, ...facts }) => ({ ...facts, file: lessons[lesson ?? -1] })),
  };
}
