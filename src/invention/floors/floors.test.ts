import { expect, test } from 'vitest';
import { Rig, spread } from '../../../test/support/inventions.ts';
import { expectNear } from '../../../test/support/near.ts';
import { faultIn } from '../format/faults.ts';
import { distanceBetween } from '../geometry/space.ts';
import { FLOORS, type FloorName } from './floors.ts';
import { type RobotWish, withRobot } from './robot.ts';

const FOLLOW = 'setpower 60 forever [ifelse brightness < 45 [motorona motoroffb] [motoronb motoroffa]]';

function robotOn(name: FloorName, wish: RobotWish = {}) {
  return withRobot(FLOORS[name].invention, FLOORS[name].starts[0], wish);
}

test.each(Object.entries(FLOORS))('every start on the floor "%s" is clear of the walls', (_, floor) => {
  const invention = floor.starts.reduce(
    (so, start, index) => withRobot(so, start, { name: `robot${index}`, cricket: `c${index}` }),
    floor.invention,
  );
  expect(faultIn(invention, 'c0')).toBeUndefined();
  const rig = new Rig(invention).at(1);
  for (const [index, start] of floor.starts.entries())
    expectNear(distanceBetween(rig.pose(`robot${index}`), start), 0, 0.01);
});

test('the robot drives a square in whole ticks', () => {
  const program = 'repeat 4 [thiswaya motoronfor 10 thatwaya motoronfor 3]';
  const rig = new Rig(robotOn('bare'), ['motor', 'motor'], program).at(6);
  expectNear(rig.pose('robot').angle, 360, 4);
  expectNear(distanceBetween(rig.pose('robot'), FLOORS.bare.starts[0]), 0, 15);
});

test.each(['oval', 'eight'] as const)('one sensor follows the %s all the way round', (name) => {
  const rig = new Rig(robotOn(name, { c: 'noseDown' }), ['motor', 'motor', 'lightsensor'], FOLLOW);
  const poses = rig.watch(0, 42, () => rig.pose('robot'));
  expect(spread(poses.map(({ x }) => x))).toBeGreaterThan(880);
  const away = poses.slice(2000).map((pose) => distanceBetween(pose, FLOORS[name].starts[0]));
  expect(Math.min(...away)).toBeLessThan(15);
});

test('a goal is touched, but stops no robot, presses no bumper and is not seen', () => {
  const invention = withRobot(
    FLOORS.ring.invention,
    { x: 150, y: 400, angle: 0 },
    { c: 'bumper', d: 'nose' },
  );
  const rig = new Rig(invention, ['motor', 'motor', 'touch', 'distance'], 'motoronfor 20');
  expect([rig.world.touches('robot', 'ring'), rig.reading(3)]).toEqual([false, 100]);
  expectNear(rig.at(3).pose('robot').x, 652, 5);
  expect([rig.world.touches('robot', 'ring'), rig.reading(2)]).toEqual([true, 0]);
  expectNear(rig.reading(3), 50, 1);
});
