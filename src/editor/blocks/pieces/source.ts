import { lex } from '../../../language/lexer.ts';
import { printItem } from '../../../language/printer.ts';
import type { Program } from '../../../language/program/program.ts';
import { patched } from '../../../language/rewrite.ts';
import { NOWHERE } from '../../../language/span.ts';
import { makeName, type Piece } from '../../../language/tree.ts';
import { pieceIn } from './pieces.ts';

/** The source with a changed piece printed afresh in its old place. Comments in it move above it. */
export function withReprinted({ source }: Program, piece: Piece): string {
  const comments = lex(source, piece.span).comments.map(({ text }) => text);
  return patched(source, [{ span: piece.span, text: [...comments, printItem(piece)].join('\n') }]);
}

export function definitionAs(program: Program, key: string, name: string): string {
  const piece = pieceIn(program, key);
  return piece ? printItem({ ...piece, name: makeName(name, NOWHERE) }) : '';
}
