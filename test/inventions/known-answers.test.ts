// Each answer follows from docs/programmers/inventions.md and school physics.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { distanceBetween } from '../../src/invention/geometry/space.ts';
import { Rig, spread } from '../support/inventions.ts';
import { expectNear } from '../support/near.ts';

function scene(name: string): Rig {
  const { invention, crickets } = JSON.parse(
    readFileSync(new URL(`${name}.katydid`, import.meta.url), 'utf8'),
  );
  return new Rig(invention, Object.values(crickets[0].ports), crickets[0].source.join('\n'));
}

test('power 50 is one turn a second, clockwise', () => {
  expectNear(scene('arm-on-a-motor').turn('arm', 1, 3), -720, 1);
});

test('a ball falls 200 mm onto a button in √(2h/g)', () => {
  const [chirp] = scene('falling-ball').at(1).outputs;
  expect(chirp.type).toBe('chirp');
  expectNear(chirp.time, 202, 5);
});

test('a crank of 30 mm gives a stroke of 60', () => {
  const poses = scene('crank-and-slider').watch(0, 6, (rig) => rig.pose('slider'));
  expectNear(spread(poses.map(({ x }) => x)), 60, 0.5);
  for (const { y } of poses) expectNear(y, 150, 0.2);
});

test('gears of three to one turn opposite ways', () => {
  expectNear(scene('gears').turn('big', 1, 4), 720, 1);
});

test('a servo puts a shutter between a lamp and a sensor', () => {
  expect(scene('lamp-and-shutter').at(2).printed).toEqual([50, 75, 50]);
});

test('a robot follows a line round a circle', () => {
  const poses = scene('line-follower').watch(0, 40, (rig) => rig.pose('car'));
  for (const pose of poses) expectNear(distanceBetween(pose, { x: 600, y: 400 }), 250, 60);
  expect(poses.at(-1).angle).toBeGreaterThan(360);
});
