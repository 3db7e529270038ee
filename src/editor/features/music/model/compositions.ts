import { lex } from '../../../../language/lexer.ts';
import type { Program } from '../../../../language/program/program.ts';
import { commentFor, playSettingsOf, USUAL_SETTINGS } from './play-settings.ts';
import type { Composition } from './score.ts';

/** The composition's definition as typed, under another name, and to be played with the same settings. */
export function definitionAs(program: Program, composition: Composition, name: string): string {
  const { source } = program;
  const [, oldName] = lex(source, composition.span).tokens;
  const { start, end } = oldName?.span ?? composition.span;
  const definition =
    source.slice(composition.span.start, start) + name + source.slice(end, composition.span.end);
  const { kind } = composition.score;
  const comment = commentFor(kind, playSettingsOf(program, composition));
  return comment === commentFor(kind, USUAL_SETTINGS) ? definition : `${comment}\n${definition}`;
}
