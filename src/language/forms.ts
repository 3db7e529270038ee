import type { Token } from './lexer.ts';

/** The declarations that came after format version 1. Their keywords are not reserved, and are their items' kinds. */
export const NEW_FORMS: readonly string[] = ['columns', 'picture', 'message', 'recording'];

const BEFORE_A_NAME = ['to', 'melody', 'rhythm'];
const BEFORE_A_LIST_OF_NAMES = ['global', 'constants', 'array'];

/**
 * The new forms whose keywords a program has taken as names of its own, so that they are no keywords in it.
 * This has to be known before its definitions can be read.
 */
export function ownFormsIn(tokens: readonly Token[]): Set<string> {
  const own = new Set<string>();
  let before = '';
  let depthInNames = 0;
  for (const { kind, key } of tokens) {
    if (kind === '[' && (depthInNames > 0 || BEFORE_A_LIST_OF_NAMES.includes(before))) depthInNames++;
    else if (kind === ']' && depthInNames > 0) depthInNames--;
    else if (NEW_FORMS.includes(key) && (depthInNames > 0 || BEFORE_A_NAME.includes(before))) own.add(key);
    before = key;
  }
  return own;
}
