import type { Gap } from '../lexer.ts';
import { MAX_WHENS } from '../limits.ts';
import { cover, type Span } from '../span.ts';
import { keyOf, plainSigns } from '../spelling.ts';
import type { Call, Comment, Declaration, Item, Procedure, Statement, When } from '../tree.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { CommentQueue } from './comments.ts';
import type { ProcedureOutline, Section } from './outline.ts';
import type { ParseContext } from './reader.ts';
import { type BareValue, StatementParser } from './statements.ts';
import { WordReader } from './words.ts';

/** One thing at the top level, before things are gathered into stacks. */
type Entry = { readonly gap: Gap; readonly span: Span } & (
  | { readonly kind: 'statement'; readonly statement: Statement; readonly isInside?: boolean }
  | { readonly kind: 'value'; readonly bare: BareValue; readonly parser: StatementParser }
  | {
      readonly kind: 'definition';
      readonly item: Procedure | When | Declaration;
      readonly comments: Comment[];
    }
);

/** Parses all the code, and gathers the top level into the stacks that the editor shows. An aside can have no `when`. */
export function readItems(
  context: ParseContext,
  sections: readonly Section[],
  vocabulary: Vocabulary,
  comments: CommentQueue,
  isAside = false,
): Item[] {
  const entries: Entry[] = [];
  let codeEnd = 0;
  let whens = 0;

  function addCommentsBefore(offset: number): void {
    for (const comment of comments.takeBefore(offset)) {
      // A comment in the middle of a command stays with that command, whatever blank lines are around it.
      const isInside = comment.span.start < codeEnd;
      const gap = isInside ? 'new-line' : comment.gap;
      entries.push({ kind: 'statement', statement: comment, gap, span: comment.span, isInside });
    }
  }

  function readProcedure({ name, parameters, body, span }: ProcedureOutline): Procedure {
    const reader = new WordReader(context, body, vocabulary);
    for (const parameter of parameters) reader.declareLocal(parameter.key);
    const statements = new StatementParser(reader, comments).body(span.end);
    return { kind: 'procedure', name, parameters, body: statements, span };
  }

  function isWhen(statement: Statement): statement is Call {
    return statement.kind === 'call' && vocabulary.builtInWord(statement.name.key)?.name === 'when';
  }

  function readWhen({ name: keyword, inputs: [condition], lists: [body = []], span }: Call): When {
    if (++whens > MAX_WHENS)
      context.diagnostics.push({
        problem: { code: 'too-many-whens', word: keyword.text },
        span: keyword.span,
      });
    return { kind: 'when', keyword, condition: condition ?? { kind: 'broken', span }, body, span };
  }

  for (const section of sections) {
    if (section.kind === 'definition') {
      const { definition, keyword } = section;
      const { span } = definition;
      addCommentsBefore(span.start);
      const item = definition.kind === 'procedure' ? readProcedure(definition) : definition;
      const inside = comments.takeBefore(span.end);
      entries.push({ kind: 'definition', item, comments: inside, gap: keyword.gap, span });
      continue;
    }
    const reader = new WordReader(context, section.tokens, vocabulary);
    const parser = new StatementParser(reader, comments);
    while (reader.peek().kind !== 'eof') {
      const first = reader.peek();
      addCommentsBefore(first.span.start);
      const parsed = parser.statementOrValue();
      const place = { gap: first.gap, span: reader.spanFrom(first.span) };
      codeEnd = place.span.end;
      if (parsed.kind === 'bare-value') entries.push({ kind: 'value', bare: parsed, parser, ...place });
      else if (!isAside && isWhen(parsed))
        entries.push({
          kind: 'definition',
          item: readWhen(parsed),
          comments: comments.takeBefore(codeEnd),
          ...place,
        });
      else entries.push({ kind: 'statement', statement: parsed, ...place });
    }
  }
  addCommentsBefore(Number.POSITIVE_INFINITY);
  return paragraphsOf(entries).flatMap(itemsOfParagraph);
}

function paragraphsOf(entries: readonly Entry[]): Entry[][] {
  const paragraphs: Entry[][] = [];
  for (const entry of entries) {
    const current = paragraphs.at(-1);
    if (current && entry.gap !== 'blank-line') current.push(entry);
    else paragraphs.push([entry]);
  }
  return paragraphs;
}

function commentOf(entry: Entry): Comment[] {
  return entry.kind === 'statement' && entry.statement.kind === 'comment' ? [entry.statement] : [];
}

/** Comments on lines of their own belong to the definition right below them. */
function canHead(entry: Entry): boolean {
  return entry.kind === 'statement' && !entry.isInside && commentOf(entry)[0]?.trailing === false;
}

function spanOfAll(parts: readonly { readonly span: Span }[]): Span {
  return parts.reduce(
    (all, { span }) => ({ start: Math.min(all.start, span.start), end: Math.max(all.end, span.end) }),
    { start: Number.POSITIVE_INFINITY, end: 0 },
  );
}

function itemsOfParagraph(paragraph: readonly Entry[]): Item[] {
  const code = paragraph.filter((entry) => commentOf(entry).length === 0);
  const [only] = code;
  if (code.length === 1 && only?.kind === 'value') {
    const comments = paragraph.flatMap(commentOf);
    return [{ kind: 'reporter', value: only.bare.value, comments, span: spanOfAll(paragraph) }];
  }

  const items: Item[] = [];
  let pending: Entry[] = [];
  const endStack = (): void => {
    if (pending.length > 0)
      items.push({ kind: 'stack', body: pending.flatMap(statementOf), span: spanOfAll(pending) });
    pending = [];
  };
  for (const entry of paragraph) {
    const previous = items.at(-1);
    const [comment] = commentOf(entry);
    if (entry.kind === 'definition') {
      const heading = pending.splice(pending.findLastIndex((above) => !canHead(above)) + 1);
      endStack();
      const comments = [...heading.flatMap(commentOf), ...entry.comments];
      items.push({ ...entry.item, comments, span: spanOfAll([...heading, entry]) });
    } else if (comment?.trailing && previous && pending.length === 0) {
      const comments = [...(previous.comments ?? []), comment];
      items[items.length - 1] = { ...previous, comments, span: cover(previous.span, comment.span) };
    } else {
      pending.push(entry);
    }
  }
  endStack();
  return items;
}

function statementOf(entry: Entry): Statement[] {
  if (entry.kind === 'definition') return [];
  return [entry.kind === 'value' ? entry.parser.reject(entry.bare) : entry.statement];
}

/**
 * Adds an item for any text that belongs to no other, such as a stray `]` or all of a program that is
 * past a limit. Then the items are the whole program, and whoever shows or reprints them loses nothing.
 */
export function withLeftovers(items: readonly Item[], source: string): Item[] {
  const all: Item[] = [];
  let from = 0;
  const addLeftoverBefore = (end: number): void => {
    const between = plainSigns(source.slice(from, end));
    if (keyOf(between).trim() === '') return;
    const span: Span = { start: end - between.trimStart().length, end: from + between.trimEnd().length };
    all.push({ kind: 'stack', body: [{ kind: 'broken', span }], span });
  };
  for (const item of items) {
    addLeftoverBefore(item.span.start);
    all.push(item);
    from = item.span.end;
  }
  addLeftoverBefore(source.length);
  return all;
}
