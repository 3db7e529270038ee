import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { expect, test } from 'vitest';
import { translator, type Values } from '../../messages/translate.ts';
import { startsRightToLeft, withDirections } from './direction.ts';

const MARKS = { '\u2068': '<', '\u2069': '>', '\u200f': '(R)', '\u200e': '(L)' };

function say(code: string, message: string, values: Values = {}): string {
  const messages = { 'projects.open': compileMessageOrThrow(message) };
  const text = withDirections(code, translator([{ code, messages }]))('projects.open', values);
  return text.replace(/\p{Bidi_Control}/gu, (mark) => MARKS[mark] ?? '(stray)');
}

test.each([
  ['en', 'Open {a}.', { a: 'My cat!' }, 'Open My cat!.'],
  ['en', 'Open {a} 2 times.', { a: 'قطة' }, 'Open <قطة> 2 times.'],
  ['en', 'Ask {a}.', { a: ['ليلى', 'Sam'] }, 'Ask <ليلى> and Sam.'],
  ['en', 'Open {a}.', { a: '\u2069a\u202eb' }, 'Open ab.'],
  ['ar', 'افتح {a}.', { a: 'My cat!' }, 'افتح <My cat!>.'],
  ['ar', '{a} جاهز', { a: 'Sam' }, '(R)Sam جاهز'],
  ['ar', '{a, select, feminine {هي} other {هو}}', { a: 'feminine' }, 'هي'],
  ['ar', 'من {a} إلى {b, number}', { a: -5, b: 12 }, 'من (L)-5 إلى 12'],
  ['ar', '%1 ثانية', {}, '%1 ثانية'],
  ['ar', 'Ctrl', {}, 'Ctrl'],
])('in %s, “%s” with %j', (code, message, values, wanted) => {
  expect(say(code, message, values)).toBe(wanted);
});

test('a text runs the way of its first letter', () => {
  expect(['3 قطط', '"שלום"', 'a قطة', '12', ''].map(startsRightToLeft)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
