import { expect, test } from 'vitest';
import { csvOf, csvStyleOf } from './csv.ts';
import { CollectedData } from './data-table.ts';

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
  ['es-ES', 'a.b;"-1,5";2026-03-04 05:06:07'],
  ['de', 'a.b;"-1,5";2026-03-04 05:06:07'],
  ['en-DK', 'a.b;"-1,5";2026-03-04 05:06:07'],
  ['de-CH', 'a.b;-1.5;2026-03-04 05:06:07'],
])('in %s a row is %s', (locale, row) => {
  const cells = ['a.b', -1.5, new Date(2026, 2, 4, 5, 6, 7)];
  expect(csvOf([cells], csvStyleOf(locale))).toBe(`\ufeff${row}\r\n`);
});

function collected(...points: [cricket: string, time: number, value: number, column?: string][]) {
  const data = new CollectedData(['=left', 'idle', '右']);
  for (const [cricket, time, value, column] of points)
    data.see({ type: 'collect', cricket, time, value, column });
  return data.csv((column) => (column === 'light' ? undefined : '°C')).split('\r\n');
}

test('plain collected data has a row for each point, in seconds', () => {
  expect(collected(['右', 1, 7], ['=left', 1500, -3], ['=left', 1500, 4])).toEqual([
    '\ufeffCricket,Seconds,Value',
    "'=left,1.5,-3",
    "'=left,1.5,4",
    '右,0.001,7',
    '',
  ]);
  expect(collected()).toEqual(['\ufeffCricket,Seconds,Value', '']);
});

test('named columns share a row within a millisecond', () => {
  expect(
    collected(['右', 0, 1, 'light'], ['右', 0, 2, 'warmth'], ['右', 0, 3, 'light'], ['右', 1, 4]),
  ).toEqual(['\ufeffCricket,Seconds,light,warmth (°C),Value', '右,0,1,2,', '右,0,3,,', '右,0.001,,,4', '']);
});
