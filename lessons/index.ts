import type { Messages } from '../src/editor/messages/index.ts';
import { light } from './light.ts';
import { loops } from './loops.ts';
import { music } from './music.ts';
import { names } from './names.ts';
import { night } from './night.ts';
import { signal } from './signal.ts';

/** One language's words for the lessons. */
export type Course = Messages['course'];

export interface CourseLesson {
  /** Progress is stored under it, so it never changes. */
  readonly id: string;
  /** Gives the text of a lesson file, as a teacher would write it. */
  write(words: Course): string;
}

export const COURSE: readonly CourseLesson[] = Object.entries({
  light,
  night,
  loops,
  music,
  names,
  signal,
}).map(([id, write]) => ({ id, write }));
