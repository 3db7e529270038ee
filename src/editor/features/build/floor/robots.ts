// Where robots stand, and laying a ready floor under them.
import { FLOORS, type FloorName, TAPE_WIDTH, WALL } from '../../../../invention/floors/floors.ts';
import { ROBOT_RADIUS } from '../../../../invention/floors/robot.ts';
import { linksOf } from '../../../../invention/geometry/links.ts';
import { outlineOnMat, piecesAt } from '../../../../invention/geometry/piece.ts';
import { directionOf, distanceBetween, spotAlong, spotOf } from '../../../../invention/geometry/space.ts';
import { type Invention, matSizeOf, type Piece, type Pose } from '../../../../invention/invention.ts';
import { assemblyOf } from '../edits/attached.ts';
import { placeOf } from '../edits/holding.ts';
import { addPiece } from '../edits/pieces.ts';
import { movePiece, turnPiece } from '../edits/placing.ts';
import { pieceNamed } from '../edits/things.ts';
import { axleOf, robotsOf } from '../edits/wheels.ts';

/** In millimetres. The first is a maze's cell, so each start is in the middle of one. */
const GRIDS = [200, 50];
const ELBOW_ROOM = 6;

/** The ready floor that has been laid, if its tape and walls are all still in their places. */
export function floorNameOf({ tape = [], pieces }: Invention): FloorName | undefined {
  return (Object.keys(FLOORS) as FloorName[]).findLast((name) => {
    const floor = FLOORS[name].invention;
    return (
      JSON.stringify(floor.tape ?? []) === JSON.stringify(tape) &&
      floor.pieces.every((own) => pieces.some((piece) => piece.fixed && distanceBetween(piece, own) === 0))
    );
  });
}

/** At the beginning of a child's own line, on its right edge. */
function startsOnTape({ tape = [] }: Invention): Pose[] {
  return tape.flatMap(({ points }) => {
    const [first, ...rest] = points.map(spotOf);
    const next = first && rest.find((each) => distanceBetween(first, each) > ROBOT_RADIUS / 2);
    if (!next) return [];
    const angle = Math.round(directionOf(first, next));
    return { ...placeOf(spotAlong(first, angle - 90, TAPE_WIDTH / 2)), angle };
  });
}

/** The best place with room for a robot that reaches so far from its axle. */
export function freeStart(invention: Invention, reach: number = ROBOT_RADIUS): Pose | undefined {
  const [width, height] = matSizeOf(invention);
  const name = floorNameOf(invention);
  const ready = name ? FLOORS[name].starts : startsOnTape(invention);
  const first = ready[0] ?? FLOORS.bare.starts[0];
  const grids = GRIDS.flatMap((step) => {
    const marks = (length: number): number[] =>
      Array.from({ length: Math.floor(length / step) }, (_, index) => (index + 0.5) * step);
    const poses = marks(width).flatMap((x) => marks(height).map((y) => ({ x, y, angle: 0 })));
    return poses.sort((a, b) => distanceBetween(a, first) - distanceBetween(b, first));
  });
  return [...ready, ...grids].find(
    (pose) =>
      Math.min(pose.x, pose.y, width - pose.x, height - pose.y) >= reach &&
      piecesAt(invention, pose, reach + ELBOW_ROOM).length === 0,
  );
}

function standAt(invention: Invention, body: Piece, start: Pose): Invention {
  const turned = turnPiece(invention, body, start.angle - axleOf(invention, body).angle);
  const { x, y } = axleOf(turned, body);
  return movePiece(turned, body, { x: start.x - x, y: start.y - y });
}

/** Each robot in turn goes to the best start that those before it have left. */
function lineUp(invention: Invention): Invention {
  const waiting = new Set(
    robotsOf(invention).flatMap((body) => assemblyOf(invention, body.name).map(({ name }) => name)),
  );
  let so = invention;
  for (const body of robotsOf(invention)) {
    const [axle, assembly] = [axleOf(so, body), assemblyOf(so, body.name)];
    const corners = assembly.flatMap((piece) => outlineOnMat(piece));
    const reach = Math.max(...corners.map((corner) => distanceBetween(axle, spotOf(corner))));
    const start = freeStart({ ...so, pieces: so.pieces.filter(({ name }) => !waiting.has(name)) }, reach);
    for (const { name } of assembly) waiting.delete(name);
    if (start) so = standAt(so, pieceNamed(so, body.name) ?? body, start);
  }
  return so;
}

/** It takes the place of the tape, the goals, and the walls that hold nothing. `nameFor` gives a piece's name in the child's language. */
export function layFloor(
  invention: Invention,
  name: FloorName,
  nameFor: (piece: Piece) => string,
): Invention {
  const floor = FLOORS[name].invention;
  const holders = new Set([...linksOf(invention).flat(), ...invention.parts.map(({ on }) => on)]);
  const isOld = (piece: Piece): boolean =>
    !holders.has(piece.name) && !!(piece.goal || (piece.fixed && piece.material === WALL.material));
  const [[width, height], [across, up]] = [matSizeOf(floor), matSizeOf(invention)];
  const bare: Invention = {
    ...invention,
    size: invention.size && [Math.max(width, across), Math.max(height, up)],
    tape: floor.tape,
    pieces: invention.pieces.filter((piece) => !isOld(piece)),
  };
  return lineUp(floor.pieces.reduce((so, piece) => addPiece(so, { ...piece, name: nameFor(piece) }), bare));
}
