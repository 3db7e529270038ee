// One long, chaotic run of each view with every joint and part. Browsers run this too, so it needs nothing of Node.

import type { Room } from '../../src/cricket/room.ts';
import { circleOf } from '../../src/invention/geometry/polygon.ts';
import type { Invention, Material, Polygon } from '../../src/invention/invention.ts';
import { box, disc, Rig } from './inventions.ts';

const MATERIALS: Material[] = ['card', 'wood', 'rubber', 'glass', 'foil', 'clear'];
const STAR = circleOf(16, 10).map(([x, y], index) => (index % 2 ? [x, y] : [x / 2, y / 2])) as Polygon;

const SIDE: Invention = {
  view: 'side',
  pieces: [
    box('paddle', 210, 62, 110, 8, { rings: 3 }),
    disc('hub', 210, 62, 15, { layer: 2 }),
    disc('gear', 255, 62, 30, { layer: 2 }),
    disc('pulley', 350, 200, 20, { layer: 2 }),
    box('rod', 350, 170, 8, 90, { layer: 3 }),
    box('tail', 350, 110, 8, 50, { layer: 3 }),
    box('sled', 60, 200, 30, 20),
    disc('bob', 150, 160, 10),
    box('flap', 370, 60, 60, 6),
    { name: 'star', x: 240, y: 200, outline: STAR, holes: [circleOf(3, 5)] },
    ...MATERIALS.map((material, index) => disc(material, 160 + 21 * index, 250, 7 + index / 2, { material })),
  ],
  joints: [
    { type: 'glue', between: ['hub', 'paddle'] },
    { type: 'pin', between: ['gear', null], x: 255, y: 62 },
    { type: 'gear', between: ['hub', 'gear'] },
    { type: 'pin', between: ['pulley', null], x: 350, y: 200 },
    { type: 'belt', between: ['gear', 'pulley'] },
    { type: 'pin', between: ['rod', 'pulley'], x: 350, y: 212 },
    { type: 'pin', between: ['tail', 'rod'], x: 350, y: 130 },
    { type: 'slide', between: ['sled', null], angle: 70 },
    { type: 'spring', between: ['sled', null], x: 60, y: 200, x2: 80, y2: 280 },
    { type: 'string', between: ['bob', 'sled'], x: 150, y: 160, x2: 70, y2: 200 },
  ],
  parts: [
    { port: 'a', x: 210, y: 62, turns: 'paddle' },
    { port: 'b', x: 395, y: 60, turns: 'flap' },
    { port: 'c', x: 210, y: 20 },
    { port: 'd', x: 350, y: 90, on: 'tail' },
  ],
};

const TOP: Invention = {
  view: 'top',
  size: [600, 400],
  pieces: [
    box('car', 200, 200, 100, 80),
    ...MATERIALS.map((material, index) => box(material, 350, 50 + 60 * index, 40, 30, { material })),
  ],
  joints: [],
  parts: [
    { port: 'a', on: 'car', x: 200, y: 250, wheel: 60, angle: 0 },
    { port: 'b', on: 'car', x: 200, y: 150, wheel: 60, angle: 0 },
    { port: 'c', on: 'car', x: 240, y: 200, looks: 'down' },
    { port: 'd', on: 'car', x: 250, y: 200, angle: 10 },
  ],
  tape: [
    {
      points: [
        [100, 50],
        [300, 350],
        [500, 50],
      ],
      width: 20,
    },
  ],
};

export function sideRig(room?: Room): Rig {
  const start = room?.now ?? 0;
  const program =
    'motoron forever [setlightpower random 0 100 setservo brightness + 40 print brightness wait 2]';
  const rig = new Rig(SIDE, ['motor', 'servo', 'lightsensor', 'light'], program, room);
  for (let time = 1003; time < 30_000; time += 1500)
    rig.world.schedule(start + time, { type: 'move', piece: MATERIALS[time % 7] ?? 'star', x: 200, y: 250 });
  rig.world.schedule(start + 2001, { type: 'push', x: 30, y: 20 });
  rig.world.schedule(start + 2100, { type: 'drag', x: 130, y: 12 });
  return rig;
}

/** A number's text tells it from every other number, so equal lines mean equal bits. */
export function longTrace(): string[] {
  const program =
    'motoron forever [ifelse distance < 9 [thatwaya] [thiswaya] setpowerb brightness + 10 print distance wait 1]';
  return [sideRig(), new Rig(TOP, ['motor', 'motor', 'lightsensor', 'distance'], program)].flatMap((rig) => [
    ...Array.from({ length: 30 }, (_, second) => JSON.stringify(rig.at(second + 1).poses)),
    JSON.stringify([rig.printed, rig.events]),
  ]);
}
