import { type NameKind, offerName, wordsMadeBy } from '../names.ts';
import { type Patch, patched } from '../rewrite.ts';
import type { Name } from '../tree.ts';
import { COLUMN_PREFIX } from '../vocabulary.ts';
import { type Program, parseProgram } from './program.ts';
import { namesUsedIn } from './reach.ts';

/**
 * The text with some of its own names changed wherever they are defined and used. The keys of `names` are
 * the old names. Uses are found in the tree, because a name may also be that of a note, a sound or an input.
 */
export function renamed({ source, items, vocabulary }: Program, names: ReadonlyMap<string, string>): string {
  const patches = new Map<number, Patch>();
  const rename = ({ key, text, span }: Name): void => {
    const old = vocabulary.own.get(key)?.name.key ?? '';
    const name = names.get(old);
    // What is left in front is a variable's `set` or `storein`.
    if (name !== undefined)
      patches.set(span.start, { span, text: text.slice(0, key.length - old.length) + name });
  };
  for (const { name, meaning } of vocabulary.own.values()) {
    const heading = meaning.kind === 'column' && names.get(name.key)?.slice(COLUMN_PREFIX.length);
    if (heading) patches.set(name.span.start, { span: name.span, text: heading });
    else rename(name);
  }
  for (const item of items) namesUsedIn(item, source).forEach(rename);
  return patched(source, [...patches.values()]);
}

/** Text that is to join a program, with a new name for each definition that would clash. */
export function withoutClashes(text: string, taken: ReadonlySet<string>): string {
  const program = parseProgram(text);
  const all = new Set([...taken, ...program.vocabulary.own.keys()]);
  const names = new Map<string, string>();
  for (const [key, { name, meaning }] of program.vocabulary.own) {
    if (!taken.has(key) || names.has(name.key)) continue;
    const kind: NameKind = meaning.kind === 'variable' || meaning.kind === 'setter' ? 'variable' : 'stack';
    const fresh = offerName(name.text, kind, all);
    names.set(name.key, fresh);
    for (const word of wordsMadeBy(fresh, kind)) all.add(word);
  }
  return renamed(program, names);
}
