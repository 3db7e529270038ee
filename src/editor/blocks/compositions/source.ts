import { lex } from '../../../language/lexer.ts';
import { printItem } from '../../../language/printer.ts';
import type { Program } from '../../../language/program/program.ts';
import { patched } from '../../../language/rewrite.ts';
import { NOWHERE } from '../../../language/span.ts';
import { type Composition, makeName } from '../../../language/tree.ts';
import { compositionIn } from './compositions.ts';

/** The source with a changed composition printed afresh in its old place. Comments in it move above it. */
export function withReprinted({ source }: Program, composition: Composition): string {
  const comments = lex(source, composition.span).comments.map(({ text }) => text);
  return patched(source, [
    { span: composition.span, text: [...comments, printItem(composition)].join('\n') },
  ]);
}

export function definitionAs(program: Program, key: string, name: string): string {
  const composition = compositionIn(program, key);
  return composition ? printItem({ ...composition, name: makeName(name, NOWHERE) }) : '';
}
