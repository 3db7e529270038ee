import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Sources } from '../../scripts/build/catalogues.ts';
import type { MessageUse } from '../../scripts/build/message-uses.ts';
import { parseProgram } from '../../src/language/program/program.ts';

/** The names that the editor puts into programs, which must also differ from each other. */
const OFFERED_NAME =
  /^(?:blocks\.fresh\.(?!comment)|text\.freshNames\.|tools\.help\.names\.|music\.\w+\.freshName$)/;
const OWN_NAME = /^(?:(?:course|examples\.all)\.\w+\.names|examples\.pieces)\./;

/** The values that a message prints, and all that it reads, which includes those that it only chooses by. */
function placeholdersOf(message: string) {
  const [printed, read] = [new Set<string>(), new Set<string>()];
  const visit = (tokens, count?: string): void => {
    for (const token of [tokens].flat()) {
      if (token === '#' && count) printed.add(count);
      if (typeof token === 'string') continue;
      const [name, type, choices] = token;
      read.add(name);
      if (!['plural', 'select', 'selectordinal'].includes(type)) printed.add(name);
      else
        for (const [key, choice] of Object.entries(choices))
          if (key !== 'offset') visit(choice, type === 'select' ? count : name);
    }
  };
  visit(compileMessageOrThrow(message));
  return { printed, read };
}

function isValid(message: string): boolean {
  try {
    compileMessageOrThrow(message);
    return true;
  } catch {
    return false;
  }
}

/** Code, and Blockly's marks. Languages differ in how many plural forms repeat them, so each counts once. */
function marksOf(id: string, message: string): string {
  // Elsewhere a bar parts a verb from the rest of its phrase, in a language that needs that.
  const marks = id.startsWith('blocks.') ? /%\d|\||`[^`]*`|`/g : /%\d|`[^`]*`|`/g;
  return [...new Set(message.match(marks))].sort().join(' ');
}

/** The code gives some values in several forms, and each language picks those that it needs. */
function baseNameOf(name: string): string {
  return name.replace(/(?:Gender|Short|Verb|Rest|Code)$/, '');
}

function differences(id: string, message: string, english: string): string[] {
  const [own, wanted] = [placeholdersOf(message), placeholdersOf(english)];
  const isAmong = (names: Set<string>, name: string) => [...names].map(baseNameOf).includes(baseNameOf(name));
  return [
    ...[...wanted.printed].filter((name) => !isAmong(own.printed, name)).map((name) => `lacks {${name}}`),
    ...[...own.read]
      .filter((name) => !isAmong(wanted.read, name))
      .map((name) => `has {${name}}, which English lacks`),
    ...(marksOf(id, message) === marksOf(id, english) ? [] : ['has other code or marks than English']),
  ];
}

/** What is wrong in one language's file. A missing message is not, since English stands in. */
export function faultsInCatalogue(sources: Sources, english: Sources): string[] {
  const offered = Object.entries({ ...english, ...sources }).filter(([id]) => OFFERED_NAME.test(id));
  const faultsOf = (id: string, message: string): string[] => {
    const original = english[id];
    if (original === undefined) return ['is unknown'];
    if (!isValid(message)) return ['is not valid ICU'];
    if (!OFFERED_NAME.test(id) && !OWN_NAME.test(id))
      return isValid(original) ? differences(id, message, original) : [];
    if (parseProgram(`to ${message} chirp end ${message}`).diagnostics.length > 0)
      return ['is no name for a program'];
    const isShared =
      OFFERED_NAME.test(id) && offered.some(([other, name]) => other !== id && name === message);
    return isShared ? ['is the same name as another'] : [];
  };
  return Object.entries(sources).flatMap(([id, message]) =>
    faultsOf(id, message).map((fault) => `${id} ${fault}`),
  );
}

/** Where the code and the English disagree. */
export function faultsInUses(uses: readonly MessageUse[], english: Sources): string[] {
  const ids = Object.keys(english);
  const unknown = uses.filter(({ pattern }) => !ids.some((id) => pattern.test(id)));
  const faults = Object.entries(english).flatMap(([id, message]) => {
    const own = uses.filter(({ pattern }) => pattern.test(id));
    if (own.length === 0) return [`${id} is unused`];
    const needed = isValid(message) ? [...placeholdersOf(message).read] : [];
    const lackedBy = ({ values }: MessageUse) => needed.filter((name) => values && !values.includes(name));
    // A template may match ids that it never makes, so it is blamed only if no use gives the values.
    const blamed = own.every((use) => lackedBy(use).length > 0)
      ? own
      : own.filter(({ written }) => written === id);
    return [...new Set(blamed.flatMap(lackedBy))].map((name) => `${id} is not given {${name}}`);
  });
  return [...unknown.map(({ written }) => `${written} is unknown`), ...faults];
}
