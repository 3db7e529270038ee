import { PROBLEM_MESSAGES } from '../../language/messages.ts';
import { about } from './about.ts';
import { blocks } from './blocks.ts';
import { crickets } from './crickets.ts';
import { dock } from './dock.ts';
import { marking } from './marking.ts';
import { music } from './music.ts';
import { projects } from './projects.ts';
import { shell } from './shell.ts';
import { stepping } from './stepping.ts';
import { table } from './table.ts';
import { text } from './text.ts';
import { tools } from './tools.ts';

const english = {
  problems: PROBLEM_MESSAGES,
  shell,
  about,
  blocks,
  text,
  tools,
  marking,
  music,
  projects,
  table,
  crickets,
  dock,
  stepping,
};

/** Every string that a user sees. A translation is one object of this type. */
export type Messages = typeof english;

export const messages: Messages = english;
