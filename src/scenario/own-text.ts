import { charactersOf } from '../parts/screen/lights.ts';
import { LINE_TYPES } from './line-types.ts';

// Some trace lines end in the user's own text: `screen a says Score: 5; well done!`. Nothing in it has a meaning.

const OPENINGS = [...LINE_TYPES].flatMap(([type, { textAfter }]) =>
  textAfter ? `${type}(?: [a-d])? ${textAfter}` : [],
);
const OPENING = new RegExp(`(?<=^| )(?:${OPENINGS.join('|')})(?= |$)`);

/** All of a line that comes before such text. Nothing, if it is not that sort of line. */
export function beforeOwnText(line: string): string | undefined {
  const found = OPENING.exec(line);
  return found ? line.slice(0, found.index + found[0].length) : undefined;
}

/** In such text, only a `;` that stands by itself starts a remark. One that is meant to be there gets a backslash. */
export function withoutRemark(text: string): string {
  const [kept = ''] = text.split(/(?<=^|\s);(?=\s|$)/, 1);
  return charactersOf(kept.replace(/(?<=^|\s)\\(\\*;)(?=\s|$)/g, '$1')).join('');
}

/** The words of a trace line, as a `;;` line has to give them. */
export function forScript(words: string): string {
  return words.replace(/(?<= )\\*;(?= |$)/g, '\\$&');
}
