import { lex } from '../../../language/lexer.ts';
import { bracketsItsCondition } from '../../../language/printer.ts';
import { Lines, type Span } from '../../../language/span.ts';
import { EMPTY_SLOT, readLiteral } from '../../../language/spelling.ts';
import type { Phrase } from '../../blocks/extras.ts';
import type { Change } from '../../model/difference.ts';
import { INDENT } from './nesting.ts';

export interface Typing {
  readonly change: Change;
  /** In the changed text: where the next word would go. */
  readonly cursor: number;
}

export interface Surroundings {
  readonly text: string;
  readonly selection: Span;
  /** The end of the stack or definition that the cursor is in, or else the cursor. */
  readonly itemEnd: number;
  /** As in the Command Center. */
  readonly isOneLine: boolean;
}

/** Types a phrase where it makes sense, so that clicking one block after another builds a stack. */
export function placePhrase(phrase: Phrase, around: Surroundings): Typing {
  if (phrase.kind === 'value') return inLine(phrase.text, around.text, slotAt(around));
  if (phrase.kind === 'definition' && !around.isOneLine) return asParagraph(phrase.text, around);
  return asCommand(phrase.text, around);
}

function typed(span: Span, before: string, words: string, after: string): Typing {
  // The cursor waits at the first thing that is still to be filled.
  const gap = /(?<=(?:^|[\s[])_)(?=[\s\]]|$)|(?<=\[)(?=\])|(?=\nend$)/.exec(words)?.index ?? words.length;
  return {
    change: { from: span.start, to: span.end, insert: before + words + after },
    cursor: span.start + before.length + gap,
  };
}

function at(offset: number): Span {
  return { start: offset, end: offset };
}

function inLine(words: string, text: string, span: Span): Typing {
  const before = /[^\s[(]/.test(text[span.start - 1] ?? '') ? ' ' : '';
  const after = /[^\s\])]/.test(text[span.end] ?? '') ? ' ' : '';
  return typed(span, before, words, after);
}

/** A value covers the number or empty slot at the cursor, as its block would. It never splits a word. */
function slotAt({ text, selection }: Surroundings): Span {
  if (selection.start < selection.end) return selection;
  const word = lex(text, new Lines(text).spanAt(selection.end)).tokens.find(
    ({ kind, span }) => kind === 'word' && span.start <= selection.end && selection.end <= span.end,
  );
  if (word && (word.key === EMPTY_SLOT || readLiteral(word.key))) return word.span;
  return word && word.span.start < selection.end ? at(word.span.end) : selection;
}

function asCommand(words: string, { text, selection, isOneLine }: Surroundings): Typing {
  if (selection.start < selection.end) return inLine(words, text, selection);
  const cursor = selection.end;
  const line = new Lines(text).spanAt(cursor);
  const lineText = text.slice(line.start, line.end);
  const indent = /^\s*/.exec(lineText)?.[0] ?? '';
  if (!lineText.trim()) return typed(at(cursor), '', words, '');
  if (!isOneLine && cursor <= line.start + indent.length && !/^\s*(\]|end\b)/i.test(lineText))
    return typed(at(line.start + indent.length), '', words, `\n${indent}`);

  const emptyList = lineText.indexOf('[]', cursor - line.start - 1);
  const inner = `\n${indent}${INDENT}`;
  if (emptyList >= 0) {
    const inside = at(line.start + emptyList + 1);
    return isOneLine ? typed(inside, '', words, '') : typed(inside, inner, words, `\n${indent}`);
  }
  if (!isOneLine && cursor <= line.start + indent.length)
    return typed(at(line.start), indent + INDENT, words, '\n');
  const { tokens, comments } = lex(text, line);
  const ahead = tokens.filter(({ span }) => span.start >= cursor);
  const bracket = ahead.find(({ kind }) => kind === '[' || kind === ']');
  const isCondition = bracketsItsCondition(
    tokens[0]?.key ?? '',
    ahead.filter(({ kind }) => kind === '[').length,
  );
  const isInList = bracket?.kind === ']' && !isCondition;
  // A comment would swallow the rest of the list.
  if (bracket && isInList && !words.startsWith(';')) return inLine(words, text, at(bracket.span.start));
  if (isOneLine && comments.length === 0) return inLine(words, text, at(line.end));
  const opens = tokens.at(-1)?.kind === '[' || (tokens[0]?.key === 'to' && tokens.at(-1)?.key !== 'end');
  return typed(at(line.end), opens ? inner : `\n${indent}`, words, '');
}

function asParagraph(words: string, { text, itemEnd }: Surroundings): Typing {
  const breaksWanted = (neighbour: string, gap: RegExp): string =>
    neighbour.trim() ? '\n\n'.slice(gap.exec(neighbour)?.[0].match(/\n/g)?.length ?? 0) : '';
  const before = breaksWanted(text.slice(0, itemEnd), /(?<!\s)\s*$/);
  return typed(at(itemEnd), before, words, breaksWanted(text.slice(itemEnd), /^\s*/));
}
