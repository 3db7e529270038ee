import { lex } from '../../../language/lexer.ts';
import { isError } from '../../../language/problems.ts';
import type { Program } from '../../../language/program/program.ts';
import { patched } from '../../../language/rewrite.ts';
import { contains } from '../../../language/span.ts';
import type { Message, Picture } from '../../../language/tree.ts';
import { rowsOf } from '../../../parts/screen/lights.ts';
import { withReprinted } from '../../blocks/compositions/source.ts';

/**
 * The source with a changed picture or message in its old place. Comments are kept, and a picture that was
 * typed with a row to a line stays so.
 */
export function withChanged(program: Program, composition: Picture | Message): string {
  const { source, diagnostics } = program;
  const { tokens } = lex(source, composition.span);
  const typed = tokens.slice(3, -1);
  const rows = composition.kind === 'picture' ? rowsOf(composition.lights) : undefined;
  const isSound = !diagnostics.some((found) => isError(found) && contains(composition.span, found.span));
  if (isSound && typed.length === rows?.length)
    return patched(
      source,
      typed.map(({ span }, y) => ({ span, text: rows[y] ?? '' })),
    );
  return withReprinted(program, composition);
}
