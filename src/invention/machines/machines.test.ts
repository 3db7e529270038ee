import { describe, expect, test } from 'vitest';
import { disc, Rig, spread } from '../../../test/support/inventions.ts';
import { expectNear } from '../../../test/support/near.ts';
import { boundsOfPiece, outlineOf } from '../geometry/piece.ts';
import { crossesItself } from '../geometry/polygon.ts';
import { MACHINES } from './index.ts';

test.each(Object.entries(MACHINES))('%s fits the mat, and stays as drawn until it is run', (_, machine) => {
  const rig = new Rig(machine, ['motor']).at(2);
  expect(rig.world.isResting).toBe(true);
  for (const piece of machine.pieces) {
    const { left, bottom, right, top } = boundsOfPiece(piece);
    expect(Math.min(left, bottom, 420 - right, 297 - top)).toBeGreaterThanOrEqual(0);
    expect(crossesItself(outlineOf(piece))).toBe(false);
    expectNear(rig.pose(piece.name).y, piece.y, 0.5);
    expectNear(rig.pose(piece.name).angle, piece.angle ?? 0, 0.5);
  }
});

describe.each([30, 100])('at power %i', (power) => {
  const run = (name: keyof typeof MACHINES) =>
    new Rig(MACHINES[name], ['motor'], `setpower ${power} motoron`);

  test('the crank drives its slider to and fro', () => {
    expectNear(spread(run('crank').watch(2, 4, (rig) => rig.pose('slider').x)), 56, 1);
  });

  test('the follower rides on the cam', () => {
    const poses = run('cam').watch(1, 4, (rig) => rig.poses);
    expectNear(spread(poses.map(([, follower]) => follower.y)), 32, 1);
    for (const [cam, follower] of poses) expectNear(follower.y - cam.y, 32, 1);
  });

  test('the big gear turns slowly the other way', () => {
    expectNear(run('gears').turn('biggear', 1, 2), (7.2 * power * 26) / 54, 1);
  });

  test('both wings flap, and never stall', () => {
    const rig = run('wings');
    const angles = rig.watch(2, 4, () => [rig.pose('leftwing').angle, rig.pose('rightwing').angle]);
    for (const side of [0, 1]) expectNear(spread(angles.map((both) => both[side])), 60, 15);
    expectNear(rig.turn('wheel', 4, 5), -7.2 * power, 4);
  });
});

test('the seesaw tips under a marble, and keeps it', () => {
  const { seesaw } = MACHINES;
  const rig = new Rig({
    ...seesaw,
    pieces: [...seesaw.pieces, disc('marble', 280, 80, 8, { material: 'glass' })],
  });
  expect(rig.at(4).pose('plank').angle).toBeLessThan(-15);
  expect(rig.world.touches('marble', 'plank')).toBe(true);
});
