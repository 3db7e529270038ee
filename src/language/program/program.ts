import { checkItem } from '../checker.ts';
import { NEW_FORMS, ownFormsIn } from '../forms.ts';
import { lex, type Token } from '../lexer.ts';
import { MAX_SOURCE_BYTES, utf8Length } from '../limits.ts';
import { pairBrackets } from '../parser/brackets.ts';
import { CommentQueue } from '../parser/comments.ts';
import { defineAll } from '../parser/define.ts';
import { withoutFollowOnErrors } from '../parser/follow-on-errors.ts';
import { readItems, withLeftovers } from '../parser/items.ts';
import { readCode, readOutline } from '../parser/outline.ts';
import { type ParseContext, Reader } from '../parser/reader.ts';
import { mendSlips } from '../parser/slips/index.ts';
import { type Diagnostic, inTextOrder, isError, LimitReached } from '../problems.ts';
import { Lines, NOWHERE, type Span } from '../span.ts';
import type { Item } from '../tree.ts';
import { BOXES, Vocabulary } from '../vocabulary.ts';

/** Parsed and checked text. Any text gives one, with errors if need be. */
export interface Program {
  readonly source: string;
  readonly items: readonly Item[];
  readonly vocabulary: Vocabulary;
  /** In the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
  /** The error that ended the pass, if it met one of the limits. It is then the only diagnostic. */
  readonly limit?: Diagnostic;
}

export function parseProgram(source: string): Program {
  const nothing = new Vocabulary(new Map(), BOXES.length);
  const program = parseWithinLimits(source, { start: 0, end: source.length }, nothing, (reader, comments) => {
    const { sections, definitions } = readOutline(reader);
    const vocabulary = defineAll(definitions, new Lines(source), reader.context.diagnostics);
    return { vocabulary, items: readItems(reader.context, sections, vocabulary, comments) };
  });
  return { ...program, items: withLeftovers(program.items, source) };
}

/**
 * Parses code that uses a program's words without being part of it, such as a palette block.
 * Spans count from the start of `source`, of which only `range` is read.
 */
export function parseAside(source: string, range: Span, vocabulary: Vocabulary): Program {
  return parseWithinLimits(source, range, vocabulary, (reader, comments) => {
    const tokens = readCode(reader, [], () => false);
    return {
      vocabulary,
      items: readItems(reader.context, [{ kind: 'code', tokens }], vocabulary, comments, true),
    };
  });
}

function parseWithinLimits(
  source: string,
  range: Span,
  fallback: Vocabulary,
  parse: (reader: Reader, comments: CommentQueue) => Pick<Program, 'items' | 'vocabulary'>,
): Program {
  try {
    if (isTooBig(source)) throw new LimitReached({ problem: { code: 'source-too-big' }, span: NOWHERE });
    const asUsual = lex(source, range);
    const own = [...ownFormsIn(asUsual.tokens), ...NEW_FORMS.filter((key) => fallback.own.has(key))];
    const lexed = own.includes('message') ? lex(source, range, false) : asUsual;
    const lines = new Lines(source);
    const read = (words: readonly Token[], slips: readonly Diagnostic[]): Program => {
      const marked = words.map((word) => (own.includes(word.key) ? { ...word, isOwn: true } : word));
      const { tokens, closerOf, diagnostics: unpaired } = pairBrackets(marked);
      const diagnostics = [...lexed.diagnostics, ...slips, ...unpaired];
      const context: ParseContext = { source, closerOf, diagnostics };
      const { items, vocabulary } = parse(new Reader(context, tokens), new CommentQueue(lexed.comments));
      const found = items.flatMap((item) => checkItem(item, { source, lines, vocabulary }));
      const all = withoutFollowOnErrors(inTextOrder([...diagnostics, ...found]), lines);
      return { source, items, vocabulary, diagnostics: all };
    };
    const asTyped = read(lexed.tokens, []);
    if (!asTyped.diagnostics.some(isError)) return asTyped;
    const { tokens, slips } = mendSlips(lexed.tokens, asTyped);
    return slips.length > 0 ? read(tokens, slips) : asTyped;
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    const limit = error.diagnostic;
    return { source, items: [], vocabulary: fallback, diagnostics: [limit], limit };
  }
}

/** Measured as UTF-8, so that the limit is the same however the file was saved. */
function isTooBig(source: string): boolean {
  return source.length > MAX_SOURCE_BYTES || utf8Length(source) > MAX_SOURCE_BYTES;
}

/** The item as it was written. */
export function textOf({ span }: Item, { source }: Program): string {
  return source.slice(span.start, span.end);
}
