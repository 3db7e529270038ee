import { NEW_FORMS } from '../language/forms.ts';
import { lex } from '../language/lexer.ts';
import { parseProgram } from '../language/program/program.ts';
import { namesUsedIn } from '../language/program/reach.ts';
import { keyOf } from '../language/spelling.ts';
import { spellsNewWord } from '../language/words/index.ts';
import { DEVICE_KINDS, partOf, SENSES } from '../parts/index.ts';
import type { CricketSetup, Project } from './project.ts';
import { usedSounds } from './sounds.ts';

/** The oldest format that holds all of a project, so that older copies of Katydid open what they can. */
export function formatVersionOf(project: Project): number {
  const { about, invention, crickets, data } = project;
  return about || invention || data?.length || usedSounds(project) || crickets.some(usesAnythingNew) ? 2 : 1;
}

function usesAnythingNew({ body, ports, source }: CricketSetup): boolean {
  if (body === 'microbit') return true;
  return Object.values(ports).some((kind) => kind && partOf(kind).since) || hasNewWords(source);
}

function hasNewWords(source: string): boolean {
  const isNew = (key: string): boolean => spellsNewWord(key) || NEW_FORMS.includes(key);
  const { tokens, comments } = lex(source);
  const scripted = comments.flatMap(({ text, trailing }) => (trailing ? [] : [keyOf(text)]));
  // This is asked at every save, and most programs need no parsing to tell.
  const mayBeNew = tokens.some(({ key }) => key.split(/[-+*/%=<>≤≥≠!ー]/).some(isNew));
  if (!mayBeNew && !scripted.some((line) => line.startsWith(';;'))) return false;

  const { items, vocabulary } = parseProgram(source);
  const words = [
    ...items.flatMap((item) => namesUsedIn(item, source)),
    ...scripted.flatMap((line) => lex(/^;;\s*second\s(.*)/.exec(line)?.[1] ?? '').tokens),
  ];
  return (
    items.some(({ kind }) => NEW_FORMS.includes(kind)) ||
    words.some(({ key }) => spellsNewWord(key) && !vocabulary.own.has(key)) ||
    scripted.some(namesNewPart)
  );
}

/** `;; ports servo`, `;; at 1 tilt 30` or `;; check 0 5 no servo`. */
function namesNewPart(line: string): boolean {
  const words =
    /^;;\s*(?:ports|(?:at|check|expect)\s+[\d.]+)\s(?:[^;]*:)?([^;]*)/.exec(line)?.[1]?.split(/\s+/) ?? [];
  const kinds = [
    ...DEVICE_KINDS.filter((kind) => words.includes(kind)),
    ...SENSES.filter(({ name }) => words.includes(name)).map(({ sensor }) => sensor),
  ];
  return kinds.some((kind) => partOf(kind).since);
}
