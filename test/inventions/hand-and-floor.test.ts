import { describe, expect, test } from 'vitest';
import { boundsOfPiece } from '../../src/invention/geometry/piece.ts';
import { distanceBetween } from '../../src/invention/geometry/space.ts';
import type { Invention, Piece } from '../../src/invention/invention.ts';
import { box, disc, Rig } from '../support/inventions.ts';
import { expectNear } from '../support/near.ts';

describe('the hand', () => {
  test('moves a resting piece, with what is pinned to it, and lets go', () => {
    const rig = new Rig({
      pieces: [box('body', 50, 10, 40, 20), disc('wheel', 70, 10, 10)],
      joints: [{ type: 'pin', between: ['wheel', 'body'], x: 70, y: 10 }],
    });
    rig.world.schedule(2000, { type: 'move', piece: 'body', x: 120, y: 200 });
    expectNear(distanceBetween(rig.at(2).pose('body'), { x: 120, y: 200 }), 0, 0.001);
    expectNear(rig.pose('wheel').x, 140, 0.1);
    expectNear(rig.at(3).pose('body').y, 10, 0.3);
  });

  test('pulls a piece that is joined to the mat as far as it goes, and lets go', () => {
    const rig = new Rig({
      pieces: [disc('bob', 200, 100, 10)],
      joints: [{ type: 'pin', between: ['bob', null], x: 200, y: 200 }],
    });
    rig.world.schedule(1000, { type: 'move', piece: 'bob', x: 330, y: 200 });
    expectNear(distanceBetween(rig.at(1.39).pose('bob'), { x: 300, y: 200 }), 0, 3);
    expect(rig.at(1.8).pose('bob').x).toBeLessThan(150);
  });

  test('carries a piece, costs nothing while it holds still, and drops it', () => {
    const rig = new Rig({ pieces: [box('card', 50, 10, 60, 20)] });
    rig.world.feel({ type: 'grab', piece: 'card', x: 70, y: 10 });
    rig.world.feel({ type: 'drag', x: 320, y: 200 });
    expectNear(distanceBetween(rig.at(2).pose('card'), { x: 300, y: 200 }), 0, 1);
    expect(rig.world.hand).toMatchObject({ type: 'grab', piece: 'card', x: expect.closeTo(320, 0) });
    expect(rig.world.isResting).toBe(true);
    rig.world.feel({ type: 'letgo' });
    expectNear(rig.at(3).pose('card').y, 10, 0.3);
  });

  test('cannot drag a piece through a fixed one, or off the mat', () => {
    const rig = new Rig({
      pieces: [disc('ball', 50, 10, 5), box('fence', 100, 150, 2, 300, { fixed: true })],
    });
    rig.world.feel({ type: 'grab', piece: 'ball', x: 50, y: 10 });
    rig.world.feel({ type: 'drag', x: 400, y: -100 });
    expectNear(distanceBetween(rig.at(2).pose('ball'), { x: 94, y: 5 }), 0, 1);
  });

  test('stalls a motor that it holds', () => {
    const rig = new Rig(
      { pieces: [box('arm', 235, 150, 90, 10)], parts: [{ port: 'a', x: 200, y: 150, turns: 'arm' }] },
      ['motor'],
      'motoron',
    );
    rig.world.feel({ type: 'grab', piece: 'arm', x: 270, y: 150 });
    expect(rig.at(3).all('stall')).toHaveLength(1);
    rig.world.feel({ type: 'letgo' });
    expectNear(rig.turn('arm', 4, 5), -720, 1);
  });

  test('pushes over a domino of any layer, and presses a button', () => {
    const rig = new Rig(
      { pieces: [box('domino', 100, 25, 6, 50, { layer: 3 })], parts: [{ port: 'a', x: 300, y: 100 }] },
      ['touch'],
    );
    rig.world.schedule(1000, { type: 'push', x: 70, y: 42 });
    for (let step = 1; step <= 20; step++)
      rig.world.schedule(1000 + 16 * step, { type: 'drag', x: 70 + 2 * step, y: 42 });
    expectNear(rig.at(3).pose('domino').angle, -90, 1);
    rig.world.feel({ type: 'push', x: 300, y: 100 });
    expect(new Set(rig.watch(3.01, 5, () => rig.reading()))).toEqual(new Set([1]));
    expect(rig.world.isResting).toBe(true);
    rig.world.feel({ type: 'letgo' });
    expect(rig.reading()).toBe(0);
  });
});

describe('from above', () => {
  const robot = (program: string, pieces: Piece[] = [], more: Partial<Invention> = {}) =>
    new Rig(
      {
        view: 'top',
        pieces: [box('car', 200, 400, 100, 80), ...pieces],
        parts: [
          { port: 'a', on: 'car', x: 200, y: 450, wheel: 60, angle: 0 },
          { port: 'b', on: 'car', x: 200, y: 350, wheel: 60, angle: 0 },
          { port: 'c', on: 'car', x: 240, y: 400, looks: 'down' },
          { port: 'd', on: 'car', x: 252, y: 400 },
        ],
        ...more,
      },
      ['motor', 'motor', 'lightsensor', 'touch'],
      program,
    );

  test('two wheels drive straight at their motors’ speed', () => {
    const rig = robot('motoron');
    const from = rig.at(0.5).pose('car');
    const to = rig.at(1.5).pose('car');
    expectNear(to.x - from.x, 120 * Math.PI, 0.5);
    expectNear(to.y, 400, 0.5);
    expectNear(to.angle, 0, 0.05);
  });

  test('opposite wheels spin on the spot, and one wheel swings round the other', () => {
    const spinning = robot('thatwaya motoron');
    expectNear(spinning.turn('car', 1, 2), 432, 1);
    expectNear(distanceBetween(spinning.pose('car'), { x: 200, y: 400 }), 0, 1);
    const swinging = robot('motoronb');
    expectNear(swinging.turn('car', 1, 2), 216, 1);
    expectNear(distanceBetween(swinging.pose('car'), { x: 200, y: 450 }), 50, 5);
  });

  test('a robot rolls on furthest after coast, and least after brake', () => {
    const [brake, off, coast] = ['brake', 'motoroff', 'coast'].map(
      (stop) => robot(`motoron wait 5 ${stop}`).at(5).pose('car').x,
    );
    expect(off).toBeGreaterThan(brake + 3);
    expect(coast).toBeGreaterThan(off + 50);
  });

  test('a box that has been pushed slides to a stop', () => {
    const rig = robot('motoron wait 10 brake', [box('crate', 350, 400, 60, 60)]).at(3);
    expectNear(rig.pose('crate').x - rig.pose('car').x, 90 + 25, 12);
    expect(rig.world.isResting).toBe(true);
  });

  test('a robot’s bumper feels the wall, and its motors stall there', () => {
    const rig = robot('motoron').at(6);
    expectNear(rig.pose('car').x, 1140, 1);
    expect(rig.reading(3)).toBe(1);
    expect(rig.all('stall').map(({ on }) => on)).toEqual([null, null]);
  });

  test('tape reads 10, the floor 80, and its edge half way', () => {
    const under = (y: number) =>
      robot('', [], {
        tape: [
          {
            points: [
              [0, y],
              [600, y],
            ],
            width: 20,
          },
        ],
      }).reading(2);
    expect([400, 410, 416].map(under)).toEqual([10, 45, 80]);
  });

  test('a robot that is dropped on a wall or off the mat, and driven into a corner, stays on the mat', () => {
    const rig = robot('setpowera 90 motoron', [box('wall', 1150, 700, 20, 200, { fixed: true })]);
    rig.world.schedule(500, { type: 'move', piece: 'car', x: 1160, y: 760 });
    rig.world.schedule(3000, { type: 'move', piece: 'car', x: 5000, y: -300 });
    for (const pose of rig.watch(0, 6, () => rig.pose('car'))) {
      const { left, bottom, right, top } = boundsOfPiece(rig.invention.pieces[0], pose);
      expect(Math.min(left, bottom, 1200 - right, 800 - top)).toBeGreaterThan(-10);
    }
  });

  test('the hand lifts a robot, so it can be carried sideways', () => {
    const rig = robot('');
    rig.world.feel({ type: 'grab', piece: 'car', x: 200, y: 400 });
    rig.world.feel({ type: 'drag', x: 200, y: 700 });
    expectNear(rig.at(1).pose('car').y, 700, 1);
  });
});
