/** The least that a card can be laid out in, with its heading, in pixels. Any less, and its buttons would be too small. */
const LEAST = { width: 326, height: 316 };
export const CARD_GAP = 8;

export interface CardGrid {
  readonly columns: number;
  /** Of a row. */
  readonly height: number;
}

/** The columns that let `count` cards be biggest while all are in sight. If they cannot all be, they scroll. */
export function fitCards(count: number, width: number, height: number): CardGrid {
  const share = (length: number, parts: number): number => (length - CARD_GAP * (parts - 1)) / parts;
  const grids = Array.from({ length: count }, (_, index) => {
    const columns = index + 1;
    const cell = { width: share(width, columns), height: share(height, Math.ceil(count / columns)) };
    return { columns, cell, scale: Math.min(cell.width / LEAST.width, cell.height / LEAST.height) };
  }).filter(({ columns, cell }) => columns === 1 || cell.width >= LEAST.width);
  const { columns, cell } = grids.reduce((a, b) => (b.scale > a.scale ? b : a));
  // A mat's devices stand beside the Cricket only while it is wider than it is tall.
  return {
    columns,
    height: Math.floor(Math.max(LEAST.height, Math.min(cell.height, cell.width * 1.1, cell.width + 40))),
  };
}
