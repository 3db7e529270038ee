import { expect, test } from 'vitest';
import { imageOf } from '../../test/support/programs.ts';
import { canFail } from './can-fail.ts';

test.each([
  'forever [display timer / 10 % 300]',
  'to blink chirp end to go blink go end go',
  'melody tune [c5 17 18] launch [forever [tune]]',
])('%j cannot fail', (text) => {
  expect(canFail(imageOf(text))).toBe(false);
});

test.each([
  'print 1 / 0',
  'print 1 % box1',
  'print 1 / (2 - 2)',
  'launch [print 1 / timer]',
  'array [a 2] print aget a 2',
  'array [a 2] aset a 2 0',
  'to f if touch? [output 1] end print f',
  'to f f chirp end f',
  'to f g chirp end to g f end f',
])('%j can', (text) => {
  expect(canFail(imageOf(text))).toBe(true);
});

test('a chain of calls that is too long can, though none comes round again', () => {
  const chain = Array.from({ length: 201 }, (_, n) => `to p${n} p${n + 1} chirp end`).join('\n');
  expect(canFail(imageOf(`${chain} to p201 end p0`))).toBe(true);
});
