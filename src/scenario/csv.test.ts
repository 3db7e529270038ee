import { expect, test } from 'vitest';
import { csvOf, csvStyleOf } from './csv.ts';
import { dataCsv } from './data-table.ts';

test.each([
  ['Zoë', 'Zoë'],
  [-5, '-5'],
  ['-5', "'-5"],
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1', "' =1"],
  ['\t=1', "' =1"],
  ['\0=1', "'=1"],
  ['a\u001b[31m\u202eb\u0085', 'a[31mb'],
  ['007', '007'],
  ['a;=1', '"a;=1"'],
  ['say "hi",\nthen', '"say ""hi"", then"'],
])('the cell %j is written %j', (cell, written) => {
  expect(csvOf([[cell]])).toBe(`\ufeff${written}\r\n`);
});

test.each(['007', '3-4', '1/2', '5%', '1e5', '12:30', '3 pm', 'May 5', '5. März', 'Sept 1', 'TRUE', 'wahr'])(
  'for a spreadsheet, the name %j stays text',
  (name) => expect(csvOf([[name]], 'comma')).toBe(`\ufeff'${name}\r\n`),
);

test.each(['Cricket 1', 'May', 'Maria 2', '3 bears', '1.logo', '5b', ''])(
  'the name %j needs no guard',
  (name) => {
    expect(csvOf([[name]], 'semicolon')).toBe(`\ufeff${name}\r\n`);
  },
);

test.each([
  ['en-GB', 'a.b,-1.5,2026-03-04 05:06:07'],
  ['es-MX', 'a.b,-1.5,2026-03-04 05:06:07'],
  ['ja', 'a.b,-1.5,2026-03-04 05:06:07'],
  ['es-ES', 'a.b;-1,5;2026-03-04 05:06:07'],
  ['de', 'a.b;-1,5;2026-03-04 05:06:07'],
  ['en-DK', 'a.b;-1,5;2026-03-04 05:06:07'],
  ['de-CH', 'a.b;-1.5;2026-03-04 05:06:07'],
])('in %s a row is %s', (locale, row) => {
  const cells = ['a.b', -1.5, new Date(2026, 2, 4, 5, 6, 7)];
  expect(csvOf([cells], csvStyleOf(locale))).toBe(`\ufeff${row}\r\n`);
});

test('collected data has a row for each point, in seconds', () => {
  const series = [
    { cricket: '=left', points: [{ time: 1500, value: -3 }] },
    { cricket: 'idle', points: [] },
    { cricket: '右', points: [{ time: 1, value: 7 }] },
  ];
  expect(dataCsv(series, { cricket: 'Grille', seconds: 'Sekunden', value: 'Wert' })).toBe(
    "\ufeffGrille,Sekunden,Wert\r\n'=left,1.5,-3\r\n右,0.001,7\r\n",
  );
});
