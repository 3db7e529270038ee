import type { Invention, Piece } from '../../../../../invention/invention.ts';
import { keepWords } from '../../../../../language/names.ts';
import { keyOf, nameFault } from '../../../../../language/spelling.ts';
import { locale } from '../../../../i18n/translate.ts';
import { addPiece } from '../../edits/pieces.ts';
import { movePiece } from '../../edits/placing.ts';
import type { Builder } from '../../state/builder.ts';
import { tenths } from '../geometry/lines.ts';
import type { NewPiece } from '../geometry/ready-shapes.ts';

/** Spelt as a name must be. */
export function nameFrom(label: string): string {
  const name = keepWords(label.toLocaleLowerCase(locale()), '-');
  return nameFault(keyOf(name)) ? 'piece' : name;
}

/** A piece is named after the button that made it. */
export function named(label: string, piece: NewPiece): Piece {
  return { name: nameFrom(label), ...piece };
}

/** Pushed clear of the ground and the walls. */
export function keptOnMat(invention: Invention, piece: Piece): Piece {
  const { x, y } =
    movePiece({ ...invention, pieces: [piece], joints: [], parts: [] }, piece, { x: 0, y: 0 }).pieces[0] ??
    piece;
  return { ...piece, x: tenths(x), y: tenths(y) };
}

/** One step of Undo for them all. Gives the first one's name, or nothing past a limit. */
export function addAll(
  builder: Builder,
  [first, ...others]: readonly Piece[],
  pictures?: Invention['pictures'],
): string | undefined {
  return (
    first &&
    builder.add(first, (invention) => ({
      ...others.reduce(addPiece, invention),
      pictures: { ...invention.pictures, ...pictures },
    }))
  );
}
