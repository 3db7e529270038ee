import { checkItem } from './checker.ts';
import { lex } from './lexer.ts';
import { MAX_SOURCE_BYTES } from './limits.ts';
import { pairBrackets } from './parser/brackets.ts';
import { CommentQueue } from './parser/comments.ts';
import { defineAll } from './parser/define.ts';
import { readItems } from './parser/items.ts';
import { withLeftovers } from './parser/leftovers.ts';
import { readCode, readOutline } from './parser/outline.ts';
import { type ParseContext, Reader } from './parser/reader.ts';
import { type Diagnostic, inTextOrder, LimitReached } from './problems.ts';
import { Lines, NOWHERE, type Span } from './span.ts';
import type { Item } from './tree.ts';
import { BOXES, Vocabulary } from './vocabulary.ts';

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
    return { vocabulary, items: readItems(reader.context, [{ kind: 'code', tokens }], vocabulary, comments) };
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
    const lexed = lex(source, range);
    const { tokens, closerOf, diagnostics: unpaired } = pairBrackets(lexed.tokens);
    const context: ParseContext = { source, closerOf, diagnostics: [...lexed.diagnostics, ...unpaired] };
    const { items, vocabulary } = parse(new Reader(context, tokens), new CommentQueue(lexed.comments));
    const lines = new Lines(source);
    const found = items.flatMap((item) => checkItem(item, { source, lines, vocabulary }));
    return {
      source,
      items,
      vocabulary,
      diagnostics: withoutEchoes(inTextOrder([...context.diagnostics, ...found]), source),
    };
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return {
      source,
      items: [],
      vocabulary: fallback,
      diagnostics: [error.diagnostic],
      limit: error.diagnostic,
    };
  }
}

/** `repeat 3 chirp]` lacks one `[`. That the `]` is then left over is no second error. */
function withoutEchoes(diagnostics: readonly Diagnostic[], source: string): Diagnostic[] {
  return diagnostics.filter(({ problem, span }, index) => {
    const cause = diagnostics[index - 1];
    if (problem.code !== 'stray-closer' || problem.word !== ']' || !cause) return true;
    const lacksOpener = cause.problem.code === 'missing-list' || cause.problem.code === 'bad-declaration';
    return !lacksOpener || source.slice(cause.span.start, span.start).includes(']');
  });
}

/** Measured as UTF-8, so that the limit is the same however the file was saved. */
function isTooBig(source: string): boolean {
  if (source.length > MAX_SOURCE_BYTES) return true;
  let bytes = 0;
  for (const character of source) {
    const code = character.codePointAt(0) ?? 0;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return bytes > MAX_SOURCE_BYTES;
}

/** The item as it was written. */
export function textOf({ span }: Item, { source }: Program): string {
  return source.slice(span.start, span.end);
}
