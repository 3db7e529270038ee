import { type Program, parseProgram, textOf } from '../language/program.ts';
import { reachOf } from '../language/reach.ts';
import { withoutClashes } from '../language/rename.ts';
import { contains } from '../language/span.ts';
import type { Item } from '../language/tree.ts';

/** The item and the definitions that it leans on, in the order of the text. */
function partsOf(item: Item, program: Program): Item[] {
  const { definitions } = reachOf([item], program);
  return program.items.filter(
    (each) => each === item || definitions.some((span) => contains(each.span, span)),
  );
}

/**
 * The text of `target` with a stack from another program added, and the named stacks, music and variables that it
 * uses. Definitions that the target already has, word for word, are shared. One that only has the same name is renamed.
 */
export function withCopyOf(item: Item, from: Program, target: string): string {
  const into = parseProgram(target);
  const known = new Set(into.items.map((each) => textOf(each, into)));
  const isVariableThere = (part: Item): boolean =>
    part.kind === 'global' &&
    part.names.every(({ key }) => into.vocabulary.meaningOf(key)?.kind === 'variable');
  // The same words mean something else there if anything that they use differs.
  const isThere = (part: Item): boolean =>
    partsOf(part, from).every((each) => known.has(textOf(each, from)) || isVariableThere(each));

  const parts = partsOf(item, from).filter((part) => part === item || !isThere(part));
  const text = parts.map((part) => textOf(part, from)).join('\n\n');
  return `${target.trimEnd()}\n\n${withoutClashes(text, new Set(into.vocabulary.own.keys()))}\n`.trimStart();
}
