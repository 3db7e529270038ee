// What a part becomes when it is put on a robot, and which way it points.
import { WHEEL } from '../../../../invention/floors/robot.ts';
import { loosePiecesOf } from '../../../../invention/geometry/links.ts';
import { isInPiece, outlineOnMat } from '../../../../invention/geometry/piece.ts';
import { edgesOf } from '../../../../invention/geometry/polygon.ts';
import { directionOf, startPoseOf, toPiece } from '../../../../invention/geometry/space.ts';
import type { Invention, Piece, PlacedPart, Spot } from '../../../../invention/invention.ts';
import type { Placeable } from '../../../../language/body.ts';
import { boundsOfAll, middleOf } from '../edits/attached.ts';
import { gluedTo, nearest, piecesNear, placeOf } from '../edits/holding.ts';
import { boxOf } from '../edits/placing.ts';
import { tidy } from '../edits/reshape.ts';
import { isWheel, wheelsOf } from '../edits/wheels.ts';
import { lookOf } from './looks.ts';
import { putPart, type Unplaced, withPart } from './placing.ts';

/** A body that is this many times as long as it is wide drives along its length. */
const LONG = 1.25;

/** The piece that can move under a spot. A wheel or a bumper is often put just past its edge. */
export function bodyAt(invention: Invention, spot: Spot, reach: number): Piece | undefined {
  return piecesNear({ ...invention, pieces: loosePiecesOf(invention) }, spot, reach)[0];
}

/** Along a long body, or else along the side that the wheel is on. */
function rollingAngle(body: Piece, spot: Spot): number {
  const box = boxOf(body);
  const [length, width] = [box.right - box.left, box.top - box.bottom];
  const [[x, y], middle] = [toPiece(startPoseOf(body), spot), middleOf(box)];
  const isLong = Math.max(length / width, width / length) > LONG;
  const isAlongX = isLong ? length > width : Math.abs(y - middle.y) >= Math.abs(x - middle.x);
  return tidy((body.angle ?? 0) + (isAlongX ? 0 : 90));
}

/** It rolls the way that the others do. Two that stand one behind the other could not steer, so both are turned. */
export function makeWheel(invention: Invention, index: number, part: PlacedPart, body?: Piece): Invention {
  const wheel = { ...part, wheel: part.wheel ?? WHEEL, on: body?.name, turns: undefined };
  const old = invention.parts[index];
  const [other, ...more] = body ? wheelsOf(invention, body).filter((each) => each !== old) : [];
  if (!other) return withPart(invention, index, { ...wheel, angle: body ? rollingAngle(body, part) : 0 });
  const [ahead, beside] = toPiece({ ...other, angle: other.angle ?? 0 }, part);
  const isInLine = more.length === 0 && Math.abs(ahead) > 2 * Math.abs(beside);
  const angle = ((other.angle ?? 0) + (isInLine ? 90 : 0)) % 180;
  if (!isInLine) return withPart(invention, index, { ...wheel, angle: other.angle });
  const turned = withPart(invention, invention.parts.indexOf(other), { ...other, angle });
  return withPart(turned, index, { ...wheel, angle });
}

/** The nearest place on a piece's edge. */
function edgeNear(body: Piece, spot: Spot): Spot {
  const feet = edgesOf(outlineOnMat(body)).map(([[x, y], [toX, toY]]) => {
    const [across, up] = [toX - x, toY - y];
    const along = ((spot.x - x) * across + (spot.y - y) * up) / (across * across + up * up || 1);
    const share = Math.max(0, Math.min(1, along));
    return { x: x + share * across, y: y + share * up };
  });
  return placeOf(nearest(feet, spot, Infinity) ?? spot);
}

/** Ahead, to a side or behind: whichever leads away from the body's middle. */
function outwards(invention: Invention, body: Piece, spot: Spot): number {
  const ahead = wheelsOf(invention, body)[0]?.angle ?? body.angle ?? 0;
  const away = directionOf(middleOf(boundsOfAll([body])), spot);
  return tidy((ahead + Math.round((away - ahead) / 90) * 90) % 360);
}

/** Puts a part down, in either view. An `index` past the end is a new one, which from above is made ready to drive or to sense. */
export function fitPart(
  invention: Invention,
  index: number,
  part: Unplaced,
  kind: Placeable | undefined,
  spot: Spot,
  reach: number,
): Invention {
  const isNew = index === invention.parts.length;
  const { mount, onRobot } = lookOf(kind, part);
  const isFromAbove = invention.view === 'top';
  const body = isFromAbove ? bodyAt(invention, spot, reach) : undefined;
  const placed = { ...part, ...placeOf(spot), on: body?.name };
  if (isFromAbove && (isWheel(part) || (isNew && onRobot === 'wheel'))) {
    const hasStayed = !isNew && (!body || gluedTo(invention, body).includes(part.on ?? ''));
    return hasStayed ? withPart(invention, index, placed) : makeWheel(invention, index, placed, body);
  }
  if (!body || mount === 'shaft' || mount === 'clips')
    return putPart(invention, index, part, mount, spot, reach);
  const isAtEdge = onRobot === 'bumper' || !isInPiece(body, spot);
  return withPart(invention, index, {
    ...placed,
    ...(isAtEdge && edgeNear(body, spot)),
    ...(isNew && onRobot === 'floor-reader' && { looks: 'down' }),
    ...(part.on !== body.name && mount === 'aim' && { angle: outwards(invention, body, spot) }),
  });
}

/** A piece that is put down on wheels that lie on the floor takes them on. */
export function takeOnWheels(invention: Invention, piece: Piece, reach: number): Invention {
  if (piece.fixed) return invention;
  return invention.parts.reduce((so, part, index) => {
    const isUnder = isWheel(part) && !part.on && isInPiece(piece, part, undefined, reach);
    return isUnder ? makeWheel(so, index, part, piece) : so;
  }, invention);
}
