import type { Span } from './span.ts';
import type { Item, Statement } from './tree.ts';

/** The word that a command starts with. A comment or broken text has none. */
export function firstWordOf(statement: Statement): Span | undefined {
  if (statement.kind === 'call') return statement.name.span;
  const { start } = statement.span;
  return statement.kind === 'let' ? { start, end: start + 'let'.length } : undefined;
}

function commandsIn(statements: readonly Statement[]): Span[] {
  return statements.flatMap((statement) => {
    const word = firstWordOf(statement);
    const inner = statement.kind === 'call' ? statement.lists.flatMap(commandsIn) : [];
    return word ? [word, ...inner] : [];
  });
}

/** The first word of every command in a stack of any kind, in the order of the text. */
export function commandsOf(item: Item): Span[] {
  return 'body' in item ? commandsIn(item.body) : [];
}
