import type { Invention, Piece } from '../src/invention/invention.ts';
import { arc, COLOURS, dot, line, smooth, symmetric } from '../src/invention/machines/shapes.ts';
import type { Translate } from '../src/messages/translate.ts';
import { at, mat, plank } from './mats.ts';

const SHAFT = { x: 90, y: 115 };
const TAIL = [
  { x: 285, y: 25 },
  { x: 240, y: 170 },
] as const;
const HINGE = { x: 281, y: 38 };
const ROD = [
  { x: 75, y: 144 },
  { x: 270, y: 120 },
] as const;
const [ON_WHEEL, ON_TAIL] = [
  { x: 90, y: 142 },
  { x: 255, y: 122 },
];

const CAT: Omit<Piece, 'name'> = {
  x: 335,
  y: 0,
  // biome-ignore format: a point to a line would hide the shape
  outline: smooth(symmetric([[0, 0], [60, 0], [70, 0], [72, 50], [36, 84], [20, 104], [38, 116], [38, 146], [38, 182], [14, 156], [0, 156]])),
  fixed: true,
  colour: COLOURS.orange,
  decorations: [
    dot(COLOURS.white, 46, [0, 46]),
    ...[-14, 14].map((x) => dot(COLOURS.ink, 7, [x, 138])),
    dot(COLOURS.red, 6, [0, 128]),
    ...[-6, 6].map((x) => line(COLOURS.ink, 1.6, ...arc([x, 125], 6, 180, 360))),
  ],
};

export function crank(t: Translate): string {
  const [cat, wheel, tail, rod] = [
    t('course.crank.names.cat'),
    t('course.crank.names.wheel'),
    t('course.crank.names.tail'),
    t('course.crank.names.rod'),
  ];
  const pin = (first: string, second: string, spot: typeof HINGE): Partial<Invention> => ({
    joints: [{ type: 'pin', between: [first, second], ...spot }],
  });
  const start: Partial<Invention> = {
    pieces: [
      { name: cat, ...CAT },
      {
        name: wheel,
        ...SHAFT,
        radius: 42,
        colour: COLOURS.blue,
        decorations: [dot(COLOURS.white, 14, [0, 27])],
      },
    ],
    parts: [{ port: 'a', ...SHAFT, turns: wheel }],
  };
  const stuck = [start, { pieces: [plank(tail, ...TAIL)] }];
  const hinged = [...stuck, pin(tail, cat, HINGE)];
  const laid = [...hinged, { pieces: [plank(rod, ...ROD)] }];
  const cranked = [...laid, pin(rod, wheel, ON_WHEEL)];
  const linked = [...cranked, pin(rod, tail, ON_TAIL)];
  return `katydid lesson 2
title: ${t('course.crank.title')}
about: ${t('course.crank.about')}
ports: motor
program:
  setpower 40
  motoron
invention: ${mat(start)}

step: ${t('course.crank.tail')}
point: shape stick ${at(...TAIL)}
picture: ${mat(...stuck)}

step: ${t('course.crank.hinge')}
point: build pin ${at(HINGE)}, button try it
picture: ${mat(...hinged)}

step: ${t('course.crank.rod')}
point: shape stick ${at(...ROD)}
picture: ${mat(...laid)}

step: ${t('course.crank.crank')}
point: build pin ${at(ON_WHEEL)}, button try it
picture: ${mat(...cranked)}

challenge: ${t('course.crank.challenge')}
point: build pin
picture: ${mat(...cranked)}
test: watch 18 a piece rocks
built: ${mat(...linked)}
answer:
  setpower 40
  motoron

step: ${t('course.crank.own')}
point: build machines
picture: ${mat(...linked)}
`;
}
