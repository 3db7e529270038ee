import { describe, expect, test } from 'vitest';
import { distanceBetween } from '../../src/invention/geometry/space.ts';
import type { Joint, Material, Piece } from '../../src/invention/invention.ts';
import { box, disc, Rig, spread } from '../support/inventions.ts';
import { expectNear } from '../support/near.ts';

const pin = (first: string, second: string | null, x: number, y: number): Joint => ({
  type: 'pin',
  between: [first, second],
  x,
  y,
});
const shelf = box('shelf', 200, 100, 200, 10, { fixed: true });

describe('pieces', () => {
  test('land only on their own layer, and all on the ground', () => {
    const rig = new Rig({
      pieces: [shelf, disc('same', 150, 200, 10), disc('front', 250, 200, 10, { layer: 2 })],
    }).at(2);
    expectNear(rig.pose('same').y, 115, 0.3);
    expectNear(rig.pose('front').y, 10, 0.3);
    expect(rig.pose('shelf')).toEqual({ x: 200, y: 100, angle: 0 });
    expect([rig.world.touches('same', 'shelf'), rig.world.touches('front', 'shelf')]).toEqual([true, false]);
  });

  test('a marble stays in a cup, and in a hole', () => {
    const outline = [
      [-30, 30],
      [-30, -30],
      [30, -30],
      [30, 30],
      [25, 30],
      [25, -25],
      [-25, -25],
      [-25, 30],
    ] as const;
    const ring = disc('ring', 300, 150, 40, { fixed: true, holes: [box('', 0, 0, 40, 40).outline] });
    const rig = new Rig({
      pieces: [
        { name: 'cup', x: 100, y: 100, outline, fixed: true },
        ring,
        disc('a', 100, 200, 8),
        disc('b', 300, 155, 8),
      ],
    }).at(2);
    expectNear(rig.pose('a').y, 83, 0.3);
    expectNear(rig.pose('b').y, 138, 0.3);
  });

  test.each([
    ['card', 0, 2],
    ['glass', 10, 25],
    ['rubber', 100, 120],
  ] as [Material, number, number][])(
    '%s that falls 200 mm bounces %i to %i, and comes to rest',
    (material, least, most) => {
      const rig = new Rig({ pieces: [disc('ball', 200, 210, 10, { material })] });
      const height = Math.max(...rig.watch(0.21, 0.6, () => rig.pose('ball').y - 10));
      expectNear(height, (least + most) / 2, (most - least) / 2);
      expect(rig.at(4).world.isResting).toBe(true);
    },
  );

  test.each([
    [24, false],
    [29, true],
  ])('friction 0.5: card on a slope of %i° slides: %s', (angle, slides) => {
    const [x, y] = [Math.sin((angle * Math.PI) / 180) * -10, Math.cos((angle * Math.PI) / 180) * 10];
    const rig = new Rig({ pieces: [{ ...shelf, angle }, box('card', 200 + x, 100 + y, 30, 10, { angle })] });
    expect(rig.at(0.5).pose('card').x < 180).toBe(slides);
  });

  test('a marble rolls down a ramp, topples a row of dominoes, and all come to rest', () => {
    const dominoes = Array.from({ length: 8 }, (_, index) => box(`d${index}`, 170 + 28 * index, 25, 6, 50));
    const ramp = box('ramp', 80, 62, 150, 3, { fixed: true, angle: -22 });
    const rig = new Rig({ pieces: [ramp, disc('marble', 25, 96, 8, { material: 'glass' }), ...dominoes] });
    for (const { name } of dominoes) expectNear(rig.at(0.3).pose(name).angle, 0, 0.5);
    for (const { name } of dominoes) expect(rig.at(3).pose(name).angle).toBeLessThan(-45);
    expect(rig.at(20).world.isResting).toBe(true);
  });

  test.each([
    ['fixed', { fixed: true }, []],
    ['pinned', {}, [pin('card', null, 170, 100), pin('card', null, 230, 100)]],
  ] as [string, Partial<Piece>, Joint[]][])(
    'a marble at 6 m/s does not pass through a thin %s card',
    (_, more, joints) => {
      for (let height = 2400; height < 2430; height += 3) {
        const marble = disc('marble', 200, height, 3, { material: 'glass' });
        const rig = new Rig({
          size: [420, 2500],
          pieces: [box('card', 200, 100, 200, 1, more), marble],
          joints,
        });
        expect(Math.min(...rig.watch(0.6, 1, () => rig.pose('marble').y))).toBeGreaterThan(99);
      }
    },
  );
});

describe('pieces that are drawn overlapping', () => {
  test('are eased apart, and back onto the mat', () => {
    const rig = new Rig({ pieces: [shelf, disc('sunk', 200, 108, 10), box('off', -15, -5, 20, 20)] });
    expect(Math.max(...rig.watch(0, 1, () => rig.pose('sunk').y))).toBeLessThan(116);
    expectNear(rig.pose('sunk').y, 115, 0.3);
    expectNear(distanceBetween(rig.pose('off'), { x: 10, y: 10 }), 0, 2);
  });

  test('pass through each other if they are of one machine', () => {
    const rig = new Rig(
      {
        pieces: [
          box('arm', 200, 150, 100, 10),
          box('link', 200, 150, 10, 10, { fixed: true }),
          box('cover', 240, 150, 30, 30),
        ],
        joints: [{ type: 'glue', between: ['cover', 'link'] }],
        parts: [{ port: 'a', x: 200, y: 150, on: 'link', turns: 'arm' }],
      },
      ['motor'],
      'motoron',
    );
    expectNear(rig.turn('arm', 1, 2), -720, 1);
  });

  test('turn freely if one is pinned to the mat through the other, or dips into the ground', () => {
    const rig = new Rig(
      {
        pieces: [shelf, box('arm', 200, 100, 60, 10), disc('wheel', 350, 20, 40)],
        parts: [
          { port: 'a', x: 200, y: 100, turns: 'arm' },
          { port: 'b', x: 350, y: 20, turns: 'wheel' },
        ],
      },
      ['motor', 'motor'],
      'motoron',
    );
    expectNear(rig.turn('arm', 1, 2), -720, 1);
    expectNear(rig.turn('wheel', 2, 3), -720, 1);
  });
});

describe('joints', () => {
  test('glued pieces fall as one, each in its own layer', () => {
    const rig = new Rig({
      pieces: [shelf, box('foot', 200, 200, 60, 10), box('flag', 200, 180, 10, 60, { layer: 2 })],
      joints: [{ type: 'glue', between: ['flag', 'foot'] }],
    }).at(1);
    expectNear(rig.pose('foot').y, 110, 0.3);
    expectNear(rig.pose('flag').y, 90, 0.3);
  });

  test.each([
    pin('bob', null, 200, 250),
    { type: 'string', between: ['bob', null], x: 217.4, y: 151.5, x2: 200, y2: 250 },
  ] as Joint[])('a pendulum on a $type swings in about 2π√(l/g), and stops in the end', (joint) => {
    const rig = new Rig({ pieces: [disc('bob', 217.4, 151.5, 5)], joints: [joint] });
    const swing = rig.watch(0.4, 0.9, () => rig.pose('bob').x);
    expectNear(0.4 + swing.indexOf(Math.max(...swing)) / 100, 0.634, 0.025);
    expect(Math.max(...swing)).toBeGreaterThan(216);
    expect(rig.at(200).world.isResting).toBe(true);
  });

  test('a string only pulls', () => {
    const string: Joint = { type: 'string', between: ['bob', null], x: 200, y: 250, x2: 200, y2: 180 };
    const rig = new Rig({ pieces: [disc('bob', 200, 250, 5)], joints: [string] });
    expectNear(rig.at(0.1).pose('bob').y, 200, 4);
    expectNear(rig.at(1).pose('bob').y, 110, 0.3);
  });

  test.each([5, 40])('a spring bounces a disc of %i mm, and settles 40 mm longer', (radius) => {
    const spring: Joint = { type: 'spring', between: ['bob', null], x: 200, y: 200, x2: 200, y2: 280 };
    const rig = new Rig({ pieces: [disc('bob', 200, 200, radius)], joints: [spring] });
    expect(spread(rig.watch(0.4, 0.8, () => rig.pose('bob').y))).toBeGreaterThan(35);
    expectNear(rig.at(15).pose('bob').y, 160, 1);
    expect(rig.world.isResting).toBe(true);
  });

  test('a slide keeps to its line, and does not turn', () => {
    const rig = new Rig({
      pieces: [box('sled', 200, 110, 20, 20)],
      joints: [{ type: 'slide', between: ['sled', null], angle: 45 }],
    });
    const { x, y, angle } = rig.at(1).pose('sled');
    for (const [value, wanted] of [
      [x, 100],
      [y, 10],
      [angle, 0],
    ])
      expectNear(value, wanted, 0.3);
  });

  const wheels = (type: 'gear' | 'belt', small: number, big: number) =>
    new Rig(
      {
        pieces: [
          disc('small', 60, 150, small),
          disc('big', type === 'gear' ? 60 + small + big : 280, 150, big),
        ],
        joints: [
          pin('big', null, type === 'gear' ? 60 + small + big : 280, 150),
          { type, between: ['small', 'big'] },
        ],
        parts: [{ port: 'a', x: 60, y: 150, turns: 'small' }],
      },
      ['motor'],
      'motoron',
    );

  test('a belt’s wheels turn the same way', () => {
    expectNear(wheels('belt', 20, 40).turn('big', 1, 2), -360, 1);
  });

  test('a tiny gear drives a huge one without slipping', () => {
    const [small, big] = wheels('gear', 5, 140).at(2).poses;
    expect(small.angle).toBeLessThan(-1300);
    expectNear(big.angle * -28, small.angle, 1);
  });

  test('a train of 25 belted wheels keeps in step, and comes to rest', () => {
    const pieces = Array.from({ length: 25 }, (_, index) =>
      disc(`w${index}`, 50 + 50 * index, 100, 20, { material: index % 2 ? 'wood' : 'card' }),
    );
    const joints = pieces
      .slice(1)
      .flatMap(({ name, x, y }, index): Joint[] => [
        pin(name, null, x, y),
        { type: 'belt', between: [name, `w${index}`] },
      ]);
    const parts = [{ port: 'a', x: 50, y: 100, turns: 'w0' }] as const;
    const rig = new Rig({ size: [1400, 200], pieces, joints, parts }, ['motor'], 'motoronfor 20');
    expectNear(rig.turn('w24', 1, 2), -720, 10);
    expect(rig.at(5).world.isResting).toBe(true);
  });

  test('gears let a braked motor hold a load that it could not hold alone', () => {
    const rig = new Rig(
      {
        size: [800, 800],
        pieces: [
          disc('small', 160, 400, 10),
          disc('big', 230, 400, 60),
          disc('load', 330, 400, 50, { material: 'glass' }),
        ],
        joints: [
          pin('big', null, 230, 400),
          { type: 'glue', between: ['load', 'big'] },
          { type: 'gear', between: ['small', 'big'] },
        ],
        parts: [{ port: 'a', x: 160, y: 400, turns: 'small' }],
      },
      ['motor'],
      'motoron brake',
    );
    expectNear(rig.at(5).pose('big').angle, 0, 6);
    expect(rig.world.isResting).toBe(true);
  });

  test('a gear rolls round a fixed one', () => {
    const rig = new Rig(
      {
        pieces: [
          disc('sun', 200, 150, 40, { fixed: true }),
          box('arm', 230, 150, 80, 8, { layer: 2 }),
          disc('planet', 260, 150, 20),
        ],
        joints: [pin('planet', 'arm', 260, 150), { type: 'gear', between: ['planet', 'sun'] }],
        parts: [{ port: 'a', x: 200, y: 150, turns: 'arm' }],
      },
      ['motor'],
      'setpower 50 motoron',
    );
    expectNear(rig.turn('planet', 1, 2), -3 * 360, 3);
  });

  test.each([
    ['one wheel', []],
    ['both wheels, by a belt', [{ type: 'belt', between: ['back', 'front'] }]],
  ] as [string, Joint[]][])(
    'a cart whose motor drives %s rolls at its speed, and climbs a ramp',
    (_, belts) => {
      const ramp: Piece = {
        name: 'ramp',
        x: 400,
        y: 0,
        outline: [
          [0, 0],
          [600, 0],
          [600, 160],
        ],
        fixed: true,
      };
      const rig = new Rig(
        {
          size: [1000, 400],
          pieces: [ramp, box('body', 80, 30, 100, 20), disc('back', 45, 20, 20), disc('front', 115, 20, 20)],
          joints: [pin('front', 'body', 115, 20), ...belts],
          parts: [{ port: 'a', x: 45, y: 20, on: 'body', turns: 'back' }],
        },
        ['motor'],
        'motoron',
      );
      const from = rig.at(0.5).pose('body').x;
      expectNear(rig.at(1).pose('body').x - from, 40 * Math.PI, 2);
      expect(rig.at(3).pose('body').y).toBeGreaterThan(120);
      expectNear(rig.pose('body').angle, 15, 1);
    },
  );
});
