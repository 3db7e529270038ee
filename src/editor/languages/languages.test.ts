import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseProgram } from '../../language/program.ts';
import { english } from '../messages/all.ts';
import { bestLanguage, LANGUAGES } from './languages.ts';

/** What the types cannot hold: the lengths of lists, the places for inputs, and the code in a sentence. */
function slipsIn(translated, original, path = '') {
  if (typeof original === 'function') return [];
  if (typeof original === 'string') {
    const marks = (text) => String(text.match(/%\d|\||`[^`]*`|`/g)?.sort() ?? '');
    return translated && marks(translated) === marks(original) ? [] : [path];
  }
  if (Object.keys(translated).length !== Object.keys(original).length) return [path];
  return Object.keys(original).flatMap((key) => slipsIn(translated[key], original[key], `${path}.${key}`));
}

/** The names that the editor puts into programs. */
function badNames({ blocks, text, tools, music }) {
  const { comment: _, ...fresh } = blocks.fresh;
  const names = [fresh, text.freshNames, tools.help.names, [music.melody.freshName, music.rhythm.freshName]];
  return names.flatMap(Object.values).filter((name, index, all) => {
    const { diagnostics } = parseProgram(`to ${name} chirp end ${name}`);
    return diagnostics.length > 0 || all.indexOf(name) < index;
  });
}

test.each([
  [['pt-BR', 'en'], 'pt'],
  [['nl', 'DE-at', 'en'], 'de'],
  [['en-US', 'de'], 'en'],
  [[undefined, null, 'constructor', 'fil'], 'en'],
  [[], 'en'],
])('%j is given %s', (tags, code) => {
  const among = ['en', 'de', 'pt', 'fi'].map((each) => ({ code: each, name: each }));
  expect(bestLanguage(tags, among).code).toBe(code);
});

test('every folder of messages is in the menu', () => {
  const entries = readdirSync(new URL('../messages', import.meta.url), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(LANGUAGES.map(({ code }) => code).sort()).toEqual(['en', ...folders].sort());
});

test("a translator's slips are found", () => {
  const slipped = { label: 'Ton %1', help: 'Nimm `Ende`.', notes: ['C'], fine: '%2 von %1' };
  const original = { label: 'note %1 for %2', help: 'Use `end`.', notes: ['C', 'D'], fine: '%1 of %2' };
  expect(slipsIn(slipped, original)).toEqual(['.label', '.help', '.notes']);
  const text = { freshNames: { melody: 'mein Lied', rhythm: 'note' } };
  expect(badNames({ ...english, text })).toEqual(['mein Lied', 'note']);
});

describe.each(LANGUAGES)('$name', ({ load }) => {
  test('keeps the inputs and the code of every message, and makes up names that work', async () => {
    const messages = (await load?.())?.messages ?? english;
    expect(slipsIn(messages, english)).toEqual([]);
    expect(badNames(messages)).toEqual([]);
  });
});
