import type { Translate } from '../src/messages/translate.ts';
import { chain } from './chain.ts';
import { crank } from './crank.ts';
import { light } from './light.ts';
import { line } from './line.ts';
import { loops } from './loops.ts';
import { music } from './music.ts';
import { names } from './names.ts';
import { night } from './night.ts';
import { shadow } from './shadow.ts';
import { signal } from './signal.ts';
import { spin } from './spin.ts';
import { square } from './square.ts';

export interface CourseLesson {
  /** Progress is stored under it, so it never changes. */
  readonly id: string;
  /** Gives the text of a lesson file, as a teacher would write it. */
  write(t: Translate): string;
}

export const COURSE: readonly CourseLesson[] = Object.entries({
  light,
  night,
  loops,
  music,
  names,
  signal,
  spin,
  crank,
  shadow,
  chain,
  square,
  line,
}).map(([id, write]) => ({ id, write }));
