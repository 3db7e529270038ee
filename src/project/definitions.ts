import { lex } from '../language/lexer.ts';
import { stemOf } from '../language/names.ts';
import { printItem } from '../language/printer.ts';
import type { Program } from '../language/program/program.ts';
import { namesUsedIn } from '../language/program/reach.ts';
import type { Item } from '../language/tree.ts';
import { columnWord } from '../language/vocabulary.ts';

/** Each of a program's own names, by its key, with an item that defines it and nothing else. */
export function definitionsOf({ items }: Program): Map<string, Item> {
  const all = items.flatMap((item): [string, Item][] => {
    switch (item.kind) {
      case 'global':
        return item.names.map((name) => [name.key, { ...item, names: [name] }]);
      case 'columns':
        return item.names.map((name) => [columnWord(name).key, { ...item, names: [name] }]);
      case 'constants':
        return item.entries.map((entry) => [entry.name.key, { ...item, entries: [entry] }]);
      case 'array':
        return item.entries.map((entry) => [entry.name.key, { ...item, entries: [entry] }]);
      default:
        return 'name' in item ? [[item.name.key, item]] : [];
    }
  });
  // Of two with one name, the first counts.
  return new Map(all.reverse());
}

/** The keys of the definitions in `home` that an item uses. A variable's is also used by its `set` word. */
export function usesOf(item: Item, { source }: Program, home: Program): string[] {
  const { own } = home.vocabulary;
  return namesUsedIn(item, source)
    .flatMap(({ key }) => (own.has(key) ? key : key.split(/[-+*/%=<>]/)))
    .flatMap((key) => own.get(key)?.name.key ?? []);
}

/** A definition apart from its layout and the program's own names. */
interface Gist {
  readonly name: string;
  readonly words: string;
  /** The definitions that it uses, in order. */
  readonly uses: readonly string[];
}

/** A comment above a piece of music says how it sounds, so it counts. */
function gistsOf(program: Program): Map<string, Gist> {
  const { own } = program.vocabulary;
  const gists = [...definitionsOf(program)].map(([key, item]): [string, Gist] => {
    const uses = usesOf(item, program, program);
    const names = new Set([key, ...uses]);
    const isMusic = item.kind === 'melody' || item.kind === 'rhythm';
    const { tokens, comments } = lex(printItem(item, program.source));
    const words = tokens.map(({ key: word }) => {
      const name = item.kind === 'columns' ? '' : (own.get(word)?.name.key ?? '');
      // What is left in front is a variable's `set` or `storein`.
      return names.has(name) ? `${word.slice(0, -name.length)};` : word;
    });
    const sound = isMusic ? comments.map(({ text }) => text) : [];
    return [key, { name: own.get(key)?.name.text ?? key, words: [...words, ...sound].join(' '), uses }];
  });
  return new Map(gists.reverse());
}

/** A copied definition, one that it may be the same as, and the pairing that depends on it. */
interface Pairing {
  readonly key: string;
  readonly twin: string;
  readonly user?: Pairing;
}

/**
 * For each copied definition that the program already has, its name there. That is its own, or one that an earlier
 * paste gave it because its own was `taken`. The same words mean something else if anything that they use differs.
 */
export function twinsIn(into: Program, copied: Program, taken: ReadonlySet<string>): Map<string, string> {
  const [ours, theirs] = [gistsOf(copied), gistsOf(into)];
  const clashing = new Set(
    [...copied.vocabulary.own].flatMap(([key, { name }]) => (taken.has(key) ? name.key : [])),
  );
  const twins = new Map<string, string>();
  const paired = new Set<string>();
  // Remembered, so that a long chain of calls is followed only once.
  const unlike = new Set<string>();
  const couldBe = (key: string, twin: string): boolean =>
    !paired.has(twin) &&
    ours.has(key) &&
    ours.get(key)?.words === theirs.get(twin)?.words &&
    (key === twin || (clashing.has(key) && !ours.has(twin) && stemOf(key) === stemOf(twin))) &&
    !unlike.has(`${key} ${twin}`);

  /** Pairs two definitions and all that they use, or else nothing. */
  function pair(first: Pairing): boolean {
    const added: Pairing[] = [];
    const wanted = [first];
    for (const pairing of wanted) {
      const { key, twin } = pairing;
      if (twins.get(key) === twin) continue;
      if (twins.has(key) || !couldBe(key, twin)) {
        for (let user = pairing.user; user; user = user.user) unlike.add(`${user.key} ${user.twin}`);
        for (const each of added) {
          twins.delete(each.key);
          paired.delete(each.twin);
        }
        return false;
      }
      twins.set(key, twin);
      paired.add(twin);
      added.push(pairing);
      for (const [at, used] of ours.get(key)?.uses.entries() ?? [])
        wanted.push({ key: used, twin: theirs.get(twin)?.uses[at] ?? '', user: pairing });
    }
    return true;
  }

  const others = [...theirs.keys()].filter((key) => !ours.has(key));
  // Those that use others go first, since they tell which of several like variables is the one.
  for (const [key] of [...ours].sort(([, a], [, b]) => b.uses.length - a.uses.length)) {
    if (!twins.has(key) && !pair({ key, twin: key }) && clashing.has(key))
      others.some((twin) => pair({ key, twin }));
  }
  return new Map([...twins].map(([key, twin]) => [key, theirs.get(twin)?.name ?? twin]));
}
