import type { Invention, Piece } from '../../../../invention/invention.ts';
import { withNames } from '../../../../invention/names.ts';
import { keyOf } from '../../../../language/spelling.ts';
import { leaveShaft } from './holding.ts';
import { pieceNamed, type Thing } from './things.ts';
import { isWheel } from './wheels.ts';

export function isNameTaken({ pieces }: Invention, name: string): boolean {
  return pieces.some((piece) => keyOf(piece.name) === keyOf(name));
}

/** `wheel`, or else `wheel2`, `wheel3` and so on. */
export function freshName(invention: Invention, wished: string): string {
  const stem = wished.replace(/(?<=\p{L})\d+$/u, '');
  let name = wished;
  for (let number = 2; isNameTaken(invention, name); number++) name = `${stem}${number}`;
  return name;
}

/** It goes last, and so on top of its layer. If its name is taken it gets a fresh one. */
export function addPiece(invention: Invention, piece: Piece): Invention {
  const named = { ...piece, name: freshName(invention, piece.name) };
  return { ...invention, pieces: [...invention.pieces, named] };
}

/** For how it looks and what it is made of. Nothing that is attached to it moves. */
export function changePiece(invention: Invention, name: string, change: Partial<Piece>): Invention {
  const pieces = invention.pieces.map((piece) => (piece.name === name ? { ...piece, ...change } : piece));
  return { ...invention, pieces };
}

export function renamePiece(invention: Invention, name: string, to: string): Invention {
  return withNames(invention, (each) => (each === name ? to : each));
}

/** What named it is left for `mend`. */
export function remove(invention: Invention, thing: Thing): Invention {
  switch (thing.kind) {
    case 'piece': {
      // A robot's parts go back to the table, which frees its Cricket for another.
      const isRobot = invention.parts.some((part) => isWheel(part) && part.on === thing.name);
      return {
        ...invention,
        pieces: invention.pieces.filter(({ name }) => name !== thing.name),
        parts: invention.parts.filter(({ on }) => !isRobot || on !== thing.name),
      };
    }
    case 'pen':
      return changePiece(invention, thing.name, { pen: undefined });
    case 'tape':
      return { ...invention, tape: invention.tape?.toSpliced(thing.index, 1) };
    case 'joint':
      return { ...invention, joints: invention.joints.toSpliced(thing.index, 1) };
    case 'part':
      return { ...leaveShaft(invention, thing.index), parts: invention.parts.toSpliced(thing.index, 1) };
    case 'decoration': {
      const decorations = pieceNamed(invention, thing.name)?.decorations?.toSpliced(thing.index, 1);
      return changePiece(invention, thing.name, { decorations });
    }
  }
}
