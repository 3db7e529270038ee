import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZING } from '../../../../test/support/arbitraries.ts';
import { box, disc } from '../../../../test/support/inventions.ts';
import { cutOutsOf, fixingsOf } from './cut-outs.ts';
import { cuttingFile } from './cutting-file.ts';
import { layOut, onSheet, sizeOf } from './layout.ts';

const SHEET = [189, 257];
const cutOuts = (pieces, fixings = []) => cutOutsOf(pieces, fixings, () => []);
const length = fc.integer({ min: 1, max: 700 });

test('no two pieces overlap, and every corner of every piece is on a sheet, unmirrored and at its size', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(length, length), { maxLength: 12 }), (sizes) => {
      const all = cutOuts(sizes.map(([width, height], n) => box(`p${n}`, 0, 0, width, height)));
      const sheets = layOut(all, SHEET);
      for (const [n, cutOut] of all.entries()) {
        const places = sheets.flatMap(({ placed }) => placed.filter((each) => each.cutOut === cutOut));
        const isOnPaper = ([x, y]) => x >= 0 && y >= 0 && x <= SHEET[0] && y <= SHEET[1];
        for (const corner of cutOut.edge)
          expect(places.some((each) => isOnPaper(onSheet(each, corner)))).toBe(true);
        const [[x0, y0], [x1, y1], [x2, y2]] = cutOut.edge.map((corner) => onSheet(places[0], corner));
        // Anticlockwise on the mat is negative on a sheet, whose y runs down.
        expect((x1 - x0) * (y2 - y1) - (y1 - y0) * (x2 - x1)).toBeCloseTo(-sizes[n][0] * sizes[n][1]);
      }
      const isBefore = (a, b) => a.x + sizeOf(a)[0] < b.x || a.y + sizeOf(a)[1] < b.y;
      for (const { placed } of sheets)
        for (const a of placed)
          for (const b of placed) expect(a === b || isBefore(a, b) || isBefore(b, a)).toBe(true);
    }),
    FUZZING,
  );
});

test('a long slanting ramp takes only the sheets that it crosses', () => {
  const ramp = {
    name: 'ramp',
    x: 0,
    y: 0,
    outline: [
      [0, 0],
      [6, 0],
      [1006, 1000],
      [1000, 1000],
    ],
  };
  const sheets = layOut(cutOuts([ramp]), SHEET);
  const { rows, columns } = sheets[0].tile;
  expect(sheets.length).toBeLessThan((rows * columns) / 2);
  expect(new Set(sheets.map(({ tile }) => tile.column)).size).toBe(columns);
});

test("a pin has one number in all its pieces, at its place in each one's own space", () => {
  const pieces = [box('a', 100, 100, 80, 10, { angle: 90 }), disc('b', 100, 150, 30), disc('c', 100, 130, 9)];
  const joints = ['b', 'c'].map((other) => ({ type: 'pin', between: ['a', other], x: 100, y: 130 }));
  const fixings = fixingsOf({ pieces, joints, parts: [{ port: 'a', x: 100, y: 150, turns: 'b' }] });
  const holes = cutOuts(pieces, fixings).map(({ pinHoles }) =>
    pinHoles.map(({ number, at }) => [number, ...at.map((each) => Math.round(each) + 0)]),
  );
  expect(holes).toEqual([
    [[1, 30, 0]],
    [
      [1, 0, -20],
      [2, 0, 0],
    ],
    [[1, 0, 0]],
  ]);
});

test('a goal is not cut out', () => {
  const all = cutOuts([box('garage', 0, 0, 99, 99, { goal: true }), disc('ball', 0, 0, 9)]);
  expect(all.map(({ piece }) => piece.name)).toEqual(['ball']);
});

test('the cutting file keeps a title as text, and grows for a big piece', () => {
  const file = cuttingFile('</title><script>&\u0001', cutOuts([box('wall', 0, 0, 900, 500)]));
  expect(file).toContain('<title>&#60;/title&#62;&#60;script&#62;&#38;</title>');
  expect(file).toMatch(/width="510mm" height="913mm" viewBox="0 0 510 913"/);
  expect(file.match(/<path/g)).toHaveLength(1);
});
