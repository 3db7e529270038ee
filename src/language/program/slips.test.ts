import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZING } from '../../../test/support/arbitraries.ts';
import { codesOf, mended, messagesOf, run } from '../../../test/support/programs.ts';
import { parseProgram } from './program.ts';

const BLINK = 'to blink :times\n  repeat :times [chirp]\n  wait :times\nend\n\nblink 3\nblink 4';
const withHeading = (heading: string): string => BLINK.replace('to blink :times', heading);

test.each([
  ['whlie [touch?] [chirp]', 'while'],
  ['wen [touch?] [chirp]', 'when'],
  ['colums [light] collectlight 5', 'columns'],
])('%j is one slip, mended with %s', (text, word) => {
  expect(messagesOf(text)).toHaveLength(1);
  expect(mended(text)).toBe(text.replace(/\w+/, word));
});

test.each([
  [withHeading('to blink times'), 'An input needs a colon before its name. Write `:times`.'],
  [BLINK.replaceAll(':', ''), 'An input needs a colon before its name. Write `:times`.'],
  [withHeading('too blink :times'), "I don't know `too`. Did you mean `to`?"],
  [withHeading('def blink :times'), "I don't know `def`. Did you mean `to`?"],
  [withHeading('toblink :times'), '`toblink` needs a space in it. Write `to blink`.'],
  [withHeading('blink :times'), 'Start this procedure like this: `to blink`.'],
  [withHeading('to blink : times'), "I don't know `: times`. Did you mean `:times`?"],
  ...[
    ':times',
    '(times)',
    ' (:times)',
    ' [times]',
    ' times:',
    ' :times:',
    ', :times',
    ': times',
    ' "times',
  ].map((inputs) => [withHeading(`to blink${inputs}`), 'Start this procedure like this: `to blink :times`.']),
  [withHeading('to :blink :times'), 'Start this procedure like this: `to blink :times`.'],
  ...['edn', 'en', 'and', 'end.', 'fin', 'endblink'].map((end) => [
    BLINK.replace('end', end),
    `I don't know \`${end}\`. Did you mean \`end\`?`,
  ]),
  [BLINK.replace('\nend', ''), '`to blink` needs an `end`.'],
  [BLINK.replace('wait :times', 'wait :tims'), "I don't know `:tims` here. Did you mean `:times`?"],
  [BLINK.replace('wait :times', 'wait time'), "I don't know `time`. Did you mean `:times`?"],
  [BLINK.replace('wait :times', 'wait:times'), "I don't know `wait:times`. Did you mean `wait :times`?"],
])('%j gets one message, and its fix gives the right program', (text, message) => {
  expect(messagesOf(text).map((line) => line.replace(/^\S+ /, ''))).toEqual([message]);
  expect(mended(text)).toBe(BLINK);
});

test.each([
  ['to blink times\n  chirp\nend', 'to blink :times\n  chirp\nend'],
  ['to blink times chirp end blink 3', 'to blink :times chirp end blink 3'],
  ['to go a b print a + b end go 1 2', 'to go :a :b print :a + :b end go 1 2'],
  ['to go n let [m 1] print :n + :m end', 'to go :n let [m 1] print :n + :m end'],
  ['to go timer print :timer end', 'to go :timer print :timer end'],
  ['to go :a, :b print :a + :b end', 'to go :a :b print :a + :b end'],
  ['to go()\n  chirp\nend\ngo', 'to go\n  chirp\nend\ngo'],
  ['to my blink chirp end', 'to my-blink chirp end'],
  ['to my blink :n wait :n end my blink 1 blink 2', 'to my-blink :n wait :n end my-blink 1 my-blink 2'],
  ['to big red flash chirp end big red flash', 'to big-red-flash chirp end big-red-flash'],
  ['to red flash\n  chirp\nend\nredflash', 'to red-flash\n  chirp\nend\nred-flash'],
  ['tone :n\n  note :n 1\nend\ntone 5', 'to tone :n\n  note :n 1\nend\ntone 5'],
  ['to go chirpend go', 'to go chirp end go'],
  ['to go chrip end go', 'to go chirp end go'],
  ['to go\r\n  chirp ; hi\r\ngo', 'to go\r\n  chirp ; hi\r\nend\r\ngo'],
  ['to go :size print :sise make "sise 1 end', 'to go :size print :size make "size 1 end'],
  ['global [x] make "x 5 print :x', 'global [x] setx 5 print x'],
  ['globl [x] setx 5 print x', 'global [x] setx 5 print x'],
  ['melodi tune [c5 - e5] tune', 'melody tune [c5 - e5] tune'],
  ['melodytune [c5 - e5] tune', 'melody tune [c5 - e5] tune'],
  ['ifelse touch? [chirp] else [reverse]', 'ifelse touch? [chirp] [reverse]'],
  ['if touch? [chirp]\nelse [reverse]', 'ifelse touch? [chirp]\n[reverse]'],
  ['if touch? [chirp] [reverse]', 'ifelse touch? [chirp] [reverse]'],
  ['touch? [chirp] [reverse]', 'ifelse touch? [chirp] [reverse]'],
  ['to one outptu 1 end print one', 'to one output 1 end print one'],
  ['forever [\n  waituntil [touch?\n  chirp\n]', 'forever [\n  waituntil [touch?]\n  chirp\n]'],
  ['if touch? then [chirp]', 'if touch? [chirp]'],
  ['repeat 3 times [chirp]', 'repeat 3 [chirp]'],
  ['/* my first go */\nchirp', '; my first go\nchirp'],
  ['/* */', ';'],
  ['/**/ chirp', ';\nchirp'],
  ['/* one\ntwo [\n*/\nchirp', '; one\n; two [\nchirp'],
  ['repeat 2 [wait /* long */ 5]', 'repeat 2 [wait ; long\n5]'],
  ['chirp /* never closed\nchirp', 'chirp ; never closed\nchirp'],
  ['waituntil [switch2]', 'waituntil [touchb?]'],
  ['if switch1=1 [chirp]', 'if toucha?=1 [chirp]'],
])('%j is one slip from %j', (text, wanted) => {
  expect(messagesOf(text)).toHaveLength(1);
  expect(mended(text)).toBe(wanted);
  expect(messagesOf(wanted)).toEqual([]);
});

test.each([
  ['if sensor1 > 50 [chirp]', 'Here you name the sensor: `brightness`, `loudness` or `resistance`.'],
  ['if touch? [chirp] else if loud? [reverse]', 'Did you mean `ifelse`?'],
  ['to outer inner end outer', "I don't know `inner`."],
  ['forever\n  if touch? [chirp]\n]', 'between `[` and `]`.'],
  ['chirp times', "I don't know `times`."],
  ['print chrip', "I don't know `chrip`."],
])('%j gets one message, and no fix that would fail', (text, ending) => {
  expect(messagesOf(text).map((line) => line.slice(-ending.length))).toEqual([ending]);
  expect(parseProgram(text).diagnostics[0].fix).toBeUndefined();
});

test.each(['print age', 'set 5', 'arrays [chirp]'])('%j is not read as a keyword that it is near', (text) => {
  expect(codesOf(parseProgram(text).diagnostics)).toEqual(['unknown-word']);
});

test.each(['\n\nend', '\nend'])('a stray `end` does not join the stacks above it (%j)', (ending) => {
  const { items } = parseProgram(`glow\n\nrepeat 3 [chirp]\nglow\n\nsetlightcolor 0${ending}`);
  expect(items.length).toBeGreaterThanOrEqual(3);
});

test('two slips are two messages', () => {
  const text = 'too blink :n\n  chrip\nend\n\nto my dance\n  blink 1\nedn';
  expect(codesOf(parseProgram(text).diagnostics)).toEqual([
    'unknown-word',
    'unknown-word',
    'space-in-name',
    'unknown-word',
  ]);
});

const RIGHT = [
  'global [score]\nconstants [[limit 30]]\narray [notes 8]',
  'melody tune [c5 - e5]\nrhythm beat [claps [x . x]]',
  'to flash :color :times\n  repeat :times [setlightcolor :color wait 2]\n  print :times\nend',
  'to double :number\n  let [twice :number * 2]\n  output :twice\nend',
  'to dance\n  motoronfor limit\n  reverse\n  aset notes 0 score\nend',
  'repeat 2 [\n  ifelse touch? and not newir? [tune] [beat]\n  setscore double random 1 6\n  flash 20 score\n]\ndance',
].join('\n\n');

/** A name that is misspelt where it is made leaves each of its uses unknown, which is no noise. */
const DEFINED_NAME = /(?:^(?:to|melody|rhythm) |^(?:global|constants|array) \[+)$/;
/** What is joined to the name of a local or an array reads as another such name. */
const AFTER_A_NAME = /(?::\w+|notes) $/;

/** A letter of one word dropped, doubled, swapped with the next or mistyped, or the space or colon before it lost. */
const oneSlip = fc
  .tuple(
    fc.constantFrom(...[...RIGHT.matchAll(/[a-z]{2,}\??/g)]),
    fc.nat(),
    fc.constantFrom('drop', 'double', 'swap', 'mistype', 'join'),
  )
  .filter(([{ index }, , how]) => {
    const lineSoFar = RIGHT.slice(RIGHT.lastIndexOf('\n', index) + 1, index);
    return !(how === 'join' ? AFTER_A_NAME : DEFINED_NAME).test(lineSoFar);
  })
  .map(([{ 0: word, index }, place, how]) => {
    const at = how === 'join' ? index - 1 : index + (place % (word.length - (how === 'swap' ? 1 : 0)));
    const [before, letter, after] = [RIGHT.slice(0, at), RIGHT.charAt(at), RIGHT.slice(at + 1)];
    if (how === 'join') return /[ :]/.test(letter) ? before + after : RIGHT;
    if (how === 'swap') return before + after[0] + letter + after.slice(1);
    return before + { drop: '', double: letter + letter, mistype: 'q' }[how] + after;
  });

test('one slip of the fingers gets at most one message, and any fix for it leaves none', () => {
  expect(messagesOf(RIGHT)).toEqual([]);
  fc.assert(
    fc.property(oneSlip, (text) => {
      const { diagnostics } = parseProgram(text);
      expect(codesOf(diagnostics.slice(1))).toEqual([]);
      if (diagnostics[0]?.fix) expect(run(mended(text)).findings).toEqual([]);
    }),
    { ...FUZZING, numRuns: Math.max(800, FUZZING.numRuns) },
  );
});
