// Ready floors for the top view's mat, with no robot on them.
import type { Invention, Piece, Pose, Vertex } from '../invention.ts';
import { arc, COLOURS, roundedBox } from '../machines/shapes.ts';

export type FloorName = 'bare' | 'oval' | 'eight' | 'maze' | 'ring';

export interface Floor {
  readonly invention: Invention;
  /** Where robots start, best first. On a line, the nose is over the tape's right edge. */
  readonly starts: readonly [Pose, ...Pose[]];
}

/** In millimetres. */
export const TAPE_WIDTH = 20;
export const WALL_WIDTH = 14;
const CELL = 200;

export const WALL = { fixed: true, material: 'wood' } as const satisfies Partial<Piece>;
export const GOAL = { fixed: true, goal: true, colour: '#5cb947' } as const satisfies Partial<Piece>;

function floorOf(rest: Partial<Invention>, ...starts: [Pose, ...Pose[]]): Floor {
  return { invention: { view: 'top', pieces: [], joints: [], parts: [], ...rest }, starts };
}

function goal(name: string, x: number, y: number, width: number, height: number): Piece {
  return { name, x, y, outline: roundedBox(width, height, 10), ...GOAL };
}

function oval(): Floor {
  const points: Vertex[] = [
    ...arc([800, 400], 250, -90, 90, 24),
    ...arc([400, 400], 250, 90, 270, 24),
    [800, 150],
  ];
  return floorOf(
    { tape: [{ points, width: TAPE_WIDTH }], pieces: [goal('finish', 340, 650, 100, 160)] },
    { x: 460, y: 140, angle: 0 },
    { x: 740, y: 660, angle: 180 },
    { x: 1060, y: 400, angle: 90 },
    { x: 140, y: 400, angle: 270 },
  );
}

/** Its two lines cross square, and each runs straight for a robot's length and more on either side. */
function eight(): Floor {
  const radius = 205;
  const apart = Math.round(radius * Math.SQRT2);
  const right = arc([600 + apart, 400], radius, -135, 135, 36);
  const left = arc([600 - apart, 400], radius, 315, 45, 36);
  return floorOf(
    { tape: [{ points: [...right, ...left, ...right.slice(0, 1)], width: TAPE_WIDTH }] },
    { x: 600 + apart - 50, y: 185, angle: 0 },
    { x: 600 - apart + 50, y: 615, angle: 180 },
  );
}

/** Each wall runs between two corners of a grid of 6 by 4 cells, and leads back to the edge, so a hand on the wall finds the way. */
const MAZE = [
  [1, 0, 1, 3],
  [2, 4, 2, 1],
  [2, 1, 3, 1],
  [3, 2, 4, 2],
  [3, 2, 3, 3],
  [4, 0, 4, 2],
  [4, 4, 4, 3],
  [5, 1, 5, 3],
  [5, 1, 6, 1],
] as const;

function maze(): Floor {
  const walls = MAZE.map(([x, y, toX, toY], index): Piece => {
    const span = (from: number, to: number, cells: number): [middle: number, half: number] => {
      const low = Math.max(0, Math.min(from, to) * CELL - WALL_WIDTH / 2);
      const high = Math.min(cells * CELL, Math.max(from, to) * CELL + WALL_WIDTH / 2);
      return [(low + high) / 2, (high - low) / 2];
    };
    const [[middleX, across], [middleY, up]] = [span(x, toX, 6), span(y, toY, 4)];
    const outline: Vertex[] = [
      [-across, -up],
      [across, -up],
      [across, up],
      [-across, up],
    ];
    return { name: index === 0 ? 'wall' : `wall${index + 1}`, x: middleX, y: middleY, outline, ...WALL };
  });
  return floorOf({ pieces: [goal('finish', 1100, 100, 150, 150), ...walls] }, { x: 100, y: 100, angle: 90 });
}

/** A robot that no longer touches `ring` has been pushed out. */
function ring(): Floor {
  const middle = { x: 600, y: 400 };
  return floorOf(
    {
      tape: [{ points: arc([middle.x, middle.y], 270, 0, 360, 60), width: 2 * TAPE_WIDTH }],
      pieces: [{ name: 'ring', ...middle, radius: 250, ...GOAL, colour: COLOURS.yellow }],
    },
    { x: 470, y: 400, angle: 0 },
    { x: 730, y: 400, angle: 180 },
    { x: 600, y: 530, angle: 270 },
    { x: 600, y: 270, angle: 90 },
  );
}

export const FLOORS: Readonly<Record<FloorName, Floor>> = {
  bare: floorOf({}, { x: 300, y: 300, angle: 0 }),
  oval: oval(),
  eight: eight(),
  maze: maze(),
  ring: ring(),
};
