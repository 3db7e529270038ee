import type { Program } from '../../../language/program/program.ts';
import { contains, type Span } from '../../../language/span.ts';
import type { CricketSetup, Place } from '../../../project/project.ts';

type Layout = Pick<CricketSetup, 'source' | 'positions'>;

function paragraphs(...parts: string[]): string {
  const text = parts.filter((part) => part !== '').join('\n\n');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

export function withDefinition({ source, positions }: Layout, definition: string): Layout {
  return { source: paragraphs(source.trimEnd(), definition), positions: [...positions, null] };
}

/** Its comments go with it. A blank line takes its place, so that the stacks around it stay apart. */
export function withoutComposition(
  { source, items }: Program,
  positions: readonly Place[],
  composition: { readonly span: Span },
): Layout {
  const index = items.findIndex(({ span }) => contains(span, composition.span));
  const { start, end } = items[index]?.span ?? composition.span;
  return {
    source: paragraphs(source.slice(0, start).trimEnd(), source.slice(end).trimStart()),
    positions: positions.filter((_, at) => at !== index),
  };
}
