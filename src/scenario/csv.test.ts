import { expect, test } from 'vitest';
import { csvOf } from './csv.ts';
import { dataCsv } from './data-table.ts';

test.each([
  ['Zoë', 'Zoë'],
  [-5, '-5'],
  ['-5', "'-5"],
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1', "' =1"],
  ['\tx', `"'\tx"`],
  ['\rx', `"'\rx"`],
  ['a;=1', '"a;=1"'],
  ['say "hi",\nthen', '"say ""hi"",\nthen"'],
])('the cell %j is written %j', (cell, written) => {
  expect(csvOf([[cell]])).toBe(`\ufeff${written}\r\n`);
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
