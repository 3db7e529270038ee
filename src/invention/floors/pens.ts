// What the pens have drawn. It is worked out at each step, so it is the same at any speed.
import { distanceBetween, startPoseOf, toMat, vertexOf } from '../geometry/space.ts';
import type { Piece, Pose, Spot, Vertex } from '../invention.ts';

/** In millimetres: the least that a pen moves to leave a mark, and how far it may stray from a straight edge. */
const LEAST_MOVE = 1;
const STRAY = 0.2;
/** A long line is kept in lengths, so that only its last is drawn again, and the oldest can be rubbed out. */
export const POINTS_IN_A_LINE = 100;
export const MOST_LINES = 200;

export interface PenLine {
  readonly id: number;
  readonly colour: string;
  /** Its last point moves while the pen goes straight on. */
  readonly points: readonly Vertex[];
}

interface Nib {
  readonly piece: string;
  readonly at: Vertex;
  readonly colour: string;
  spot: Spot;
  /** The line that it is drawing, and the start and direction of that line's last edge. */
  drawing?: { readonly points: Vertex[]; readonly from: Spot; readonly way: Spot };
}

function goesStraightOn({ drawing, spot }: Nib, to: Spot): boolean {
  if (!drawing) return false;
  const { from, way } = drawing;
  const isForward = (to.x - spot.x) * way.x + (to.y - spot.y) * way.y > 0;
  return isForward && Math.abs((to.x - from.x) * way.y - (to.y - from.y) * way.x) < STRAY;
}

export class Pens {
  /** Oldest first. It is a new list whenever a line comes or goes. */
  lines: readonly PenLine[] = [];
  private readonly nibs: readonly Nib[];
  private begun = 0;

  constructor(
    pieces: readonly Piece[],
    private readonly poseOf: (name: string) => Pose | undefined,
  ) {
    this.nibs = pieces.flatMap((piece): Nib[] => {
      if (!piece.pen) return [];
      const at = vertexOf(piece.pen);
      return [{ piece: piece.name, at, colour: piece.pen.colour, spot: toMat(startPoseOf(piece), at) }];
    });
  }

  /** Takes each pen to where its piece now is. One that `isLifted` gets there without a mark. */
  follow(isLifted: (piece: string) => boolean): void {
    for (const nib of this.nibs) {
      const pose = this.poseOf(nib.piece);
      const to = pose ? toMat(pose, nib.at) : nib.spot;
      if (distanceBetween(nib.spot, to) < LEAST_MOVE) continue;
      if (isLifted(nib.piece)) nib.drawing = undefined;
      else if (goesStraightOn(nib, to)) nib.drawing?.points.splice(-1, 1, vertexOf(to));
      else this.addEdge(nib, to);
      nib.spot = to;
    }
  }

  private addEdge(nib: Nib, to: Spot): void {
    const { spot: from, drawing } = nib;
    const points = drawing && drawing.points.length < POINTS_IN_A_LINE ? drawing.points : this.beginLine(nib);
    const length = distanceBetween(from, to);
    points.push(vertexOf(to));
    nib.drawing = { points, from, way: { x: (to.x - from.x) / length, y: (to.y - from.y) / length } };
  }

  private beginLine({ colour, spot }: Nib): Vertex[] {
    const points = [vertexOf(spot)];
    const gone = this.lines.at(-MOST_LINES);
    for (const nib of this.nibs) if (nib.drawing?.points === gone?.points) nib.drawing = undefined;
    this.lines = [...this.lines.slice(1 - MOST_LINES), { id: this.begun++, colour, points }];
    return points;
  }
}
