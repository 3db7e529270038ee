import { plainSigns } from './spelling.ts';

// The text of `message hello [Hi, Zoë!]` is not code, so the lexer takes it whole.

const BLANK_LINE = /(?:\n|\r(?!\n))[ \t]*[\r\n]/y;

/** Where the text ends that follows the `[` at `opener`: before its `]`, or if it has none, with its line. */
export function endOfText(source: string, opener: number, limit: number): number {
  // `「` and `」` are brackets only to someone who types them for brackets.
  const isPlain = source[opener] === '[';
  let lineEnd: number | undefined;
  for (let at = opener + 1; at < limit; at++) {
    const sign = isPlain ? source.charAt(at) : plainSigns(source.charAt(at));
    if (sign === ']') return at;
    if (sign === '\\' && /[\\\]]/.test(source.charAt(at + 1))) at++;
    if (!/[\n\r]/.test(sign) && (sign !== '[' || lineEnd === undefined)) continue;
    lineEnd ??= at;
    // A later line with a `[` of its own is code, and so is all after a blank line.
    BLANK_LINE.lastIndex = at;
    if (sign === '[' || BLANK_LINE.test(source)) break;
  }
  return lineEnd ?? limit;
}

/** As it is written between the brackets. */
export function escaped(text: string): string {
  return onOneLine(text).replace(/[\\\];]/g, '\\$&');
}

/** A backslash before anything else is only a backslash. */
export function unescaped(typed: string): string {
  return onOneLine(typed).replace(/\\([\\\];])/g, '$1');
}

/** A message is one line, with no space at its ends. */
export function onOneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, (gap) => (/^ +$/.test(gap) ? gap : ' ')).trim();
}
