// Working machines for a child to decorate. Each stands on the side view's mat, and its motor, if it has one, is in port a.
import { directionOf, distanceBetween } from '../geometry/space.ts';
import type { Invention, Joint, Piece, Spot, Stroke, Vertex } from '../invention.ts';
import { arc, COLOURS, dot, line, mirrored, roundedBox, smooth, stick, symmetric } from './shapes.ts';

export type MachineName = 'crank' | 'cam' | 'gears' | 'wings' | 'seesaw';

/** Spots round a wheel, so that it is plain to see that it turns. */
function spots(count: number, distance: number, width: number): Stroke[] {
  return arc([0, 0], distance, 180 / count, 360 - 180 / count, count - 1).map((spot) =>
    dot(COLOURS.white, width, spot),
  );
}

function pin(first: string, second: string | null, { x, y }: Spot): Joint {
  return { type: 'pin', between: [first, second], x, y };
}

function rod(name: string, from: Spot, to: Spot): Piece {
  const angle = Math.round(directionOf(from, to) * 10) / 10;
  const outline = stick(Math.round(distanceBetween(from, to)), 10);
  return { name, ...from, angle, outline, layer: 2, colour: COLOURS.wood };
}

function crank(): Invention {
  const shaft = { x: 140, y: 140 };
  const [onWheel, onSlider] = [
    { x: 140, y: 168 },
    { x: 260, y: 140 },
  ];
  return {
    view: 'side',
    pieces: [
      { name: 'wheel', ...shaft, radius: 40, colour: COLOURS.yellow, decorations: spots(4, 28, 9) },
      { name: 'slider', ...onSlider, outline: roundedBox(56, 38, 8), colour: COLOURS.blue },
      rod('rod', onWheel, onSlider),
    ],
    joints: [
      pin('rod', 'wheel', onWheel),
      pin('rod', 'slider', onSlider),
      { type: 'slide', between: ['slider', null], angle: 0 },
    ],
    parts: [{ port: 'a', ...shaft, turns: 'wheel' }],
  };
}

function cam(): Invention {
  const follower = symmetric([
    ...arc([30, 4], 4, -90, 90, 4),
    [5, 8],
    [5, 62],
    ...arc([24, 67], 5, -90, 90, 4),
  ]);
  return {
    view: 'side',
    pieces: [
      {
        name: 'cam',
        x: 210,
        y: 56,
        radius: 32,
        colour: COLOURS.orange,
        decorations: [dot(COLOURS.white, 10, [0, -18])],
      },
      { name: 'follower', x: 210, y: 88, outline: follower, colour: COLOURS.teal },
    ],
    joints: [{ type: 'slide', between: ['follower', null], angle: 90 }],
    parts: [{ port: 'a', x: 210, y: 72, turns: 'cam' }],
  };
}

function gears(): Invention {
  const [small, big] = [
    { x: 155, y: 150 },
    { x: 235, y: 150 },
  ];
  return {
    view: 'side',
    pieces: [
      { name: 'gear', ...small, radius: 26, colour: COLOURS.red, decorations: spots(3, 17, 6) },
      { name: 'biggear', ...big, radius: 54, colour: COLOURS.blue, decorations: spots(5, 32, 16) },
    ],
    joints: [pin('biggear', null, big), { type: 'gear', between: ['gear', 'biggear'] }],
    parts: [{ port: 'a', ...small, turns: 'gear' }],
  };
}

/** The right one, from its shoulder. */
const WING: readonly Vertex[] = [
  [-10, -8],
  [30, -26],
  [44, -14],
  [62, -26],
  [72, -10],
  [94, -16],
  [96, 0],
  [126, 8],
  [90, 26],
  [30, 22],
  [-10, 8],
];

function wings(): Invention {
  const shaft = { x: 210, y: 70 };
  const onWheel = { x: 210, y: 86 };
  const sides = (['left', 'right'] as const).map((side) => {
    const way = side === 'left' ? -1 : 1;
    const shoulder = { x: 210 + 14 * way, y: 170 };
    const elbow = { x: 210 + 44 * way, y: 187 };
    const wing: Piece = {
      name: `${side}wing`,
      ...shoulder,
      angle: 30 * way,
      outline: smooth(way < 0 ? mirrored(WING) : WING),
      layer: 3,
      colour: COLOURS.teal,
      decorations: [55, 75, 93].map((x, index) =>
        dot(COLOURS.white, 12 - 3 * index, [x * way, 4 + 2 * index]),
      ),
    };
    const joints = [
      pin(wing.name, 'bird', shoulder),
      pin(`${side}rod`, wing.name, elbow),
      pin(`${side}rod`, 'wheel', onWheel),
    ];
    return { pieces: [rod(`${side}rod`, onWheel, elbow), wing], joints };
  });
  const eyes = [-7, 7].flatMap((x) => [dot(COLOURS.white, 11, [x, 28]), dot(COLOURS.ink, 5, [x, 27])]);
  const bird: Piece = {
    name: 'bird',
    x: 210,
    y: 170,
    outline: smooth(
      symmetric([
        [8, -42],
        [28, -14],
        [22, 12],
        [22, 36],
        [8, 48],
      ]),
    ),
    fixed: true,
    layer: 3,
    colour: COLOURS.purple,
    decorations: [...eyes, line(COLOURS.yellow, 4, [-3, 19], [0, 14], [3, 19], [-3, 19])],
  };
  return {
    view: 'side',
    pieces: [
      { name: 'wheel', ...shaft, radius: 26, colour: COLOURS.yellow },
      ...sides.flatMap(({ pieces }) => pieces),
      bird,
    ],
    joints: sides.flatMap(({ joints }) => joints),
    parts: [{ port: 'a', ...shaft, turns: 'wheel' }],
  };
}

function seesaw(): Invention {
  const pivot = { x: 210, y: 50 };
  const stand = symmetric([[32, -50], ...arc([0, 0], 8, 25, 90, 3)]);
  // It hangs below its pin, so it comes back level, and its lips keep a marble on.
  const plank = symmetric([
    [116, -12],
    [120, -8],
    ...arc([116, 10], 4, 0, 180, 4),
    [112, -3],
    [14, -3],
    ...arc([0, 0], 9, 30, 90, 3),
  ]);
  return {
    view: 'side',
    pieces: [
      { name: 'stand', ...pivot, outline: stand, fixed: true, colour: COLOURS.blue },
      { name: 'plank', ...pivot, outline: plank, colour: COLOURS.red },
    ],
    joints: [pin('plank', 'stand', pivot)],
    parts: [],
  };
}

export const MACHINES: Readonly<Record<MachineName, Invention>> = {
  crank: crank(),
  cam: cam(),
  gears: gears(),
  wings: wings(),
  seesaw: seesaw(),
};
