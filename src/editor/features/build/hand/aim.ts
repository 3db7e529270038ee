// What a press on the mat means.
import { backToFront, isInPiece, piecesAt } from '../../../../invention/geometry/piece.ts';
import { distanceToEdge } from '../../../../invention/geometry/polygon.ts';
import {
  distanceBetween,
  startPoseOf,
  toMat,
  toPiece,
  vertexOf,
} from '../../../../invention/geometry/space.ts';
import type { Decoration, Invention, Piece, Pose } from '../../../../invention/invention.ts';
import type { Thing } from '../edits/things.ts';
import { wheelsOf } from '../edits/wheels.ts';
import { tapeAt } from '../floor/lines.ts';
import { PEN_RADIUS } from '../paper/PenArt.tsx';
import type { Point } from '../state/tool.ts';

/** A thin or tiny piece is found from a little way off. */
export function pieceAt(
  invention: Invention,
  point: Point,
  poseOf?: (piece: Piece) => Pose,
): Piece | undefined {
  return piecesAt(invention, point, 0, poseOf)[0] ?? piecesAt(invention, point, point.reach, poseOf)[0];
}

/** The number of the topmost paint or sticker there, or -1. A photo or a sticker that is the piece itself is none. */
function decorationAt(piece: Piece, point: Point): number {
  const at = toPiece(startPoseOf(piece), point);
  const isHit = (each: Decoration): boolean => {
    if (each.type === 'stroke')
      return (
        isInPiece(piece, point) &&
        each.points.some(
          (from, step) =>
            distanceToEdge(from, each.points[step + 1] ?? from, at) < each.width / 2 + point.pixel * 2,
        )
      );
    if (!each.overhangs) return false;
    const [x, y] = toPiece({ x: each.x, y: each.y, angle: each.angle ?? 0 }, { x: at[0], y: at[1] });
    return Math.abs(x) < each.width / 2 && Math.abs(y) < each.height / 2;
  };
  return piece.decorations?.findLastIndex(isHit) ?? -1;
}

/** What lies flat there, under any piece. */
export function markAt(invention: Invention, point: Point): Thing | undefined {
  const index = tapeAt(invention, point, point.reach);
  if (index >= 0) return { kind: 'tape', index };
  const goal = invention.pieces.findLast(
    (piece) => piece.goal && isInPiece(piece, point, undefined, point.reach),
  );
  return goal && { kind: 'piece', name: goal.name };
}

/** The topmost piece, pen, decoration or mark. A sticker may stick out past its piece. */
export function paperAt(invention: Invention, point: Point): Thing | undefined {
  const top = backToFront(invention.pieces).findLast(
    (piece) => !piece.goal && (isInPiece(piece, point) || decorationAt(piece, point) >= 0),
  );
  const piece = top ?? pieceAt(invention, point);
  if (!piece) return markAt(invention, point);
  const pen = piece.pen && toMat(startPoseOf(piece), vertexOf(piece.pen));
  if (pen && distanceBetween(pen, point) < PEN_RADIUS) return { kind: 'pen', name: piece.name };
  const index = decorationAt(piece, point);
  // On a robot she means the robot, and not one of its spots.
  const isSpot = piece.decorations?.[index]?.type === 'stroke' && wheelsOf(invention, piece).length > 0;
  return index < 0 || isSpot
    ? { kind: 'piece', name: piece.name }
    : { kind: 'decoration', name: piece.name, index };
}
