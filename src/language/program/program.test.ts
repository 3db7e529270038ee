import { describe, expect, test } from 'vitest';
import { codesOf, mended, messagesOf } from '../../../test/support/programs.ts';
import { parseProgram } from './program.ts';
import { blockingErrors } from './reach.ts';

test('one pass reports every error, in the order of the text', () => {
  expect(messagesOf('chrip\r\nnote 5\rprint 1.5\n\t🦗 beep\nrepeat 2 [chirp')).toEqual([
    "1:1 I don't know `chrip`. Did you mean `chirp`?",
    '2:1 `note` needs 2 inputs: how high and how long.',
    "3:7 The Cricket only knows whole numbers, so it can't use `1.5`.",
    "4:2 I don't know `🦗`.",
    '4:4 `beep` is called `chirp` here.',
    '5:10 This `[` is never closed.',
  ]);
});

test.each([
  ['global x\nsetx 5 print x', 'bad-declaration'],
  ['global x]\nsetx 5', 'bad-declaration'],
  ['global [x, y]\nsetx y', 'bad-name'],
  ['global [x y\nsetx 5\nprint x', 'unclosed'],
  ['global [\n  x\n  y\nsety x', 'unclosed'],
  ['array notes 8\naset notes 0 1', 'bad-declaration'],
  ['array [notes 8\naset notes 0 1', 'unclosed'],
  ['array [[a 3] [b 4]]\naset a 0 aget b 0', 'bad-declaration'],
  ['constants [[limit 30]\nprint limit', 'unclosed'],
  ['constants limit 30\nprint limit', 'bad-declaration'],
  ['melody tune [c5 d5\ne5 -\ntune chirp', 'unclosed'],
  ['rhythm r [claps [x . dog [x]]\nr', 'unclosed'],
  ['to go n\nprint :n\nend\ngo 1', 'missing-colon'],
  ['to go :a, :b\nprint :a + :b\nend\ngo 1 2', 'bad-heading'],
  ['to go :n\nprint :n\n\nprint :n\n\ngo 3', 'missing-end'],
  ['to go\nto inner\nchirp\nend\nend', 'missing-end'],
  ['to go\nrepeat 3 [chirp\nend\ngo', 'unclosed'],
  ['to go launch [output 3] end go', 'not-in-launch'],
  ['to go let [[x 1] [y 2]] print :x + :y end', 'bad-declaration'],
  ['repeat 3 chirp]', 'missing-list'],
  ['if not [touch?] [chirp]', 'list-as-value'],
  ['print (1 + 2]', 'unclosed'],
  ['print "hello there world"', 'unknown-word'],
  ['# my first program\nchirp', 'slash-comment'],
  ['chrip 5 6 [touch?]', 'unknown-word'],
  ['to next :n\n:n + 1\nend', 'unused-value'],
  ['melody m [c5 # d5] m', 'bad-melody-step'],
  ['if sensora>50 [chirp]', 'older-word'],
])('one slip is one error: %j', (text, code) => {
  expect(codesOf(parseProgram(text).diagnostics)).toEqual([code]);
});

test.each([
  ['chrip', 'chirp'],
  ['to Dance end danse', 'to Dance end Dance'],
  ['loop [chirp]', 'forever [chirp]'],
  ['// hello', '; hello'],
  ['wait5', 'wait 5'],
  ['motor on for 10', 'motoronfor 10'],
  ['stop all', 'stopall'],
  ['wait until [touch?]', 'waituntil [touch?]'],
  ['note 50, 2', 'note 50 2'],
  ['note c5 2', 'note 50 2'],
  ['setlightcolor Red', 'setlightcolor 20'],
  ['playsound kitten', 'playsound 24'],
  ['print touch?b', 'print touchb?'],
  ['print 5 x 3', 'print 5 * 3'],
  ['print -box1', 'print (0 - box1)'],
  ['print (5 -3)', 'print (5 - 3)'],
  ['repeat 3 {chirp}', 'repeat 3 [chirp]'],
  ['touch? [chirp]', 'if touch? [chirp]'],
  ['to go :n print n end', 'to go :n print :n end'],
  ['to go n print :n end', 'to go :n print :n end'],
  ['print 1 + 2 * 3 - 4 / 2', 'print 1 + (2 * 3) - (4 / 2)'],
  ['print not 1 and 0', 'print (not 1) and 0'],
  ['print 1 or 1 and 0', 'print 1 or (1 and 0)'],
  ['print random 1 6 + 2', 'print random 1 (6 + 2)'],
])('the fix for %j leaves nothing to report', (text, wanted) => {
  expect(mended(text)).toBe(wanted);
  expect(parseProgram(wanted).diagnostics).toEqual([]);
});

test.each([
  'print 1 * 2 + 3',
  'print 1 + 2 > 2 and 3 < 4',
  'print 1 and not 0',
  'print random 1 6 > 3',
  'to blink :wait wait :wait end',
  'to beep chirp end beep',
])('%j draws no warning', (text) => {
  expect(parseProgram(text).diagnostics).toEqual([]);
});

test('a variable that takes over a built-in word names that word', () => {
  expect(messagesOf('global [power]')).toEqual([
    '1:9 Your own `setpower` takes the place of the built-in word.',
  ]);
});

test.each(
  'beep loop send resett on off onfor rd a, b, ab, sensora sensorb switcha switchb record recall erase resetdp'.split(
    ' ',
  ),
)('%s is known as a word of an older Cricket', (word) => {
  expect(codesOf(parseProgram(word).diagnostics)).toEqual(['older-word']);
});

describe('stacks', () => {
  test('blank lines part them, but not inside a list', () => {
    const { items } = parseProgram('chirp\nchirp\n\nrepeat 2 [\n\nchirp]\n \ntimer\n\nto go end chirp');
    expect(items.map(({ kind }) => kind)).toEqual(['stack', 'stack', 'reporter', 'procedure', 'stack']);
  });

  test('only errors in what a stack uses keep it from running', () => {
    const program = parseProgram('chirp\n\nouter\n\nto outer inner end\n\nto inner chrip wait _ end');
    const [plain, caller] = program.items.map((item) => codesOf(blockingErrors(item, program)));
    expect([plain, caller]).toEqual([[], ['unknown-word', 'empty-slot']]);
  });
});
