import type { Decoration, Piece, Vertex } from '../../../../invention/invention.ts';

/** To a hundredth, which keeps files short. */
export function tidy(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}

/** Stretches a piece along its own axes, with its holes and all that is drawn on it. A negative `across` mirrors it. */
export function reshape(piece: Piece, across: number, up: number): Piece {
  if (across === 1 && up === 1) return piece;
  // Finer than `tidy`, or a small piece's close corners could cross.
  const fine = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;
  const stretch = (points: readonly Vertex[]): Vertex[] =>
    points.map(([x, y]) => [fine(x * across), fine(y * up)]);
  const decorate = (each: Decoration): Decoration => {
    if (each.type === 'stroke')
      return {
        ...each,
        points: stretch(each.points),
        width: fine(each.width * Math.sqrt(Math.abs(across * up))),
      };
    const size = { width: fine(each.width * Math.abs(across)), height: fine(each.height * up) };
    const mirrored = across < 0 && { angle: tidy(-(each.angle ?? 0)), flipped: !each.flipped };
    return { ...each, x: fine(each.x * across), y: fine(each.y * up), ...size, ...mirrored };
  };
  return {
    ...piece,
    radius: piece.radius && tidy(piece.radius * up),
    outline: piece.outline && stretch(piece.outline),
    holes: piece.holes?.map(stretch),
    pen: piece.pen && { ...piece.pen, x: fine(piece.pen.x * across), y: fine(piece.pen.y * up) },
    decorations: piece.decorations?.map(decorate),
  };
}
