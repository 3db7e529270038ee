// Puts cut-outs on sheets at their true size. Places are millimetres from a sheet's top left corner.
import { outlineOf } from '../../../invention/geometry/piece.ts';
import { edgesOf, firstCrossing, isInPolygon } from '../../../invention/geometry/polygon.ts';
import type { Polygon, Vertex } from '../../../invention/invention.ts';
import type { CutOut } from './cut-outs.ts';

export type Size = readonly [width: number, height: number];

/** Around each piece, for the scissors and for its name. */
const GAP = 3;
const NAME_HEIGHT = 4;
const NAME_LETTER = 2;
/** The sheets of a big piece share a strip this wide, to glue. */
export const OVERLAP = 10;

export interface Placed {
  readonly cutOut: CutOut;
  /** The top left corner of its bounds, as it lies. */
  readonly x: number;
  readonly y: number;
  /** By a quarter, clockwise. */
  readonly isTurned: boolean;
}

export interface Sheet {
  readonly placed: Placed[];
  /** Present if it has only a share of one big piece. Rows and columns count from 1. */
  readonly tile?: {
    readonly row: number;
    readonly column: number;
    readonly rows: number;
    readonly columns: number;
  };
}

export function sizeOf({ cutOut: { bounds }, isTurned }: Pick<Placed, 'cutOut' | 'isTurned'>): Size {
  const [width, height] = [bounds.right - bounds.left, bounds.top - bounds.bottom];
  return isTurned ? [height, width] : [width, height];
}

/** An SVG matrix, from the piece's own space to the sheet. */
export function matrixOf({ cutOut: { bounds }, x, y, isTurned }: Placed): number[] {
  return isTurned
    ? [0, 1, 1, 0, x - bounds.bottom, y - bounds.left]
    : [1, 0, 0, -1, x - bounds.left, y + bounds.top];
}

export function onSheet(placed: Placed, [x, y]: Vertex): Vertex {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = matrixOf(placed);
  return [a * x + c * y + e, b * x + d * y + f];
}

function roomFor(cutOut: CutOut, isTurned: boolean): Size {
  const [width, height] = sizeOf({ cutOut, isTurned });
  return [width + 2 * GAP, height + 2 * GAP + NAME_HEIGHT];
}

function tileCounts(room: Size, sheet: Size): Size {
  const count = (length: number, most: number): number =>
    Math.max(1, Math.ceil((length - OVERLAP) / (most - OVERLAP)));
  return [count(room[0], sheet[0]), count(room[1], sheet[1])];
}

function showsOn(placed: Placed, [width, height]: Size): boolean {
  const { piece, edge = outlineOf(piece) } = placed.cutOut;
  if (piece.decorations?.some((each) => each.type !== 'stroke' && each.overhangs)) return true;
  const outline = edge.map((point) => onSheet(placed, point));
  const paper: Polygon = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  return (
    isInPolygon(outline, [0, 0]) ||
    edgesOf(outline).some(([from, to]) => isInPolygon(paper, from) || firstCrossing(paper, from, to) <= 1)
  );
}

function tilesOf(cutOut: CutOut, isTurned: boolean, size: Size): Sheet[] {
  const [columns, rows] = tileCounts(roomFor(cutOut, isTurned), size);
  return Array.from({ length: rows * columns }, (_, index) => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const placed = {
      cutOut,
      isTurned,
      x: GAP - column * (size[0] - OVERLAP),
      y: GAP - row * (size[1] - OVERLAP),
    };
    return showsOn(placed, size)
      ? { placed: [placed], tile: { row: row + 1, column: column + 1, rows, columns } }
      : [];
  }).flat();
}

/** In rows, tallest first. A piece is turned if that takes fewer sheets, and tiled if it fits on none. */
export function layOut(cutOuts: readonly CutOut[], size: Size): Sheet[] {
  const [width, height] = size;
  const sheetsFor = (cutOut: CutOut, isTurned: boolean): number => {
    const [columns, rows] = tileCounts(roomFor(cutOut, isTurned), size);
    return columns * rows;
  };
  const all = cutOuts.map((cutOut) => {
    const isTurned = sheetsFor(cutOut, true) < sheetsFor(cutOut, false);
    return { cutOut, isTurned, room: roomFor(cutOut, isTurned), isBig: sheetsFor(cutOut, isTurned) > 1 };
  });

  const sheets: Sheet[] = [];
  const rows: { readonly sheet: Sheet; readonly top: number; readonly bottom: number; right: number }[] = [];
  const addRow = (rowHeight: number): (typeof rows)[number] => {
    const usedOf = (sheet: Sheet): number => rows.findLast((row) => row.sheet === sheet)?.bottom ?? 0;
    const sheet = sheets.find((each) => usedOf(each) + rowHeight <= height) ?? { placed: [] };
    if (!sheets.includes(sheet)) sheets.push(sheet);
    const row = { sheet, top: usedOf(sheet), bottom: usedOf(sheet) + rowHeight, right: 0 };
    rows.push(row);
    return row;
  };
  for (const { cutOut, isTurned, room } of all
    .filter(({ isBig }) => !isBig)
    .sort((a, b) => b.room[1] - a.room[1])) {
    const needed = Math.max(room[0], Math.min(width, cutOut.piece.name.length * NAME_LETTER + 2 * GAP));
    const row = rows.find(({ right }) => right + needed <= width) ?? addRow(room[1]);
    row.sheet.placed.push({ cutOut, isTurned, x: row.right + GAP, y: row.top + GAP });
    row.right += needed;
  }
  return [
    ...sheets,
    ...all.flatMap(({ cutOut, isTurned, isBig }) => (isBig ? tilesOf(cutOut, isTurned, size) : [])),
  ];
}
