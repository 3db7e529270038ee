import { printItem } from '../printer.ts';
import { Lines, lineEndOf } from '../span.ts';
import type { Item } from '../tree.ts';
import type { Program } from './program.ts';

/** Lays out a program that has no errors. Its meaning, comments, spellings and kind of line end are kept. */
export function formatProgram({ items, source }: Program): string {
  const lineEnd = lineEndOf(source);
  const texts = items.map((item) =>
    isAnnotatedInside(item, source) ? asTyped(item, source) : printItem(item, source),
  );
  const isShortDeclaration = (index: number): boolean =>
    !['stack', 'reporter', 'procedure', 'when', undefined].includes(items[index]?.kind) &&
    !texts[index]?.includes('\n');
  const parts = items.map((item, index) => {
    const gapAbove = source.slice(items[index - 1]?.span.end, item.span.start);
    const isInRow =
      isShortDeclaration(index - 1) && isShortDeclaration(index) && new Lines(gapAbove).all.length <= 2;
    return `${index === 0 || isInRow ? '' : '\n'}${texts[index]}\n`;
  });
  return parts.join('').replaceAll('\n', lineEnd);
}

/** A melody with a comment on each bar would be the worse for being put on one line. */
function isAnnotatedInside({ kind, comments = [], span }: Item, source: string): boolean {
  if (kind === 'procedure' || kind === 'when' || kind === 'reporter') return false;
  let codeStart = span.start;
  let codeEnd = span.end;
  for (const comment of comments) {
    const { start, end } = comment.span;
    if (source.slice(codeStart, start).trim() === '') codeStart = end;
    if (end === span.end) codeEnd = start;
  }
  return comments.some((comment) => comment.span.start > codeStart && comment.span.end < codeEnd);
}

function asTyped({ span }: Item, source: string): string {
  const text = source.slice(span.start, span.end);
  return new Lines(text).all.map(({ start, end }) => text.slice(start, end).trimEnd()).join('\n');
}
