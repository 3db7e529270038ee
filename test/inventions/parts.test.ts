import { describe, expect, test } from 'vitest';
import { isInPolygon } from '../../src/invention/geometry/polygon.ts';
import type { Invention, Piece, PlacedPart } from '../../src/invention/invention.ts';
import { box, disc, Rig } from '../support/inventions.ts';
import { expectNear } from '../support/near.ts';

const FIXED = { fixed: true } as const;
const shaft: PlacedPart = { port: 'a', x: 200, y: 150, turns: 'arm' };
const arm = box('arm', 235, 150, 90, 10);
const stop = box('stop', 190, 90, 10, 40, FIXED);

/** A level arm with a weight that pulls on the shaft with this many mN·m. */
function loaded(torque: number): Partial<Invention> {
  const lever = torque < 1 ? 10 : 100;
  const radius = Math.sqrt(torque / (9.81e-3 * lever) / (0.01 * Math.PI));
  return {
    size: [800, 800],
    pieces: [disc('arm', 400 + lever, 400, radius, { material: 'glass' })],
    parts: [{ ...shaft, x: 400, y: 400 }],
  };
}

describe('a motor', () => {
  test('turns at any power, either way, and its drawing on the table agrees', () => {
    const rig = new Rig({ pieces: [arm], parts: [shaft] }, ['motor'], 'thatway setpower 1 motoron');
    expectNear(rig.turn('arm', 1, 6), 36, 0.5);
    const [motor] = rig.cricket.sockets.find('motor');
    expectNear(motor.shaft.at(rig.room.now).angle, -rig.pose('arm').angle, 0.001);
    expect(rig.all('stall')).toEqual([]);
  });

  test.each([
    ['', 9, true],
    ['', 11, false],
    ['motoron brake', 38, true],
    ['motoron brake', 43, false],
    ['motoron coast', 0.08, true],
    ['motoron coast', 0.3, false],
  ])('after "%s", holds %d mN·m: %s', (program, torque, holds) => {
    expect(new Rig(loaded(torque), ['motor'], program).at(1).pose('arm').angle > -3).toBe(holds);
  });

  test.each([
    [35, true],
    [45, false],
  ])('lifts %i mN·m: %s', (torque, lifts) => {
    expect(new Rig(loaded(torque), ['motor'], 'thatway motoron').at(1).pose('arm').angle > 0).toBe(lifts);
  });

  test('stalls once, says on what, costs nothing meanwhile, and is freed by turning back', () => {
    const rig = new Rig({ pieces: [arm, stop], parts: [shaft] }, ['motor'], 'motoron').at(4);
    expectNear(rig.pose('arm').angle, -90, 1);
    expect(rig.all('stall')).toMatchObject([
      { port: 'a', kind: 'motor', on: 'stop', x: expect.closeTo(195, 0) },
    ]);
    expect(rig.world.partAt(0).stall).toMatchObject({ on: 'stop' });
    expect(rig.room.nextTime).toBe(Infinity);
    expect(rig.send('reverse').at(4.2).pose('arm').angle).toBeGreaterThan(0);
    expect(rig.world.partAt(0).stall).toBeUndefined();
  });

  test('goes on when what stalled it is taken away', () => {
    const rig = new Rig({ pieces: [arm, stop], parts: [shaft] }, ['motor'], 'motoron').at(4);
    rig.world.feel({ type: 'move', piece: 'stop', x: 20, y: 30 });
    expectNear(rig.turn('arm', 5, 6), -720, 1);
  });

  test.each([
    ['the ground', { pieces: [{ ...arm, y: 50 }], parts: [{ ...shaft, y: 50 }] }, null],
    ['a second pin', { joints: [{ type: 'pin', between: ['arm', null], x: 270, y: 150 }] }, undefined],
    ['a fixed piece on its shaft', { pieces: [{ ...arm, fixed: true }] }, undefined],
  ] as [string, Partial<Invention>, unknown][])('stalls on %s', (_, more, on) => {
    const rig = new Rig({ pieces: [arm], parts: [shaft], ...more }, ['motor'], 'motoron').at(3);
    expect(rig.all('stall').map((stall) => stall.on)).toEqual([on]);
    expect(rig.world.isResting).toBe(true);
  });

  test('weighs 30 g when it is carried', () => {
    const tilt = (grams: number) =>
      new Rig(
        {
          pieces: [
            box('beam', 200, 150, 220, 6),
            disc('weight', 300, 150, Math.sqrt(grams / (0.01 * Math.PI)), { material: 'glass' }),
          ],
          joints: [
            { type: 'pin', between: ['beam', null], x: 200, y: 150 },
            { type: 'glue', between: ['weight', 'beam'] },
          ],
          parts: [{ port: 'a', x: 100, y: 150, on: 'beam' }],
        },
        ['motor'],
      ).turn('beam', 0, 0.5);
    expect([Math.sign(tilt(29)), Math.sign(tilt(31))]).toEqual([1, -1]);
  });
});

describe('a servo', () => {
  test('goes at 600° a second, stops where it is told, and goes back to 90 when it is switched off', () => {
    const rig = new Rig({ pieces: [arm], parts: [shaft] }, ['servo'], 'setservo 180');
    expectNear(rig.at(0.1).pose('arm').angle, 60, 2);
    expectNear(rig.at(0.2).pose('arm').angle, 90, 0.2);
    expect(rig.at(1).world.isResting).toBe(true);
    rig.cricket.feel({ type: 'power', isOn: false });
    expectNear(rig.at(2).pose('arm').angle, 0, 0.2);
  });

  test('lifts 130 mN·m and settles, but not 160', () => {
    const rig = new Rig(loaded(130), ['servo'], 'setservo 120').at(3);
    expectNear(rig.pose('arm').angle, 30, 1);
    expect(rig.world.isResting).toBe(true);
    expect(new Rig(loaded(160), ['servo'], 'setservo 120').at(1).pose('arm').angle).toBeLessThan(0);
  });

  test('stalls on what is in its way', () => {
    const rig = new Rig({ pieces: [arm, { ...stop, x: 240 }], parts: [shaft] }, ['servo'], 'setservo 0').at(
      2,
    );
    expect(rig.all('stall')).toMatchObject([{ kind: 'servo', on: 'stop' }]);
    expectNear(rig.cricket.sockets.find('servo')[0].armAt(2000), 90 + rig.pose('arm').angle, 0.001);
  });
});

describe('a touch sensor', () => {
  test('is pressed by an arm of any layer for as long as it is there, and is solid', () => {
    const parts: PlacedPart[] = [shaft, { port: 'b', x: 187, y: 90 }];
    const rig = new Rig(
      { pieces: [{ ...arm, layer: 3 }], parts },
      ['motor', 'touch'],
      'motoron waituntil [touch?] brake',
    );
    expect(rig.reading(1)).toBe(0);
    expect(new Set(rig.watch(0.2, 2, () => rig.reading(1)))).toEqual(new Set([1]));
    expectNear(rig.pose('arm').angle, -90, 1);
    expect(rig.send('reverse motoronfor 1').at(3).reading(1)).toBe(0);
  });

  test('is pressed by the ground, and not by its carrier or what is glued to that', () => {
    const rig = new Rig(
      {
        pieces: [box('body', 200, 100, 20, 20), box('hat', 200, 100, 30, 16)],
        joints: [{ type: 'glue', between: ['hat', 'body'] }],
        parts: [{ port: 'a', x: 200, y: 90, on: 'body' }],
      },
      ['touch'],
    );
    expect([rig.at(0.05).reading(), rig.at(0.2).reading()]).toEqual([0, 1]);
  });

  test('feels every bounce of a rubber ball', () => {
    const rig = new Rig(
      { pieces: [disc('ball', 100, 238, 10, { material: 'rubber' })], parts: [{ port: 'a', x: 100, y: 20 }] },
      ['touch'],
    );
    expect(
      rig
        .at(0.8)
        .all('sensed')
        .map(({ reading }) => reading),
    ).toEqual([1, 0, 1, 0, 1, 0]);
  });
});

describe('a light sensor', () => {
  const dot: PlacedPart = { port: 'a', x: 200, y: 100 };
  const lamp: PlacedPart = { port: 'b', x: 100, y: 100 };
  const wall = box('wall', 150, 100, 4, 40, FIXED);
  const read = (pieces: Piece[], parts = [dot, lamp], program = 'setlightpower 100') =>
    new Rig({ pieces, parts }, ['lightsensor', 'light'], program).at(0).reading();

  test.each([
    ['daylight and a lamp at 100 mm', [], 75],
    ['a piece between them', [wall], 50],
    ['a clear piece between them', [{ ...wall, material: 'clear' }], 75],
    ['a roof', [box('roof', 200, 200, 100, 4, FIXED)], 25],
    ['a roof over three rays of five', [box('roof', 200, 200, 50, 4, FIXED)], 45],
    ['half of the dot covered', [box('cover', 220.01, 100, 40, 12, FIXED)], 28],
    ['all of the dot covered', [disc('cover', 200, 100, 6, FIXED)], 0],
    ['a lantern round the lamp', [disc('lantern', 100, 100, 30, FIXED)], 75],
    [
      'a frame round the dot',
      [box('frame', 200, 100, 40, 40, { ...FIXED, holes: [box('', 0, 0, 20, 20).outline] })],
      75,
    ],
  ] as [string, Piece[], number][])('with %s', (_, pieces, reading) => {
    expect(read(pieces)).toBe(reading);
  });

  test('gets no more than a lamp’s power from it, and reads at most 100', () => {
    expect(read([], [dot, { ...lamp, x: 200 }], 'setlightpower 30')).toBe(80);
    expect(read([], [dot, { ...lamp, x: 190 }])).toBe(100);
  });

  test('is covered from its carrier’s layer forward, but not by its carrier', () => {
    const under = (layer: 1 | 2 | 3) =>
      read(
        [disc('body', 200, 100, 30, { ...FIXED, layer: 2 }), disc('leaf', 200, 100, 9, { ...FIXED, layer })],
        [{ ...dot, on: 'body' }],
      );
    expect([under(1), under(2), under(3)]).toEqual([50, 0, 0]);
  });

  test('follows the daylight and the palm, unless it is overridden', () => {
    const rig = new Rig({ parts: [dot] }, ['lightsensor'], 'repeat 6 [wait 10 print brightness]');
    const { world, room, cricket } = rig;
    world.schedule(1000, { type: 'daylight', level: 20 });
    room.schedule(2000, cricket, { type: 'sensor', sensor: 'lightsensor', reading: 5 });
    world.schedule(3000, { type: 'daylight', level: 90 });
    world.schedule(4000, { type: 'auto', sensor: 'lightsensor' });
    world.schedule(5000, { type: 'cover', x: 200, y: 110 });
    world.schedule(6000, { type: 'letgo' });
    expect(rig.at(6).printed).toEqual([20, 5, 5, 90, 0, 90]);
  });

  test('a lamp’s glow has a shadow', () => {
    const rig = new Rig({ pieces: [wall], parts: [dot, lamp] }, ['lightsensor', 'light']);
    expect(rig.world.partAt(1).glow).toBeUndefined();
    const { area, color } = rig.send('setlightcolor 40').at(0).world.partAt(1).glow;
    expect(color).toBe(40);
    expect([130, 140, 144].map((y) => isInPolygon(area, [200, y]))).toEqual([false, false, true]);
  });
});

test('a distance sensor measures to a piece or a wall, and turns with its carrier', () => {
  const rig = new Rig(
    {
      pieces: [arm, box('post', 350, 150, 12, 40, { ...FIXED, layer: 2, material: 'clear' })],
      parts: [shaft, { port: 'b', x: 200, y: 150, on: 'arm', angle: 0 }],
    },
    ['servo', 'distance'],
    'print distance setservo 0 wait 5 print distance setservo 180 wait 5 print distance',
  );
  expect(rig.world.partAt(1).rayEnd).toEqual({ x: expect.closeTo(344), y: 150 });
  expect(rig.at(1).printed).toEqual([14, 15, 100]);
});

test.each([
  ['foil', 0],
  ['card', 100],
] as const)('%s that falls across two strips of foil gives a resistance of %i', (material, reading) => {
  const strips = [100, 200].map((x) => box(`strip${x}`, x, 50, 60, 4, { ...FIXED, material: 'foil' }));
  const rig = new Rig(
    {
      pieces: [...strips, box('bridge', 150, 100, 80, 4, { material })],
      parts: [{ port: 'a', x: 80, y: 50, x2: 220, y2: 50 }],
    },
    ['resistance'],
  );
  expect([rig.reading(), rig.at(1).reading()]).toEqual([100, reading]);
});

test('tilt follows its carrier, to the right when that turns clockwise', () => {
  const parts: PlacedPart[] = [shaft, { port: 'b', x: 230, y: 150, on: 'arm' }];
  const program = 'print tilt setservo 60 wait 5 print tilt setservo 180 wait 5 print tilt';
  expect(new Rig({ pieces: [arm], parts }, ['servo', 'tiltsensor'], program).at(1).printed).toEqual([
    0, 30, -90,
  ]);
});

test('a piece rings when it is hit, louder for a harder hit, and not while something lies on it', () => {
  const rings = (height: number) =>
    new Rig({
      pieces: [box('bell', 200, 50, 80, 10, { ...FIXED, rings: 7 }), disc('ball', 200, 65 + height, 10)],
    })
      .at(2)
      .all('ring');
  expect(rings(200)).toMatchObject([{ piece: 'bell', sound: 7, volume: 100 }]);
  expectNear(rings(10)[0].volume, 60, 5);
  expect(rings(0)).toEqual([]);
});

describe('a part whose device is not there', () => {
  const invention = { pieces: [arm], parts: [shaft] };

  test.each([null, 'light', 'touch'] as const)(
    'holds what is on its shaft, with %s in its port',
    (device) => {
      expectNear(new Rig(invention, [device]).at(1).pose('arm').y, 150, 0.5);
    },
  );

  test('does nothing for a Cricket that is gone, or after it is unplugged', () => {
    const lost = new Rig({ ...invention, parts: [{ ...shaft, cricket: 'Nobody' }] }, ['motor'], 'motoron');
    expectNear(lost.turn('arm', 0, 1), 0, 0.5);
    const rig = new Rig(invention, ['motor'], 'motoron').at(1);
    rig.cricket.sockets.plug('a', 'lightsensor');
    expectNear(rig.turn('arm', 2, 3), 0, 0.01);
    expect(rig.world.partAt(0).kind).toBeUndefined();
  });
});
