import { endOfText } from './message-text.ts';
import type { Diagnostic } from './problems.ts';
import { LINE_END, Lines, type Span } from './span.ts';
import { keyOf, nameFault, plainSigns } from './spelling.ts';
import type { Comment, Name } from './tree.ts';

/** The white space between a token and the token or comment before it. */
export type Gap = 'same-line' | 'new-line' | 'blank-line';

export interface Token extends Name {
  /** `text` is all that a message has between its brackets. */
  readonly kind: 'word' | 'text' | '[' | ']' | '(' | ')' | 'eof';
  readonly gap: Gap;
  /** Unindented after a blank line: the likeliest place for something left open to have ended. */
  readonly startsAfresh: boolean;
  /** It would start one of the newer forms, but the program has a word of its own by that name. */
  readonly isOwn?: boolean;
}

export interface CommentToken extends Comment {
  readonly gap: Gap;
}

export interface Lexed {
  readonly tokens: readonly Token[];
  readonly comments: readonly CommentToken[];
  readonly diagnostics: readonly Diagnostic[];
}

const REST_OF_LINE = String.raw`[^\n\v\f\r\u2028\u2029]*`;
/** Other languages' comments are read as comments so that each is one error. A `#` before a `]` is more likely a stray sharp. */
const COMMENT = String.raw`/\*(?:(?!/\*)[^])*?\*/|(?:;|//|/\*|#(?=\s)(?![^#\n\v\f\r\u2028\u2029]*\]))${REST_OF_LINE}`;
const PIECE = new RegExp(
  String.raw`(?<lineEnd>${LINE_END.source})|(?<comment>${COMMENT})|(?<bracket>[[\]()])|(?<word>(?:[^\s[\]();/]+|/(?![/*]))+)`,
  'g',
);

/**
 * Splits `range` of the source into tokens, whose spans count from the start of the whole source.
 * `hasMessages` is false for a program to which `message` is a word of its own.
 */
export function lex(
  source: string,
  range: Span = { start: 0, end: source.length },
  hasMessages = true,
): Lexed {
  const tokens: Token[] = [];
  const comments: CommentToken[] = [];
  const diagnostics: Diagnostic[] = [];
  // The start of the text sets things off as a blank line does.
  let gap: Gap = 'blank-line';
  let lineStart = range.start;

  const plain = plainSigns(source.slice(range.start, range.end));
  PIECE.lastIndex = 0;
  for (let piece = PIECE.exec(plain); piece; piece = PIECE.exec(plain)) {
    const { lineEnd, comment, bracket } = piece.groups ?? {};
    if (lineEnd) {
      gap = gap === 'same-line' ? 'new-line' : 'blank-line';
      lineStart = range.start + piece.index + lineEnd.length;
      continue;
    }
    const start = range.start + piece.index;
    const span = { start, end: start + piece[0].trimEnd().length };
    const text = source.slice(span.start, span.end);
    if (comment) {
      if (comment.startsWith('/*')) diagnostics.push(starredComment(source, span));
      else if (!comment.startsWith(';'))
        diagnostics.push(foreignComment(comment.startsWith('#') ? '#' : '//', start));
      comments.push({ kind: 'comment', text, span, gap, trailing: gap === 'same-line' });
    } else {
      const key = keyOf(text);
      // Nothing but invisible characters, which web pages leave in copied text.
      if (key === '') continue;
      const startsAfresh = gap === 'blank-line' && start === lineStart;
      tokens.push({ kind: (bracket ?? 'word') as Token['kind'], text, key, span, gap, startsAfresh });
      if (bracket === '[' && hasMessages && isAtMessageText(tokens)) {
        const end = endOfText(source, start, range.end);
        tokens.push(textToken(source, { start: span.end, end }));
        PIECE.lastIndex = end - range.start;
      }
    }
    gap = 'same-line';
  }
  return { tokens, comments, diagnostics };
}

/** Whether the last tokens are `message`, a name and the `[`. */
function isAtMessageText(tokens: readonly Token[]): boolean {
  const name = tokens.at(-2);
  return tokens.at(-3)?.key === 'message' && name?.gap === 'same-line' && !nameFault(name.key);
}

/** Its key is like no word's, whatever it says. */
function textToken(source: string, span: Span): Token {
  const text = source.slice(span.start, span.end);
  return { kind: 'text', text, key: `[${text}`, span, gap: 'same-line', startsAfresh: false };
}

/** What a reader finds after the last token. */
export function endOfTokens(offset: number): Token {
  const span = { start: offset, end: offset };
  return { kind: 'eof', text: '', key: '', span, gap: 'blank-line', startsAfresh: true };
}

function foreignComment(word: string, start: number): Diagnostic {
  const span = { start, end: start + word.length };
  return { problem: { code: 'slash-comment', word }, span, fix: { span, text: ';' } };
}

/** Each of its lines gets a `;`, and code that follows it moves to the next line. */
function starredComment(source: string, span: Span): Diagnostic {
  const opening = foreignComment('/*', span.start);
  const comment = plainSigns(source.slice(span.start, span.end));
  const at = (start: number, end = start): Span => ({ start: span.start + start, end: span.start + end });
  const bodyEnd = /^...*\*\/$/s.test(comment) ? comment.slice(0, -2).trimEnd().length : comment.length;
  const laterLines = new Lines(comment.slice(0, bodyEnd)).all.slice(1);
  const codeAhead = /[ \t]*(?=[^\s;])/y;
  codeAhead.lastIndex = span.end;
  const space = codeAhead.exec(source)?.[0];
  const also = [
    ...laterLines.map(({ start }) => ({ span: at(start), text: '; ' })),
    { span: at(bodyEnd, comment.length + (space?.length ?? 0)), text: space === undefined ? '' : '\n' },
  ];
  return { ...opening, fix: { span: opening.span, text: ';', also } };
}
