import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Room } from '../../src/cricket/room.ts';
import { FLOORS, type FloorName } from '../../src/invention/floors/floors.ts';
import { MOST_LINES, Pens, POINTS_IN_A_LINE } from '../../src/invention/floors/pens.ts';
import { ROBOT_RADIUS, withRobot } from '../../src/invention/floors/robot.ts';
import { boundsOf } from '../../src/invention/geometry/polygon.ts';
import { distanceBetween } from '../../src/invention/geometry/space.ts';
import type { Pose } from '../../src/invention/invention.ts';
import { World } from '../../src/invention/world/world.ts';
import { PORTS } from '../../src/language/kit.ts';
import { FUZZING } from '../support/arbitraries.ts';
import { disc, Rig } from '../support/inventions.ts';
import { expectNear } from '../support/near.ts';
import { imageOf } from '../support/programs.ts';

/** In millimetres: how far the hand can ram a robot into a wall, for a moment. */
const DENT = 8;
const BARE = FLOORS.bare.invention;
const SQUARE = 'repeat 4 [thiswaya motoronfor 10 thatwaya motoronfor 3]';

describe('a pen', () => {
  const artist = withRobot(BARE, { x: 300, y: 300, angle: 0 }, { pen: '#3f7fe0' });
  const drawing = (program: string) => new Rig(artist, ['motor', 'motor'], program);

  test('draws a square with few points, and the same one however time is cut up', () => {
    const [atOnce, inFrames] = [drawing(SQUARE).at(6), drawing(SQUARE)];
    inFrames.watch(0, 6, () => {});
    expect(inFrames.world.pens.lines).toEqual(atOnce.world.pens.lines);
    const [{ points, colour }, ...others] = atOnce.world.pens.lines;
    const { left, right, bottom, top } = boundsOf(points);
    for (const side of [right - left, top - bottom]) expectNear(side, 251, 10);
    expect([colour, others.length, points.length < 30]).toEqual(['#3f7fe0', 0, true]);
  });

  test('leaves no mark while the hand moves or carries it', () => {
    const rig = drawing('motoronfor 5 wait 25 motoronfor 5');
    rig.world.schedule(1000, { type: 'move', piece: 'robot', x: 300, y: 320 });
    rig.world.schedule(1500, { type: 'grab', piece: 'robot', x: 300, y: 320 });
    rig.world.schedule(1500, { type: 'drag', x: 300, y: 600 });
    rig.world.schedule(2500, { type: 'letgo' });
    const heights = rig.at(4).world.pens.lines.map(({ points }) => boundsOf(points));
    expect(heights).toHaveLength(2);
    for (const { top, bottom } of heights) expect(top - bottom).toBeLessThan(3);
  });

  test('rubs out its oldest lines, and one that rests meanwhile draws again', () => {
    const pen = { x: 0, y: 0, colour: '#000000' };
    const poses = { busy: { x: 0, y: 0, angle: 0 }, idle: { x: 0, y: 5, angle: 0 } };
    const pens = new Pens(
      [disc('busy', 0, 0, 9, { pen }), disc('idle', 0, 0, 9, { pen })],
      (name) => poses[name],
    );
    for (let step = 0; step < 1.2 * MOST_LINES * POINTS_IN_A_LINE; step++) {
      poses.busy.x = step % 2 ? 0 : 9;
      pens.follow(() => false);
    }
    poses.idle.y = 50;
    pens.follow(() => false);
    expect(pens.lines).toHaveLength(MOST_LINES);
    expect(Math.max(...pens.lines.map(({ points }) => points.length))).toBe(POINTS_IN_A_LINE);
    expect(pens.lines.at(-1).points.join(' ')).toBe('0,5 0,50');
  });
});

test('eight robots hear a beam, see the lamp that faces them, and bump', () => {
  const room = new Room();
  const crickets = new Map(Array.from({ length: 8 }, (_, index) => [`c${index}`, room.addCricket(() => 1)]));
  const invention = [...crickets.keys()].reduce((so, name, index) => {
    const pose = {
      x: index % 2 ? 760 : 440,
      y: 100 + 200 * Math.floor(index / 2),
      angle: index % 2 ? 180 : 0,
    };
    return withRobot(so, pose, { name, cricket: name, c: 'nose', d: 'bumper' });
  }, BARE);
  for (const [index, cricket] of [...crickets.values()].entries())
    for (const [at, kind] of (
      ['motor', 'motor', index % 2 ? 'lightsensor' : 'light', 'touch'] as const
    ).entries())
      cricket.sockets.plug(PORTS[at], kind);
  const world = new World(invention, room, crickets);
  world.feel({ type: 'daylight', level: 0 });
  const drive = 'motoron waituntil [touch?] brake';
  for (const [index, cricket] of [...crickets.values()].entries())
    cricket.start(
      'first',
      imageOf(index ? `waituntil [newir?] ${drive}` : `setlightpower 100 wait 5 beamir 1 ${drive}`),
    );

  room.runUntil(400);
  expect(world.partAt(6)).toMatchObject({ reading: 5, lampsSeen: [{ x: 492, y: 100 }] });
  expect(world.poseOf('c7').x).toBe(760);
  room.runUntil(3000);
  for (let pair = 0; pair < 8; pair += 2)
    expectNear(distanceBetween(world.poseOf(`c${pair}`), world.poseOf(`c${pair + 1}`)), 136, 3);
});

test('a robot that loses its line, jams in a corner or is dropped on a wall stays on the mat', () => {
  // On the maze's walls and the mat's edges, as well as anywhere.
  const along = (most: number) =>
    fc.oneof(
      fc.integer({ min: -50, max: most + 50 }),
      fc.integer({ min: 0, max: most / 200 }).map((cell) => 200 * cell),
    );
  const pose = fc.record({
    x: along(1200),
    y: along(800),
    angle: fc.integer({ min: 0, max: 23 }).map((each) => 15 * each),
  });
  const program = fc.constantFrom(
    'motoron',
    'thatway motoron',
    'motorona',
    'forever [ifelse brightness < 45 [motorona motoroffb] [motoronb motoroffa]]',
  );
  const floor = fc.constantFrom<FloorName>('maze', 'maze', 'oval');
  fc.assert(
    fc.property(floor, pose, pose, pose, program, (name, start, dropped, dragged, source) => {
      const invention = withRobot(FLOORS[name].invention, start, { c: 'noseDown', d: 'bumper' });
      const rig = new Rig(invention, ['motor', 'motor', 'lightsensor', 'touch'], source);
      const expectOnMat = ({ x, y }: Pose): void =>
        expect(Math.min(x, y, 1200 - x, 800 - y)).toBeGreaterThan(ROBOT_RADIUS - DENT);
      rig.watch(0.5, 2, () => expectOnMat(rig.pose('robot')));
      rig.world.feel({ type: 'move', piece: 'robot', ...dropped });
      rig.watch(2.3, 3.5, () => expectOnMat(rig.pose('robot')));
      rig.world.feel({ type: 'grab', piece: 'robot', ...rig.pose('robot') });
      rig.world.feel({ type: 'drag', x: 3 * dragged.x - 1200, y: 3 * dragged.y - 800 });
      rig.world.schedule(4200, { type: 'letgo' });
      rig.watch(3.6, 5, () => expectOnMat(rig.pose('robot')));
    }),
    { ...FUZZING, numRuns: FUZZING.numRuns / 8, endOnFailure: true },
  );
});
