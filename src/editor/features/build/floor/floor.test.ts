import { describe, expect, test } from 'vitest';
import { box, disc } from '../../../../../test/support/inventions.ts';
import { FLOORS, type FloorName } from '../../../../invention/floors/floors.ts';
import { withRobot } from '../../../../invention/floors/robot.ts';
import { faultIn } from '../../../../invention/format/faults.ts';
import { piecesAt } from '../../../../invention/geometry/piece.ts';
import { type Invention, matSizeOf, type Vertex } from '../../../../invention/invention.ts';
import { MACHINES } from '../../../../invention/machines/index.ts';
import { arc } from '../../../../invention/machines/shapes.ts';
import { remove } from '../edits/pieces.ts';
import { turnPiece } from '../edits/placing.ts';
import { axleOf, robotsOf } from '../edits/wheels.ts';
import { fitPart, takeOnWheels } from '../parts/fitting.ts';
import { moveTape, tapeFrom, wallFrom } from './lines.ts';
import { freeStart, layFloor } from './robots.ts';
import { seenFrom } from './views.ts';

const BARE = FLOORS.bare.invention;
const lay = (invention: Invention, name: FloorName) => layFloor(invention, name, (piece) => piece.name);

function withRobots(count: number, floor = BARE): Invention {
  return Array.from({ length: count }, (_, index) => `r${index}`).reduce(
    (so, name) => withRobot(so, freeStart(so), { name, cricket: name }),
    floor,
  );
}

test('looking from the other side and back loses nothing, and leaves nothing off the mat', () => {
  const course = withRobots(1, FLOORS.oval.invention);
  expect(seenFrom(seenFrom(MACHINES.wings, 'top'), 'side')).toEqual(MACHINES.wings);
  expect(seenFrom(seenFrom(course, 'side'), 'top')).toEqual(course);
  expect([seenFrom(course, 'side'), seenFrom(BARE, 'side')].map(matSizeOf)).toEqual([
    [1200, 800],
    [420, 297],
  ]);
});

describe('a ready floor', () => {
  test.each(Object.keys(FLOORS) as FloorName[])('"%s" finds eight robots a clear place each', (name) => {
    const laid = lay(withRobots(8, FLOORS.maze.invention), name);
    expect(faultIn(laid, 'r0')).toBeUndefined();
    expect(laid.pieces).toHaveLength(8 + FLOORS[name].invention.pieces.length);
    for (const robot of robotsOf(laid)) expect(piecesAt(laid, robot, 60)).toEqual([robot]);
    const { x, y, angle } = axleOf(laid, robotsOf(laid)[0]);
    expect({ x, y, angle }).toEqual(FLOORS[name].starts[0]);
  });

  test('keeps loose things, and a wall that holds a lamp', () => {
    const { pieces } = FLOORS.maze.invention;
    const parts = [{ port: 'a', x: 200, y: 50, on: 'wall' }] as const;
    const laid = lay({ ...BARE, pieces: [...pieces, disc('ball', 500, 500, 20)], parts }, 'bare');
    expect(laid.pieces.map(({ name }) => name)).toEqual(['wall', 'ball']);
  });
});

describe('a body of her own', () => {
  const fitted = (
    kind: Parameters<typeof fitPart>[3],
    places: Vertex[],
    pieces = [box('car', 500, 400, 160, 80)],
  ) =>
    places.reduce(
      (so, [x, y], index) => fitPart(so, index, { port: index ? 'b' : 'a' }, kind, { x, y }, 16),
      { ...BARE, pieces } as Invention,
    );

  test('gets wheels that roll side by side, even just off its edge', () => {
    const along = { wheel: 40, on: 'car', angle: 0 };
    expect(
      fitted('motor', [
        [435, 445],
        [435, 352],
      ]).parts,
    ).toMatchObject([along, along]);
    expect(
      fitted('motor', [
        [425, 400],
        [575, 405],
      ]).parts,
    ).toMatchObject([{ angle: 90 }, { angle: 90 }]);
  });

  test('takes on the wheels that it is put over', () => {
    const body = disc('car', 500, 400, 60);
    const wheels = fitted(
      'motor',
      [
        [500, 450],
        [500, 350],
      ],
      [],
    );
    expect(takeOnWheels({ ...wheels, pieces: [body] }, body, 16).parts).toMatchObject([
      { on: 'car' },
      { on: 'car' },
    ]);
  });

  test('has its bumper at the edge, its distance sensor looking out and its light sensor looking down', () => {
    expect(fitted('touch', [[560, 400]]).parts).toMatchObject([{ x: 580, y: 400, on: 'car' }]);
    expect(fitted('distance', [[500, 430]]).parts).toMatchObject([{ angle: 90 }]);
    expect(
      fitted('lightsensor', [
        [560, 400],
        [900, 400],
      ]).parts.map(({ looks }) => looks),
    ).toEqual(['down', undefined]);
  });

  test('turns as one with a trailer on a pin, and takes its parts with it when it is removed', () => {
    const robot = withRobot(
      { ...BARE, pieces: [disc('trailer', 420, 400, 40)] },
      { x: 500, y: 400, angle: 0 },
    );
    const towing: Invention = {
      ...robot,
      joints: [{ type: 'pin', between: ['trailer', 'robot'], x: 450, y: 400 }],
    };
    const turned = turnPiece(towing, towing.pieces[1], 90);
    expect(turned.pieces).toMatchObject([
      { x: 500, y: 320 },
      { x: 500, y: 400 },
    ]);
    expect(turned.parts).toMatchObject([
      { x: 452, y: 400, angle: 90 },
      { x: 548, y: 400, angle: 90 },
    ]);
    expect(remove(towing, { kind: 'piece', name: 'robot' }).parts).toEqual([]);
  });
});

test('tape is straightened, closed and kept on the mat, and a dab makes nothing', () => {
  expect(
    tapeFrom(
      BARE,
      [
        [100, 100],
        [300, 108],
        [1500, 112],
      ],
      1.4,
    ).points,
  ).toEqual([
    [100, 100],
    [1190, 100],
  ]);
  const loop = tapeFrom(BARE, arc([600, 400], 200, 0, 345, 40), 1.4);
  expect(loop.points.at(-1)).toEqual(loop.points[0]);
  expect(moveTape({ ...BARE, tape: [loop] }, 0, { x: 900, y: 0 }).tape[0].points[0]).toEqual([1200, 400]);
  expect([
    tapeFrom(BARE, [[5, 5]], 1.4),
    wallFrom(
      BARE,
      [
        [5, 5],
        [6, 6],
      ],
      1.4,
    ),
  ]).toEqual([undefined, undefined]);
});
