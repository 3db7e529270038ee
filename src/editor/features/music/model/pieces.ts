import { lex } from '../../../../language/lexer.ts';
import type { Program } from '../../../../language/program/program.ts';
import { commentFor, playSettingsOf, USUAL_SETTINGS } from './play-settings.ts';
import type { Piece } from './score.ts';

/** The piece's definition as typed, under another name, and to be played with the same settings. */
export function definitionAs(program: Program, piece: Piece, name: string): string {
  const { source } = program;
  const [, oldName] = lex(source, piece.span).tokens;
  const { start, end } = oldName?.span ?? piece.span;
  const definition = source.slice(piece.span.start, start) + name + source.slice(end, piece.span.end);
  const { kind } = piece.score;
  const comment = commentFor(kind, playSettingsOf(program, piece));
  return comment === commentFor(kind, USUAL_SETTINGS) ? definition : `${comment}\n${definition}`;
}
