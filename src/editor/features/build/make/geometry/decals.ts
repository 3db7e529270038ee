// Where stickers and photos go.
import { areaOf, boundsOf } from '../../../../../invention/geometry/polygon.ts';
import {
  directionOf,
  distanceBetween,
  lengthOf,
  startPoseOf,
  toPiece,
} from '../../../../../invention/geometry/space.ts';
import type { Decal, Piece, Spot } from '../../../../../invention/invention.ts';
import { tenths } from './lines.ts';
import { decorated } from './painting.ts';
import type { NewPiece } from './ready-shapes.ts';
import { type Region, regionOf } from './regions.ts';
import { aboutItsMiddle, fieldsOf, storableShapes } from './storable.ts';

/** In millimetres. */
const SIZES = { least: 8, most: 300 };
/** In degrees. */
const NEARLY_LEVEL = 12;
/** What shows round a sticker or a photo, and where paint is rubbed off. */
const BACKING = '#ffffff';

/** A sticker on the mat. A drag from its middle gives its size and its turn, and one to the left mirrors it. */
export function pulledOut(id: string, usualSize: number, from: Spot, to?: Spot): Decal {
  const size = to
    ? tenths(Math.min(SIZES.most, Math.max(SIZES.least, 2 * distanceBetween(from, to))))
    : usualSize;
  const flipped = !!to && to.x < from.x;
  const turn = to ? Math.round(flipped ? directionOf(to, from) : directionOf(from, to)) : 0;
  return {
    type: 'sticker',
    id,
    x: tenths(from.x),
    y: tenths(from.y),
    width: size,
    height: size,
    ...(Math.abs(turn) > NEARLY_LEVEL && { angle: turn }),
    ...(flipped && { flipped }),
  };
}

/** The sticker stays just where it is on the mat. */
export function stuckOn(piece: Piece, decal: Decal): Piece {
  const [x, y] = toPiece(startPoseOf(piece), decal);
  const angle = tenths((decal.angle ?? 0) - (piece.angle ?? 0)) || undefined;
  return decorated(piece, { ...decal, x: tenths(x), y: tenths(y), angle, overhangs: true });
}

/** A sticker as a piece of its own. A round one is a disc, so that a wheel rolls. */
export function stickerPiece({ x, y, angle, ...decal }: Decal, silhouette: Region): NewPiece {
  const mirrored = silhouette.map((ring) =>
    ring.map(([across, up]) => [decal.flipped ? -across : across, up] as const),
  );
  const [shape] = storableShapes(mirrored);
  const radius = shape ? Math.max(...shape.outline.map((point) => lengthOf(...point))) : decal.width / 2;
  const isRound = !shape || areaOf(shape.outline) > 0.96 * Math.PI * radius ** 2;
  return {
    x,
    y,
    angle,
    ...(isRound ? { radius: tenths(radius) } : fieldsOf(shape)),
    colour: BACKING,
    decorations: [{ ...decal, x: 0, y: 0 }],
  };
}

/** A piece for each cut of a photo, laid out as they were on the paper. Each has the picture of its own cut's box. */
export function photoPieces(
  cuts: readonly { region: Region; id: string }[],
  middle: Spot,
  size: number,
): NewPiece[] {
  const all = boundsOf(cuts.flatMap(({ region }) => region.flat()));
  const scale = size / Math.max(all.right - all.left, all.top - all.bottom);
  const [x, y] = [(all.left + all.right) / 2, (all.bottom + all.top) / 2];
  return cuts.flatMap(({ region, id }) => {
    // A photo's y goes down.
    const [outline = [], ...holes] = region.map((ring) =>
      ring.map((point) => [middle.x + (point[0] - x) * scale, middle.y - (point[1] - y) * scale] as const),
    );
    const { left, bottom, right, top } = boundsOf(outline);
    return storableShapes(regionOf({ outline, holes })).map((shape): NewPiece => {
      const piece = aboutItsMiddle(shape);
      const box = {
        x: tenths((left + right) / 2 - piece.x),
        y: tenths((bottom + top) / 2 - piece.y),
        width: tenths(right - left),
        height: tenths(top - bottom),
      };
      return { ...piece, colour: BACKING, decorations: [{ type: 'picture', id, ...box }] };
    });
  });
}
