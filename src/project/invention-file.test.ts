import { describe, expect, test } from 'vitest';
import { english } from '../messages/english.ts';
import { readContents, readProject, writeBackups, writeProject } from './file-format.ts';
import { blankCricket } from './project.ts';
import { explainRefusal } from './refusal-messages.ts';
import { readFragment, writeFragment } from './share-link.ts';

const disc = (name, more) => ({ name, x: 50, y: 50, radius: 10, ...more });
const SQUARE = [
  [0, 0],
  [40, 0],
  [40, 40],
  [0, 40],
];
const BOW_TIE = [
  [0, 0],
  [40, 40],
  [40, 0],
  [0, 30],
];
const card = (name, more) => ({ name, x: 0, y: 0, outline: SQUARE, ...more });
const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const ring = (count) =>
  many(count, (n) => [Math.cos((n / count) * 6.28) * 99, Math.sin((n / count) * 6.28) * 99]);
const fileOf = (invention) =>
  JSON.stringify({
    format: 'katydid',
    version: 2,
    name: 'p',
    crickets: [{ name: 'Ann', source: [] }],
    invention,
  });

const INVENTION = {
  view: 'side',
  size: [500, 300],
  backdrop: 'pond',
  pieces: [
    disc('wheel', { layer: 2, material: 'wood', toothed: true, rings: 7 }),
    card('Zoë', {
      holes: [
        [
          [5, 5],
          [9, 5],
          [9, 9],
        ],
      ],
      colour: '#aa0000',
      decorations: [
        { type: 'stroke', points: [[1, 2]], width: 3, colour: '#000000' },
        { type: 'picture', id: 'one', x: 1, y: 1, width: 9, height: 9, flipped: true },
      ],
    }),
  ],
  joints: [{ type: 'string', between: ['Zoë', null], x: 1, y: 2, x2: 3, y2: 4 }],
  parts: [{ port: 'a', x: 50, y: 50, turns: 'wheel' }],
  pictures: { one: 'data:image/png;base64,AAAA' },
};
const PROJECT = { name: 'p', crickets: [blankCricket('Ann')], invention: INVENTION };

describe('an invention comes back whole', () => {
  test('from a file, a link and a backup', () => {
    const text = writeProject(PROJECT);
    expect(readProject(text)).toEqual(PROJECT);
    expect(readFragment(writeFragment(PROJECT))).toEqual(PROJECT);
    const entry = { text, savedAt: 1, isBinned: false };
    expect(readContents(writeBackups([entry], () => true)[0])).toEqual({ backup: [entry] });
  });

  test('as the same text, whatever the order of its fields', () => {
    const backwards = JSON.parse(JSON.stringify(INVENTION), (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(writeProject({ ...PROJECT, invention: backwards })).toBe(writeProject(PROJECT));
  });

  test('and only a project that has one is version 2', () => {
    const plain = { ...PROJECT, invention: undefined };
    expect([PROJECT, plain].map((each) => JSON.parse(writeProject(each)).version)).toEqual([2, 1]);
    expect([PROJECT, plain].map((each) => writeFragment(each).split('.')[1])).toEqual(['2', '1']);
  });

  test('but a file that is cut short says so', () => {
    const text = writeProject(PROJECT);
    for (const end of [text.length - 3, text.indexOf('"joints"')])
      expect(readProject(text.slice(0, end))).toEqual({ cause: 'cut-off' });
  });
});

test('an invention at every limit opens', () => {
  const pieces = many(200, (n) => card(`p${n}`, { fixed: n >= 60, outline: n ? SQUARE : ring(500) }));
  const joints = many(400, () => ({ type: 'pin', between: ['p0', 'p1'], x: 0, y: 0 }));
  expect(readProject(fileOf({ size: [3000, 3000], pieces, joints })).invention.pieces).toHaveLength(200);
});

test.each([
  [{ pieces: many(201, (n) => disc(`p${n}`, { fixed: true })) }, 'too many pieces. The limit is 200'],
  [{ pieces: many(61, (n) => disc(`p${n}`)) }, 'too many loose pieces. The limit is 60'],
  [
    { pieces: [disc('a')], joints: many(401, () => ({ type: 'glue', between: ['a', null] })) },
    'joints. The limit is 400',
  ],
  [
    { pieces: [card('blob', { outline: ring(501) })] },
    '“blob” has too many points in an outline. The limit is 500',
  ],
  [{ size: [3001, 100] }, 'mat is too big. The limit is 3000 mm'],
  [{ pieces: [card('bow', { outline: BOW_TIE })] }, '“bow” crosses itself'],
  [{ pieces: [card('bow', { holes: [BOW_TIE] })] }, '“bow” crosses itself'],
  [
    {
      pieces: [
        card('flat', {
          outline: [
            [0, 0],
            [1, 1],
            [2, 2],
          ],
        }),
      ],
    },
    '“flat” needs either a radius or an outline',
  ],
  [{ pieces: [card('both', { radius: 3 })] }, '“both” needs either'],
  [{ pieces: [disc('jaw'), disc('JAW')] }, 'two of its pieces are called “JAW”'],
  [{ pieces: [disc('big jaw')] }, "“big jaw” can't be the name"],
  [{ pieces: [disc('')] }, "“” can't be the name"],
  [{ pieces: [disc('a')], joints: [{ type: 'glue', between: ['a', 'ghost'] }] }, '“ghost” that is not there'],
  [{ parts: [{ port: 'a', x: 0, y: 0, on: 'constructor' }] }, '“constructor” that is not there'],
  [{ pieces: [disc('a')], joints: [{ type: 'glue', between: ['a', 'a'] }] }, '“a” is joined to itself'],
  [
    { pieces: [disc('a'), card('b')], joints: [{ type: 'gear', between: ['a', 'b'] }] },
    '“b” has a gear or a belt',
  ],
  [
    {
      parts: [
        { port: 'a', x: 0, y: 0 },
        { port: 'a', cricket: 'ann', x: 9, y: 9 },
      ],
    },
    'port a twice',
  ],
  [
    {
      pieces: [
        disc('a', { decorations: [{ type: 'picture', id: 'toString', x: 0, y: 0, width: 1, height: 1 }] }),
      ],
    },
    '“a” is missing',
  ],
  [{ pictures: { a: 'data:image/svg+xml;base64,AAAA' } }, 'damaged, at invention.pictures.a'],
  [{ pictures: { a: 'https://example.org/a.png' } }, 'damaged, at invention.pictures.a'],
  [{ pieces: [disc('a', { colour: 'url(#a)' })] }, 'damaged, at invention.pieces.0.colour'],
  [{ pieces: [disc('a', { x: 1e300 })] }, 'damaged, at invention.pieces.0.x'],
  [{ pieces: [disc('a', { radius: 0 })] }, 'damaged, at invention.pieces.0.radius'],
  ['none', 'damaged, at invention'],
])('refusal %# names its cause', (invention, reason) => {
  expect(explainRefusal(readProject(fileOf(invention)), english)).toContain(reason);
});
