import type { Invention } from './invention.ts';

type Rename = (name: string) => string;

/** The same invention with other names for its pieces, and for the Crickets that its parts belong to. */
export function withNames(invention: Invention, ofPiece: Rename, ofCricket: Rename = String): Invention {
  return {
    ...invention,
    pieces: invention.pieces.map((piece) => ({ ...piece, name: ofPiece(piece.name) })),
    joints: invention.joints.map(({ between: [first, second], ...joint }) => ({
      ...joint,
      between: [ofPiece(first), second && ofPiece(second)],
    })),
    parts: invention.parts.map(({ cricket, on, on2, turns, ...part }) => ({
      ...part,
      cricket: cricket && ofCricket(cricket),
      on: on && ofPiece(on),
      on2: on2 && ofPiece(on2),
      turns: turns && ofPiece(turns),
    })),
  };
}
