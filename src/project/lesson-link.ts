import * as v from 'valibot';
import { canPack, fieldsOf, pack, unpack } from './link-packing.ts';
import type { Refusal } from './refusal.ts';

const VERSION = 1;
const FIELDS_OF_PROJECT = 5;

/** The step that a project in the same link had reached. */
const step = v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0)));
const Schema = v.union([v.object({ course: v.string(), step }), v.object({ file: v.string(), step })]);

/** One of the course's by its id, so that each child gets it in her own language, or a lesson file's text. */
export type LinkedLesson = Readonly<v.InferOutput<typeof Schema>>;

/** Nothing if it is too big. After a project's fragment, an older Katydid reads past it and opens the project alone. */
export function writeLessonFragment(lesson: LinkedLesson, projectFragment?: string): string | undefined {
  const text = JSON.stringify(lesson);
  if (!canPack(text)) return undefined;
  const fragment = pack('lesson', VERSION, text);
  return projectFragment ? `${projectFragment}.${fragment.slice(1)}` : fragment;
}

export function isLessonFragment(fragment: string): boolean {
  return fragment.startsWith('#less');
}

/** The lesson that follows a project, as a fragment of its own. Empty if there is none. */
export function lessonAfter(projectFragment: string): string {
  const rest = `#${fieldsOf(projectFragment).slice(FIELDS_OF_PROJECT).join('.')}`;
  return isLessonFragment(rest) ? rest : '';
}

export function readLessonFragment(fragment: string): LinkedLesson | Refusal {
  const text = unpack(fragment, VERSION);
  if (typeof text !== 'string') return text;
  try {
    return v.parse(Schema, JSON.parse(text));
  } catch {
    return { cause: 'link-damaged' };
  }
}
