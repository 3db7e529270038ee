import type { HandIn, Project } from '../../../project/project.ts';
import { t } from '../../i18n/translate.ts';
import { nameKey } from '../../studio/names.ts';

/** So that a long name leaves room for the task in the file's name. */
const LONGEST_CHILD = 28;
/** A project may have been begun while the page was in English. */
const ENGLISH_DEFAULTS = ['New project', 'My first invention'];

/** It has something that a file's name can keep. */
export function isName(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** Not "New project", "New project 2" or "New project (copy)". */
export function isTask(text: string): boolean {
  const key = (name: string): string => nameKey(name).replace(/\(.*?\)|\P{L}/gu, '');
  const defaults = [t('projects.untitled'), t('shell.starterName'), ...ENGLISH_DEFAULTS];
  return isName(text) && !defaults.map(key).includes(key(text));
}

/** What is known of the child and the task. Either is empty if she has to be asked. */
export function labelsFor({ name, about, handIn }: Project, child?: string, lessonTitle?: string): HandIn {
  // The project may be a friend's file. If it is "Ana and Ben"'s, Ana hands it in so again.
  const words = (text = ''): string => ` ${text.replace(/[\s,&+]+/g, ' ')} `;
  const earlier = !child || words(handIn?.by).includes(words(child)) ? handIn : undefined;
  return {
    by: earlier?.by ?? child ?? about?.maker ?? '',
    task: [earlier?.task, lessonTitle, name].find((each) => each && isTask(each)) ?? '',
  };
}

/** Without its ending. */
export function fileTitleOf({ by, task }: HandIn): string {
  const letters = [...by];
  // The end may be all that tells her from a namesake.
  const short =
    letters.length > LONGEST_CHILD
      ? [...letters.slice(0, LONGEST_CHILD - 5), '…', ...letters.slice(-4)]
      : letters;
  return `${short.join('')} - ${task}`;
}
