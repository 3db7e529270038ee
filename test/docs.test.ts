import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Op } from '../src/compiler/opcodes.ts';
import { OPERATORS } from '../src/language/operators.ts';
import { WORDS } from '../src/language/words/index.ts';
import { english } from '../src/messages/english.ts';
import { CATEGORIES, type Word } from '../src/parts/shared/word.ts';
import { codesOf, run } from './support/programs.ts';

const DOCS = join(import.meta.dirname, '../docs');
const page = (name: string): string => readFileSync(join(DOCS, name), 'utf8');

function wordList(): string {
  const inputs = ({ inputs = [], lists = 0 }: Word) =>
    inputs
      .map(({ role, range, default: start }) => {
        const facts = [range?.join(' to '), start === undefined ? undefined : `starts at ${start}`].filter(
          Boolean,
        );
        return english(`blocks.inputs.${role}`) + (facts.length > 0 ? ` (${facts.join(', ')})` : '');
      })
      .concat(Array(lists).fill('`[ ]`'))
      .join('; ');
  const rows = [
    ...WORDS.map((word) => ({
      ...word,
      help: english(`blocks.words.${word.name}.help`),
      inputs: inputs(word),
      tag: word.device ? ' Takes a tag.' : '',
    })),
    ...OPERATORS.map((operator) => ({
      ...operator,
      help: english(`blocks.operators.${operator.name}.help`),
      inputs: 'one on each side',
      tag: '',
    })),
  ];
  const sections = CATEGORIES.flatMap((category) => {
    const lines = rows
      .filter((row) => row.category === category)
      .map(({ name, aliases = [], inputs, help, tag, example }) => {
        const spellings = [name, ...aliases].map((spelling) => `\`${spelling}\``).join(' ');
        return `| ${spellings} | ${inputs} | ${help}${tag} | \`${example}\` |\n`;
      });
    const heading = `## ${english(`blocks.categories.${category}`)}\n\n| Word | Inputs | What it does | Example |\n|---|---|---|---|\n`;
    return lines.length > 0 ? [heading + lines.join('')] : [];
  });
  const opening = '<!-- Generated from the table of words. Rewrite it with: npx vitest run test/docs -u -->';
  const pointer =
    'By palette category. [The language](language.md) covers definitions and variables, and [The Cricket](cricket.md) the exact timing.';
  return [`${opening}\n\n# Every word\n\n${pointer}\n`, ...sections].join('\n');
}

test('the word list is what the table of words says', async () => {
  await expect(wordList()).toMatchFileSnapshot('../docs/programmers/words.md');
});

const PAGES = readdirSync(DOCS, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .concat('../README.md', '../CONTRIBUTING.md');

test('every relative link and anchor leads somewhere, and some link leads to each page', () => {
  const prose = (name: string) => page(name).replace(/^```[\s\S]+?^```/gm, '');
  // As GitHub makes them.
  const anchorsOf = (name: string) =>
    [...prose(name).matchAll(/^#+ (.+)/gm)].map(([, heading = '']) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d_ -]/gu, '')
        .replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap((from) =>
    [...prose(from).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
      from,
      to: path ? join(dirname(from), path) : from,
      anchor,
    })),
  );
  const broken = links.filter(
    ({ to, anchor }) => !existsSync(join(DOCS, to)) || (anchor && !anchorsOf(to).includes(anchor)),
  );
  expect(broken).toEqual([]);
  expect(PAGES.filter((name) => !links.some(({ to }) => to === join(name)))).toEqual([join('../README.md')]);
});

const examples = PAGES.flatMap((name) => {
  const pattern = name.endsWith('words.md') ? /`([^`]+)` \|$/gm : /```logo\n([^`]+)/g;
  return [...page(name).matchAll(pattern)].map(([, example = '']) => [name, example]);
});

test.each(examples)('an example in %s runs and does something: %s', (_name, example) => {
  const play = ['touch 1', 'loudness 90', 'resistance 10', 'ir 60', 'shake'].map(
    (input) => `;; at 0.1 ${input}`,
  );
  if (/button[ab]\?/.test(example))
    play.push(';; body microbit', ';; at 0.1 buttona 1', ';; at 0.1 buttonb 1');
  const inputs = [...play, ';; at 0.5 brightness 5', ';; at 0.5 touch 0', ';; for 3'].join('\n');
  const body = example.includes('button')
    ? ';; body microbit\n;; at 0.5 buttona 1\n;; at 0.5 buttonb 1\n'
    : '';
  const { trace, findings } = run(`${inputs}\n${body}${example}`);
  expect(codesOf(findings).filter((code) => code !== 'input-without-sensor')).toEqual([]);
  expect(trace).not.toEqual([]);
});

test('the program that opens the manual runs', () => {
  const program = /```logo\n([^`]+)/.exec(page('programmers/language.md'))?.[1];
  expect(run(`${program};; at 1 touch 1\n;; for 1.1`)).toEqual({
    trace: ['1.000 light a color 10 power 100'],
    findings: [],
  });
});

test('the bytecode page has the opcodes that the compiler uses', () => {
  const rows = [...page('maintainers/protocol.md').matchAll(/^\| `(\w\w)` +\| `(.+?)` +\|/gm)];
  const documented = rows.flatMap(([, from = '', names = '']) =>
    names.split('` `').map((name, index) => [name, Number.parseInt(from, 16) + index]),
  );
  const words = [...OPERATORS, ...WORDS].flatMap(({ name, opcode }) => (opcode ? [[name, opcode]] : []));
  expect(Object.fromEntries(documented)).toEqual({ ...Op, ...Object.fromEntries(words) });
});
