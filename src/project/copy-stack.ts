import { printItem } from '../language/printer.ts';
import { isError } from '../language/problems.ts';
import { type Program, parseProgram, textOf } from '../language/program/program.ts';
import { namesTakenIn } from '../language/program/reach.ts';
import { renamed, withoutClashes } from '../language/program/rename.ts';
import { rewrite } from '../language/rewrite.ts';
import { contains, type Span } from '../language/span.ts';
import { keyOf } from '../language/spelling.ts';
import { type Item, isDefinition } from '../language/tree.ts';
import { columnWord } from '../language/vocabulary.ts';
import { definitionsOf, twinsIn, usesOf } from './definitions.ts';

/** An item's text with only the wanted ones of the names that it defines. Nothing, if none is left. */
function cutDown(item: Item, program: Program, isWanted: (key: string) => boolean): string | undefined {
  if (!isDefinition(item)) return textOf(item, program);
  if ('name' in item) return isWanted(item.name.key) ? textOf(item, program) : undefined;
  const names = 'names' in item ? item.names : item.entries.map(({ name }) => name);
  const wanted = names.map((name) => isWanted((item.kind === 'columns' ? columnWord(name) : name).key));
  if (!wanted.includes(true)) return undefined;
  const isFaulty = (): boolean =>
    program.diagnostics.some((each) => isError(each) && contains(item.span, each.span));
  if (!wanted.includes(false) || isFaulty()) return textOf(item, program);
  const keep = <Entry>(entries: readonly Entry[]): Entry[] => entries.filter((_, index) => wanted[index]);
  if ('names' in item) return printItem({ ...item, names: keep(item.names) });
  return printItem(
    item.kind === 'array'
      ? { ...item, entries: keep(item.entries) }
      : { ...item, entries: keep(item.entries) },
  );
}

/** Some of a program's text, below the named stacks, music and variables that it needs to run anywhere else. */
export function withWhatItUses(text: string, from: Program): string {
  // It is read with its program below it, since a word's inputs are known only from its definition.
  const inContext = parseProgram(`${text}\n\n${from.source}`);
  const copied = inContext.limit ? parseProgram(text) : inContext;
  const isCopied = (span: Span | undefined): boolean => !!span && span.start < text.length;
  const definitions = definitionsOf(from);
  const needed = new Set(
    copied.items.flatMap((item) => (isCopied(item.span) ? usesOf(item, copied, from) : [])),
  );
  const isNeeded = (key: string): boolean =>
    needed.has(key) && !isCopied(copied.vocabulary.own.get(key)?.definedAt);
  // A set's loop also visits what is added meanwhile.
  for (const key of needed) {
    const definition = definitions.get(key);
    if (definition && isNeeded(key)) for (const used of usesOf(definition, from, from)) needed.add(used);
  }
  const parts = from.items.flatMap((item) =>
    isDefinition(item) ? (cutDown(item, from, isNeeded) ?? []) : [],
  );
  return [...parts, text].join('\n\n');
}

/**
 * What has to be added to a program for it to hold some copied text. Definitions that it already has are shared, and
 * one that only has the same name is renamed. The last item is what was copied, so that is always added.
 * `isHome` says that the text was copied from this very program, whose names still mean what they did, edited or not.
 */
export function partsToAdd(text: string, into: Program, isHome = false): string {
  const taken = namesTakenIn(into);
  const asCopied = parseProgram(text);
  const twins = isHome ? new Map<string, string>() : twinsIn(into, asCopied, taken);
  const newNames = new Map([...twins].filter(([key, name]) => key !== keyOf(name)));
  const copied = newNames.size > 0 ? parseProgram(renamed(asCopied, newNames)) : asCopied;
  const { items } = copied;
  const shared = new Set(isHome ? into.vocabulary.own.keys() : [...twins.values()].map(keyOf));
  const pieces = items.flatMap((item) => {
    const whole = textOf(item, copied);
    const kept = item === items.at(-1) ? whole : cutDown(item, copied, (key) => !shared.has(key));
    return kept === undefined ? [] : { was: item.span, text: kept === whole ? undefined : kept };
  });
  const spans = items.map(({ span }) => span);
  const { source } = rewrite(copied.source, spans, pieces);
  return withoutClashes(source.trim(), taken);
}

/** A built-in word of some text that a program has as a name of its own, so that the text would mean something else there. */
export function wordHiddenIn({ vocabulary }: Program, text: string): string | undefined {
  const copied = parseProgram(text);
  return [...namesTakenIn(copied)].find((key) => !copied.vocabulary.own.has(key) && vocabulary.own.has(key));
}

/** The text of `target` with a stack from another program added, and all that it uses. */
export function withCopyOf(item: Item, from: Program, target: string): string {
  const added = partsToAdd(withWhatItUses(textOf(item, from), from), parseProgram(target));
  return `${target.trimEnd()}\n\n${added}\n`.trimStart();
}
