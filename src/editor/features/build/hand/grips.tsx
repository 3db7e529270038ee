import { MoveDiagonal2, RotateCw } from 'lucide-preact';
import type { JSX } from 'preact';
import { isInPiece } from '../../../../invention/geometry/piece.ts';
import { type Bounds, boundsOf } from '../../../../invention/geometry/polygon.ts';
import {
  directionOf,
  distanceBetween,
  startPoseOf,
  toMat,
  toPiece,
  vertexOf,
} from '../../../../invention/geometry/space.ts';
import type { Invention, Piece, Spot, Vertex } from '../../../../invention/invention.ts';
import { swingOf } from '../edits/attached.ts';
import { boxOf, resizePiece, stretchPiece, turnPiece } from '../edits/placing.ts';
import { pathOf } from '../paper/paths.ts';
import { Upright, useScene } from '../paper/scene.tsx';
import type { Point } from '../state/tool.ts';

/** In pixels: how far the grips stand off a piece, the least distance from its middle, and how far each reaches. */
const STAND_OFF = 14;
const LEAST_SPREAD = 36;
const REACH = 22;
/** A turn clicks to each of these angles, from so many degrees away. */
export const NOTCH = 15;
const PULL = 3;

/** Something to drag, around the chosen piece. */
interface Grip {
  readonly kind: 'turn' | 'resize' | keyof Bounds;
  readonly spot: Spot;
}

/** In the piece's own space. */
function frameOf(piece: Piece, pixel: number): Bounds {
  const { left, bottom, right, top } = boxOf(piece);
  const gap = (length: number): number => Math.max(STAND_OFF * pixel, LEAST_SPREAD * pixel - length / 2);
  const [across, up] = [gap(right - left), gap(top - bottom)];
  return { left: left - across, right: right + across, bottom: bottom - up, top: top + up };
}

function cornersOf(piece: Piece, pixel: number): Vertex[] {
  const { left, bottom, right, top } = frameOf(piece, pixel);
  const corners: Vertex[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return corners.map((corner) => vertexOf(toMat(startPoseOf(piece), corner)));
}

/** On the mat, with the grips. */
export function boundsWithGrips(piece: Piece, pixel: number): Bounds {
  return boundsOf(cornersOf(piece, pixel));
}

/** Turning and resizing have two each, so that one is in reach at the mat's edge. A disc cannot be stretched. */
function gripsOf(piece: Piece, pixel: number): Grip[] {
  const { left, bottom, right, top } = frameOf(piece, pixel);
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const places: [Grip['kind'], ...Vertex][] = [
    ['turn', right, top],
    ['turn', left, bottom],
    ['resize', left, top],
    ['resize', right, bottom],
    ['left', left, y],
    ['right', right, y],
    ['top', x, top],
    ['bottom', x, bottom],
  ];
  return places
    .slice(0, piece.outline ? undefined : 4)
    .map(([kind, ...at]) => ({ kind, spot: toMat(startPoseOf(piece), at) }));
}

export function gripAt(piece: Piece, point: Point): Grip | undefined {
  if (isInPiece(piece, point)) return undefined;
  const away = ({ spot }: Grip): number => distanceBetween(spot, point);
  const [nearest] = gripsOf(piece, point.pixel).sort((a, b) => away(a) - away(b));
  return nearest && away(nearest) <= REACH * point.pixel ? nearest : undefined;
}

/** The invention once a grip has been dragged, unless it cannot go so far. */
export function pullGrip(
  invention: Invention,
  piece: Piece,
  { kind }: Grip,
  from: Point,
  to: Point,
): Invention | undefined {
  const { pivot } = swingOf(invention, piece);
  const pose = startPoseOf(piece);
  if (kind === 'turn') {
    const angle = pose.angle + directionOf(pivot, to) - directionOf(pivot, from);
    const notch = Math.round(angle / NOTCH) * NOTCH;
    return turnPiece(invention, piece, (Math.abs(angle - notch) < PULL ? notch : angle) - pose.angle);
  }
  if (kind === 'resize') {
    const { left, bottom, right, top } = boxOf(piece);
    // A small piece's grip stands far off, and should still move with the pointer.
    const span = Math.max(
      distanceBetween(pivot, from) - LEAST_SPREAD * from.pixel,
      Math.hypot(right - left, top - bottom) / 2,
    );
    return resizePiece(
      invention,
      piece,
      1 + (distanceBetween(pivot, to) - distanceBetween(pivot, from)) / span,
    );
  }
  const [[x, y], [toX, toY]] = [toPiece(pose, from), toPiece(pose, to)];
  const outwards = { left: x - toX, right: toX - x, bottom: y - toY, top: toY - y };
  return stretchPiece(invention, piece, kind, outwards[kind]);
}

export function Grips({ piece }: { piece: Piece }): JSX.Element {
  const pixel = useScene().pixel.value;
  const tilt = `rotate(${-(piece.angle ?? 0)})`;
  return (
    <g stroke="var(--focus)" stroke-width="2" fill="#fff">
      <path d={pathOf(cornersOf(piece, pixel))} fill="none" stroke-width={pixel} opacity="0.35" />
      {gripsOf(piece, pixel).map(({ kind, spot }, index) => {
        const Icon = kind === 'turn' ? RotateCw : kind === 'resize' && MoveDiagonal2;
        const [width, height] = kind === 'left' || kind === 'right' ? [9, 22] : [22, 9];
        return (
          <Upright key={index} at={spot}>
            <g data-grip={kind} transform={tilt}>
              {Icon ? (
                <>
                  <circle r="13" />
                  <Icon x={-8} y={-8} size={16} color="var(--focus)" strokeWidth={3} />
                </>
              ) : (
                <rect x={-width / 2} y={-height / 2} width={width} height={height} rx="4.5" />
              )}
            </g>
          </Upright>
        );
      })}
    </g>
  );
}
