import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZING } from '../../../test/support/arbitraries.ts';
import { onOneLine } from '../message-text.ts';
import { printItem } from '../printer.ts';
import { isError } from '../problems.ts';
import { mended } from '../rewrite.ts';
import { NOWHERE } from '../span.ts';
import { makeName } from '../tree.ts';
import { formatProgram } from './format.ts';
import { parseProgram } from './program.ts';

const HEART = 'picture p [.x.x. xxxxx xxxxx .xxx. ..x..]';
const codesOf = (text: string) => parseProgram(text).diagnostics.map(({ problem }) => problem.code);

test('any words at all come back from the text of their message, and disturb nothing around it', () => {
  const scrap = fc.oneof(
    fc.constantFrom(...'[]();\\/*#\n\t 「」］；', ' end ', 'to ', ';; for 1', '\u2028', '\x85'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(scrap), (scraps) => {
      const text = scraps.join('');
      const message = printItem({ kind: 'message', name: makeName('m', NOWHERE), text, span: NOWHERE });
      const source = `${message}\n\nm\nchirp\n`;
      const program = parseProgram(source);
      expect(program.diagnostics.filter(isError)).toEqual([]);
      expect(program.items).toMatchObject([{ text: onOneLine(text) }, { body: { length: 2 } }]);
      expect(formatProgram(program)).toBe(source);
    }),
    FUZZING,
  );
});

test.each([
  ['PICTURE p [\n  .X.X.\n  xxxxx\n  ××××× .xxx. ..x..\n]', HEART],
  ['picture p [.x.x./xxxxx/xxxxx/.xxx./..x..]', HEART],
  [`picture p [${[...'.x.x.xxxxxxxxxx.xxx...x..'].join(' ')}]`, HEART],
  ['picture p [….. ..… xхχx* ..... .....]', 'picture p [..... ..... xxxxx ..... .....]'],
  ['message m [\n  Hello\r\n  there\n]', 'message m [Hello there]'],
  ['message m [ a\\b ]', 'message m [a\\\\b]'],
  ['message m 「Hi」', 'message m [Hi]'],
])('%j is laid out as %j', (typed, tidy) => {
  expect(codesOf(typed)).toEqual([]);
  expect(formatProgram(parseProgram(typed)).trimEnd()).toBe(tidy);
});

test.each([
  ['picture p [.x.x. xxxxx]\np', 'bad-picture-size'],
  ['picture p []\np', 'bad-picture-size'],
  ['picture p [.x.x. xxxxxx xxxxx .xxx. ..x..]\np', 'bad-picture-row'],
  ['picture p .x.x. xxxxx xxxxx .xxx. ..x..\np', 'bad-declaration'],
  ['picture p [.x.x. xxxxx xxxxx\n.xxx. ..x..\n\np', 'unclosed'],
  ['message m [Hello, you\nm\nrepeat 2 [m]', 'unclosed'],
  ['message m [Hello\n\nm', 'unclosed'],
  ['message m "Hello you"\nm', 'bad-declaration'],
  ['message [Hello you]', 'missing-name'],
  ['message picture [Hi]', 'bad-name'],
  ['forever [message m [Hi] m]', 'not-at-top-level'],
  ['message m [ねこ 🐱]\nm', 'not-in-font'],
])('%j has one problem: %s', (text, code) => {
  expect(codesOf(text)).toEqual([code]);
});

test.each([
  [`${HEART.replace('picture', 'pictur')}\np`, `${HEART}\np`],
  [`${HEART.replace('.xxx.', '01110')}\np`, `${HEART}\np`],
  ['mesage m [Hi, you]\nm', 'message m [Hi, you]\nm'],
  ['message m [a;b ;)]', 'message m [a\\;b \\;)]'],
])('the one error in %j has a fix', (text, meant) => {
  const { diagnostics } = parseProgram(text);
  expect(diagnostics.map(({ fix }) => fix && mended(text, fix))).toEqual([meant]);
});

test('the warning points at the character that the font lacks, and an accent typed by itself is none', () => {
  expect(parseProgram('message m [I ♥ ねこ]').diagnostics).toMatchObject([{ span: { start: 15, end: 16 } }]);
  expect(codesOf('message m [Zoe\u0308 ♥\ufe0f]')).toEqual([]);
});
