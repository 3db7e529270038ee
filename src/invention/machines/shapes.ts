// Outlines and paint for the Machines and the robot, to a tenth of a millimetre so that a file stays short.
import { spotAlong } from '../geometry/space.ts';
import type { Polygon, Stroke, Vertex } from '../invention.ts';

export const COLOURS = {
  yellow: '#f6b91a',
  orange: '#f58a3c',
  red: '#e5533d',
  blue: '#3f8fdc',
  teal: '#35b5a6',
  purple: '#8b6bdf',
  wood: '#dfb77f',
  white: '#ffffff',
  ink: '#2d2a32',
} as const;

export function line(colour: string, width: number, ...points: Vertex[]): Stroke {
  return { type: 'stroke', points, width, colour };
}

export function dot(colour: string, width: number, [x, y]: Vertex): Stroke {
  return line(colour, width, [x, y], [x, y + 0.1]);
}

/** From one angle to another, in degrees, about a point. */
export function arc([x, y]: Vertex, radius: number, from: number, to: number, edges = 6): Vertex[] {
  return Array.from({ length: edges + 1 }, (_, index) => {
    const spot = spotAlong({ x, y }, from + ((to - from) * index) / edges, radius);
    return [Math.round(spot.x * 10) / 10 + 0, Math.round(spot.y * 10) / 10 + 0];
  });
}

/** A stick with round ends, whose middles are at 0 and `length` along the x axis. */
export function stick(length: number, width: number): Polygon {
  return [...arc([length, 0], width / 2, -90, 90), ...arc([0, 0], width / 2, 90, 270)];
}

export function roundedBox(width: number, height: number, radius: number): Polygon {
  const [x, y] = [width / 2 - radius, height / 2 - radius];
  const corners: Vertex[] = [
    [x, y],
    [-x, y],
    [-x, -y],
    [x, -y],
  ];
  return corners.flatMap((corner, index) => arc(corner, radius, 90 * index, 90 * (index + 1), 4));
}

export function mirrored(points: readonly Vertex[]): Vertex[] {
  return points.map(([x, y]): Vertex => [0 - x, y]).reverse();
}

/** A whole outline from its right half, which runs from bottom to top. */
export function symmetric(half: readonly Vertex[]): Polygon {
  return [...half, ...mirrored(half.filter(([x]) => x !== 0))];
}

/** A smooth closed outline that leans towards each of these corners. */
export function smooth(corners: Polygon, passes = 2): Polygon {
  if (passes === 0) return corners.map(([x, y]) => [Math.round(x * 10) / 10, Math.round(y * 10) / 10]);
  const cut = corners.flatMap(([x, y], index): Vertex[] => {
    const [nextX, nextY] = corners[(index + 1) % corners.length] ?? [x, y];
    return [0.25, 0.75].map((share) => [x + (nextX - x) * share, y + (nextY - y) * share]);
  });
  return smooth(cut, passes - 1);
}
