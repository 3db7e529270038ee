// Cutting into a piece. Lines and shapes are on the mat, unless they are said to be the piece's own.
import { outlineOf } from '../../../../../invention/geometry/piece.ts';
import { circleOf } from '../../../../../invention/geometry/polygon.ts';
import { spotOf, startPoseOf, toPiece } from '../../../../../invention/geometry/space.ts';
import type { Piece } from '../../../../../invention/invention.ts';
import { insideOf, isDot, loopOf } from './freehand.ts';
import { type Line, smoothed } from './lines.ts';
import { areaOfRegion, overlapOf, type Region, regionOf, thickened, without } from './regions.ts';
import { fieldsOf, storableShapes } from './storable.ts';

/** In millimetres. */
export const PUNCH_RADIUS = 4;
const SLIT = 1.2;

/** A dot punches a hole, a loop takes out all that is inside it, and any other line is a slit. */
export function cutBy(stroke: Line, pixel: number): Region {
  const [x = 0, y = 0] = stroke[0] ?? [];
  if (isDot(stroke)) return [circleOf(PUNCH_RADIUS, 20).map((point) => [point[0] + x, point[1] + y])];
  const loop = loopOf(stroke, pixel);
  const inside = loop ? insideOf(loop, pixel) : [];
  return inside.length > 0 ? inside : thickened(smoothed(stroke, pixel), SLIT);
}

export function inOwnSpace(piece: Piece, line: Line): Line {
  return line.map((point) => toPiece(startPoseOf(piece), spotOf(point)));
}

function cardOf(piece: Piece): Region {
  return regionOf({ outline: outlineOf(piece), holes: piece.holes ?? [] });
}

export function meets(piece: Piece, region: Region): boolean {
  return (
    areaOfRegion(
      overlapOf(
        cardOf(piece),
        region.map((ring) => inOwnSpace(piece, ring)),
      ),
    ) > 0.05
  );
}

/** What is left of a piece, the largest bit first. All have its name, its place and its looks. */
export function leftOf(piece: Piece, cut: Region): Piece[] {
  const ownCut = cut.map((ring) => inOwnSpace(piece, ring));
  const { radius, outline: _outline, holes: _holes, toothed: _toothed, ...rest } = piece;
  const shapes = storableShapes(without(cardOf(piece), ownCut));
  const rim = circleOf(radius ?? 0);
  const isRimWhole =
    radius !== undefined && overlapOf(thickened([...rim, ...rim.slice(0, 1)], SLIT), ownCut).length === 0;
  // A disc with its rim whole is a disc still, and can be a gear.
  return shapes.map((shape, index) =>
    isRimWhole && index === 0 ? { ...piece, holes: shape.holes } : { ...rest, ...fieldsOf(shape) },
  );
}
