import { PROBLEM_MESSAGES } from '../../language/messages.ts';
import { settled } from '../languages/settled.ts';
import { blockly } from './blockly.ts';
import { blocks } from './blocks.ts';
import { course } from './course.ts';
import { crickets } from './crickets.ts';
import { dock } from './dock.ts';
import { examples } from './examples.ts';
import { lessons } from './lessons.ts';
import { marking } from './marking.ts';
import { music } from './music.ts';
import { projects } from './projects.ts';
import { shell } from './shell.ts';
import { stepping } from './stepping.ts';
import { table } from './table.ts';
import { text } from './text.ts';
import { tools } from './tools.ts';

export const english = {
  problems: PROBLEM_MESSAGES,
  shell,
  blocks,
  blockly,
  text,
  tools,
  music,
  projects,
  table,
  crickets,
  lessons,
  course,
  stepping,
  dock,
  examples,
  marking,
};

/** Every string that a user sees. A translation is one object of this type. */
export type Messages = typeof english;

export const messages: Messages = settled.translation ?? english;
