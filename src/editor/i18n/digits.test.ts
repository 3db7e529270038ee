import { expect, test } from 'vitest';
import { withPlainDigits } from './digits.ts';

test.each(['0123456789', '٠١٢٣٤٥٦٧٨٩', '۰۱۲۳۴۵۶۷۸۹', '०१२३४५६७८९', '０１２３４５６７８９'])(
  '%s are the digits 0 to 9',
  (typed) => expect(withPlainDigits(typed)).toBe('0123456789'),
);

test('all else stays as it was typed', () => {
  expect(withPlainDigits('-٥ أحمر ٪ ๕')).toBe('-5 أحمر ٪ ๕');
});
