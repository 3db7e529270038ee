import * as v from 'valibot';
import type { Invention } from '../../../../invention/invention.ts';
import { whatIsAt } from '../../../../language/body.ts';
import { keyOf } from '../../../../language/spelling.ts';
import { checked } from '../../../../project/file-format.ts';
import { damagedAt } from '../../../../project/project-text.ts';
import { SoundsSchema } from '../../../../project/sounds.ts';
import type { Entry } from './entries.ts';
import { BadLesson, type Lesson } from './lesson.ts';

function jsonOf({ label, line, rows }: Entry): object {
  // A word processor curls quotes, and may put in spaces that JSON does not know.
  const text = rows
    .join('\n')
    .replace(/[“”„]/g, '"')
    .replace(/[^\S \n]/g, ' ');
  if (text.trim() === '') throw new BadLesson(line, { code: 'empty', label });
  try {
    const json: unknown = JSON.parse(text);
    if (json && typeof json === 'object' && !Array.isArray(json)) return json;
  } catch {
    // Each browser words this in its own way.
  }
  throw new BadLesson(line, { code: 'invention', label, refusal: { cause: 'damaged' } });
}

/** What the lesson's recordings play, written as a project file has it. */
export function soundsOf(entry: Entry): Lesson['sounds'] {
  const read = v.safeParse(SoundsSchema, jsonOf(entry), { abortEarly: true });
  if (read.success) return read.output;
  throw new BadLesson(entry.line, {
    code: 'invention',
    label: entry.label,
    refusal: damagedAt(read.issues[0]),
  });
}

/** An entry's invention, written as a project file has it. It may use the photos of the lesson's first. */
export function inventionOf(entry: Entry, crickets: Lesson['start'], first?: Invention): Invention {
  const { label, line } = entry;
  const json = jsonOf(entry);
  // A whole project file may have been pasted in.
  const own = 'format' in json && 'invention' in json ? (json.invention as object) : json;
  const read = checked({ name: '', crickets, invention: { pictures: first?.pictures, ...own } });
  if ('cause' in read) throw new BadLesson(line, { code: 'invention', label, refusal: read });
  const invention = read.invention as Invention;
  const parts = invention.parts.map(({ cricket, ...part }) => {
    // A lone Cricket's name is in the child's language, and need not be the one in the teacher's project.
    const isFirst = cricket === undefined || crickets.length === 1;
    const owner = isFirst ? crickets[0] : crickets.find(({ name }) => keyOf(name) === keyOf(cricket));
    if (!owner)
      throw new BadLesson(line, { code: 'unknown', label, culprit: `${cricket}`, nearest: undefined });
    if (!whatIsAt(owner, part.port))
      throw new BadLesson(line, { code: 'empty-port', label, port: part.port });
    return isFirst ? part : { ...part, cricket: owner.name };
  });
  return { ...invention, parts };
}
