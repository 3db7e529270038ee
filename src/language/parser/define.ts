import { MAX_CELLS } from '../limits.ts';
import { type Diagnostic, LimitReached } from '../problems.ts';
import type { Lines, Span } from '../span.ts';
import { RESERVED_WORDS } from '../spelling.ts';
import type { Arrays, Name } from '../tree.ts';
import {
  BOXES,
  BUILT_INS,
  columnWord,
  type Meaning,
  type OwnWord,
  Vocabulary,
  variableWords,
} from '../vocabulary.ts';
import { spellsNewWord } from '../words/index.ts';
import type { Definition } from './outline.ts';

/** Gives every defined name its meaning, and every variable and array its cells. */
export function defineAll(
  definitions: readonly Definition[],
  lines: Lines,
  diagnostics: Diagnostic[],
): Vocabulary {
  const own = new Map<string, OwnWord>();
  const constants = new Map(
    definitions
      .flatMap((definition) => (definition.kind === 'constants' ? definition.entries : []))
      .map(({ name, value }) => [name.key, value.value]),
  );
  let cellCount: number = BOXES.length;

  function reserve(name: Name, size: number): number {
    cellCount += size;
    if (cellCount - BOXES.length > MAX_CELLS) {
      throw new LimitReached({ problem: { code: 'too-many-cells', word: name.text }, span: name.span });
    }
    return cellCount - size;
  }

  function define(name: Name, definedAt: Span, words: readonly [string, Meaning][]): void {
    if (name.key === '' || RESERVED_WORDS.has(name.key)) return;
    const spell = (key: string): string => key.slice(0, -name.key.length) + name.text;
    const taken = words.find(([key]) => own.has(key))?.[0];
    // A program may be older than a new word, and should not start to draw warnings.
    const hidden = words.find(([key]) => BUILT_INS.has(key) && !spellsNewWord(key))?.[0];
    if (taken) {
      const line = lines.numberAt(own.get(taken)?.name.span.start ?? 0);
      diagnostics.push({ problem: { code: 'defined-twice', word: spell(taken), line }, span: name.span });
    } else if (hidden) {
      diagnostics.push({ problem: { code: 'hides-built-in', word: spell(hidden) }, span: name.span });
    }
    for (const [key, meaning] of words) if (!own.has(key)) own.set(key, { meaning, name, definedAt });
  }

  function sizeOf({ name, size }: Arrays['entries'][number]): number {
    const value = size.kind === 'number' ? size.value : (constants.get(size.name.key) ?? 0);
    if (value < 1)
      diagnostics.push({ problem: { code: 'bad-array-size', word: name.text }, span: size.span });
    return Math.max(1, value);
  }

  for (const definition of definitions) {
    const defineOne = (name: Name, meaning: Meaning): void =>
      define(name, definition.span, [[name.key, meaning]]);
    switch (definition.kind) {
      case 'procedure': {
        const { name, parameters, reports } = definition;
        defineOne(name, { kind: 'procedure', parameters, reports });
        break;
      }
      case 'global':
        for (const name of definition.names) {
          define(name, definition.span, variableWords(name.key, name.text, reserve(name, 1)));
        }
        break;
      case 'columns':
        break;
      case 'constants':
        for (const { name, value } of definition.entries)
          defineOne(name, { kind: 'constant', value: value.value });
        break;
      case 'array':
        for (const entry of definition.entries) {
          const size = sizeOf(entry);
          defineOne(entry.name, { kind: 'array', cell: reserve(entry.name, size), size });
        }
        break;
      default:
        defineOne(definition.name, { kind: 'composition', composition: definition });
    }
  }
  // Last, because a word that the program defines in full wins over a column's.
  let column = 0;
  for (const definition of definitions) {
    for (const heading of definition.kind === 'columns' ? definition.names : []) {
      const name = columnWord(heading);
      const rival = own.get(name.key)?.meaning.kind ?? 'column';
      if (rival !== 'column')
        diagnostics.push({ problem: { code: 'hides-built-in', word: name.text }, span: name.span });
      else
        define(name, definition.span, [
          [
            name.key,
            { kind: 'column', column: own.has(name.key) ? column : column++, heading: heading.text },
          ],
        ]);
    }
  }
  return new Vocabulary(own, cellCount);
}
