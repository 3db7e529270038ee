// Paint and its rubber. Lines come in on the mat, and are kept in the piece's own space.
import { distanceToEdge } from '../../../../../invention/geometry/polygon.ts';
import { spotOf, toPiece } from '../../../../../invention/geometry/space.ts';
import {
  type Decal,
  type Decoration,
  LIMITS,
  type Piece,
  type Stroke,
  type Vertex,
} from '../../../../../invention/invention.ts';
import { inOwnSpace } from './cutting.ts';
import { type Line, resampled, rounded, simplified, smoothed } from './lines.ts';

function storable(line: Line): Line {
  let points = simplified(line, 0.08);
  for (let tolerance = 0.2; points.length > LIMITS.outlinePoints; tolerance *= 2)
    points = simplified(line, tolerance);
  return rounded(points);
}

export function decorated(piece: Piece, decoration: Decoration): Piece {
  return { ...piece, decorations: [...(piece.decorations ?? []), decoration] };
}

export function strokeOn(piece: Piece, line: Line, width: number, colour: string, pixel: number): Stroke {
  return { type: 'stroke', points: storable(inOwnSpace(piece, smoothed(line, pixel / 2))), width, colour };
}

function isNear(line: Line, point: Vertex, reach: number): boolean {
  return line.some((to, index) => distanceToEdge(line[index - 1] ?? to, to, point) < reach);
}

function restOfStroke(stroke: Stroke, rubber: Line, width: number): Stroke[] {
  const runs: Vertex[][] = [[]];
  for (const point of resampled(stroke.points, 0.5))
    if (isNear(rubber, point, (width + stroke.width) / 2)) runs.push([]);
    else runs.at(-1)?.push(point);
  if (runs.length === 1) return [stroke];
  return runs.filter((run) => run.length > 1).map((run) => ({ ...stroke, points: storable(run) }));
}

function isOnDecal({ x, y, angle = 0, width, height }: Decal, point: Vertex): boolean {
  const [across, up] = toPiece({ x, y, angle }, spotOf(point));
  return Math.hypot(across / width, up / height) < 0.42;
}

/** Takes off paint, and stickers that were stuck on. A piece's own picture stays. The same piece, if nothing came off. */
export function rubbed(piece: Piece, line: Line, width: number): Piece {
  const rubber = simplified(inOwnSpace(piece, line), 0.3);
  const { decorations = [], ...bare } = piece;
  const left = decorations.flatMap((each): Decoration[] => {
    if (each.type === 'stroke') return restOfStroke(each, rubber, width);
    return each.overhangs && resampled(rubber, 1).some((point) => isOnDecal(each, point)) ? [] : [each];
  });
  if (left.length === decorations.length && left.every((each, index) => each === decorations[index]))
    return piece;
  return left.length > 0 ? { ...bare, decorations: left } : bare;
}

/** It is a photo or a sticker, which hides its own colour. */
export function isPrinted({ decorations = [] }: Piece): boolean {
  return decorations.some((each) => each.type !== 'stroke' && !each.overhangs);
}
