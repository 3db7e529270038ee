import { expect, test } from 'vitest';
import { parseProgram } from '../../language/program/program.ts';
import { trailOf } from './trail.ts';

function follow(before: string, after: string): number | undefined {
  const start = before.indexOf('wait');
  return trailOf(parseProgram(before), parseProgram(after)).span({ start, end: start + 4 })?.start;
}

test.each([
  ['a stack is added above', 'brake\n\nchirp wait 5'],
  ['its stack is edited before it', 'chirp chirp wait 5'],
  ['its stack is edited after it', 'chirp wait 50'],
  ['its stack is laid out again', 'chirp\nwait\n50'],
  ['its stack is edited on both sides', 'brake chirp wait 50'],
  ['a command is added after it, and a space before', 'chirp  wait 5 brake'],
  ['text is added on both sides', 'brake\n\nchirp wait 5\n\ncoast'],
])('a word is found again when %s', (_, after) => {
  expect(follow('chirp wait 5', after)).toBe(after.indexOf('wait'));
});

test('a word that was changed, or whose stack has gone, is not found', () => {
  expect(follow('chirp wait 5', 'chirp print 5')).toBeUndefined();
  expect(follow('chirp wait 5 brake', 'coast print 5 brake')).toBeUndefined();
  expect(follow('brake\n\nwait 5', 'brake')).toBeUndefined();
});
