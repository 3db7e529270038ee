import { expect, test } from 'vitest';
import { run } from '../../../test/support/programs.ts';
import { lex } from '../lexer.ts';
import { OPERATORS } from '../operators.ts';
import { WORD_SPELLINGS, WORDS } from './index.ts';

const STIRRING = [
  'touch 1',
  'brightness 10',
  'loudness 90',
  'resistance 10',
  'ir 5',
  'shake',
  'buttona 1',
  'buttonb 1',
]
  .map((input) => `\n;; at 0.5 ${input}`)
  .join('');

test.each([...WORDS, ...OPERATORS])(
  'the example for $name uses it and does something',
  ({ name, example: program }) => {
    const example = name.startsWith('button') ? `${program}\n;; body microbit` : program;
    expect(lex(example).tokens.map(({ key }) => key)).toContain(name);
    expect(run(`${example}\n;; for 2`).findings).toEqual([]);
    const stirred = run(
      `${example}${STIRRING}\n;; at 1 touch 0\n;; at 1.2 brightness 50\n;; at 1.2 touch 1\n;; for 2`,
    );
    expect(stirred.trace).not.toEqual([]);
  },
);

test('no tagged word is spelled like another word', () => {
  const spellings = WORDS.reduce(
    (sum, word) => sum + 1 + (word.aliases?.length ?? 0) + (word.device ? 4 : 0),
    0,
  );
  expect(WORD_SPELLINGS.size).toBe(spellings);
});
