// The ready robot: a ladybird on two wheels. It is round, with its axle through its middle, so it turns on the spot without catching.
import { toMat } from '../geometry/space.ts';
import type { Invention, Piece, PlacedPart, Pose, Vertex } from '../invention.ts';
import { arc, COLOURS, dot, line } from '../machines/shapes.ts';

/** In millimetres. */
export const ROBOT_RADIUS = 60;
/** At power 100 it drives 251 mm a second, and spins 30° in a tick, so a square, a triangle and a hexagon take whole ticks. */
export const WHEEL = 40;
const HALF_AXLE = 48;

/** One for each Cricket. */
export const ROBOT_COLOURS: readonly string[] = [
  COLOURS.red,
  COLOURS.blue,
  COLOURS.yellow,
  '#5cb947',
  COLOURS.purple,
  COLOURS.orange,
  COLOURS.teal,
  '#f078b0',
];

/** Good places for a part, from the robot's middle, with its nose along the x axis. A bumper must stick out. */
const MOUNTS = {
  leftWheel: { at: [0, HALF_AXLE], wheel: WHEEL },
  rightWheel: { at: [0, -HALF_AXLE], wheel: WHEEL },
  nose: { at: [52, 0] },
  noseDown: { at: [52, 0], looks: 'down' },
  bumper: { at: [60, 0] },
  leftEye: { at: [42, 36], angle: 40 },
  rightEye: { at: [42, -36], angle: -40 },
  leftSide: { at: [30, 44], angle: 90 },
  rightSide: { at: [30, -44], angle: -90 },
  tail: { at: [-46, 0], angle: 180 },
} as const satisfies Record<string, Pick<PlacedPart, 'wheel' | 'angle' | 'looks'> & { at: Vertex }>;

export type RobotMount = keyof typeof MOUNTS;

function bothSides<Item>(make: (side: 1 | -1) => Item[]): Item[] {
  return [...make(1), ...make(-1)];
}

const MARKINGS: Piece['decorations'] = [
  line(COLOURS.ink, 2.5, [30, 0], [-60, 0]),
  dot(COLOURS.ink, 84, [62, 0]),
  ...bothSides((side) => [
    dot(COLOURS.ink, 17, [-2, 20 * side]),
    dot(COLOURS.ink, 14, [-28, 27 * side]),
    dot(COLOURS.ink, 10, [-44, 12 * side]),
    dot(COLOURS.white, 19, [35, 15 * side]),
    dot(COLOURS.ink, 9, [38, 14 * side]),
  ]),
  line(COLOURS.white, 2, ...arc([0, 0], 54, 140, 165, 3)),
];

export interface RobotWish {
  readonly name?: string;
  /** The first by default. */
  readonly cricket?: string;
  readonly colour?: string;
  /** Where the devices of ports c and d go. */
  readonly c?: RobotMount;
  readonly d?: RobotMount;
  /** The colour of a pen between its wheels. */
  readonly pen?: string;
}

/** Adds a robot whose left wheel is the motor in port a, and its right the one in b. `thisway` drives both forward. */
export function withRobot(invention: Invention, pose: Pose, wish: RobotWish = {}): Invention {
  const { name = 'robot', cricket, colour = COLOURS.red, c, d, pen } = wish;
  const body: Piece = {
    name,
    ...pose,
    radius: ROBOT_RADIUS,
    colour,
    decorations: MARKINGS,
    ...(pen && { pen: { x: 0, y: 0, colour: pen } }),
  };
  const mounts = [
    ['a', 'leftWheel'],
    ['b', 'rightWheel'],
    ['c', c],
    ['d', d],
  ] as const;
  const parts = mounts.flatMap(([port, mount]): PlacedPart[] => {
    if (!mount) return [];
    const { at, angle, ...rest } = { angle: 0, ...MOUNTS[mount] };
    const { x, y } = toMat(pose, at);
    const place = { x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100, angle: pose.angle + angle };
    return [{ port, ...(cricket && { cricket }), on: name, ...place, ...rest }];
  });
  return { ...invention, pieces: [...invention.pieces, body], parts: [...invention.parts, ...parts] };
}
