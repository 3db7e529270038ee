import { NEW_FORMS } from '../forms.ts';
import type { Token } from '../lexer.ts';
import { RESERVED_WORDS, readLiteral } from '../spelling.ts';
import {
  type Arrays,
  COMPOSITION_KINDS,
  type Constants,
  type Declaration,
  isCompositionKind,
  type Name,
} from '../tree.ts';
import { BUILT_INS } from '../vocabulary.ts';
import { checkName, declaredName, giveUp, nameOf, takeNumber } from './atoms.ts';
import { isMelodyStep, readMelodySteps, readRhythmRows } from './music.ts';
import { isPictureRow, readMessageText, readPictureLights } from './pictures.ts';
import { Reader } from './reader.ts';
import { readCut } from './recordings.ts';

type Keyword = Declaration['kind'];

const KEYWORDS: readonly string[] = [
  'global',
  'columns',
  'constants',
  'array',
  ...COMPOSITION_KINDS,
] satisfies Keyword[];

export function startsDeclaration(token: Token): boolean {
  return KEYWORDS.includes(token.key) && !token.isOwn;
}

export function readDeclaration(reader: Reader): Declaration {
  const keyword = reader.next();
  const kind = keyword.key as Keyword;
  const name = isCompositionKind(kind) ? readDefinedName(reader, keyword) : nameOf(keyword);
  const within = <Contents>(read: (reader: Reader, opener: Token) => Contents): Contents => {
    const opener = reader.peek().kind === '[' ? reader.next() : undefined;
    if (opener && reader.context.closerOf.has(opener)) return read(reader, opener);
    if (!opener) reader.report({ code: 'bad-declaration', word: kind }, keyword.span);
    // The missing bracket is the one error. The names are still read, so that their uses are no errors.
    return read(new Reader({ ...reader.context, diagnostics: [] }, takeUnbracketed(reader, kind)), keyword);
  };

  switch (kind) {
    case 'global':
    case 'columns':
      return {
        kind,
        names: within((inner, opener) => readNames(inner, opener, kind)),
        span: reader.spanFrom(keyword.span),
      };
    case 'constants':
      return { kind, entries: within(readConstants), span: reader.spanFrom(keyword.span) };
    case 'array':
      return { kind, entries: within(readArrays), span: reader.spanFrom(keyword.span) };
    case 'melody':
      return { kind, name, steps: within(readMelodySteps), span: reader.spanFrom(keyword.span) };
    case 'rhythm':
      return { kind, name, rows: within(readRhythmRows), span: reader.spanFrom(keyword.span) };
    case 'picture':
      return { kind, name, lights: within(readPictureLights), span: reader.spanFrom(keyword.span) };
    case 'message':
      return { kind, name, text: within(readMessageText), span: reader.spanFrom(keyword.span) };
    case 'recording':
      return { kind, name, cut: within(readCut), span: reader.spanFrom(keyword.span) };
  }
}

/** The name after `to`, or after the keyword of a composition. It is empty if there is none. */
export function readDefinedName(reader: Reader, keyword: Token): Name {
  const token = reader.peek();
  if (token.kind !== 'word' || token.key.startsWith(':') || token === reader.context.closerOf.get(keyword)) {
    reader.report({ code: 'missing-name', word: keyword.text }, keyword.span);
    return { text: '', key: '', span: reader.here };
  }
  const name = nameOf(reader.next());
  // A picture called `message` would turn every message into something else.
  if (NEW_FORMS.includes(name.key) && !token.isOwn)
    reader.report({ code: 'bad-name', word: name.text, fault: 'reserved' }, name.span);
  else checkName(reader, name);
  return name;
}

/** Guesses how far a declaration goes when its brackets do not say: its line, and the lines that look like more of it. */
function takeUnbracketed(reader: Reader, kind: Keyword): Token[] {
  const goesOn = (token: Token): boolean => {
    if (token.gap === 'same-line') return token.key !== 'end' && token.key !== 'to';
    if (token.gap === 'blank-line' || RESERVED_WORDS.has(token.key)) return false;
    if (kind === 'melody') return isMelodyStep(token.key);
    if (kind === 'picture') return isPictureRow(token.key);
    if (kind === 'message' || kind === 'recording') return false;
    if (kind === 'rhythm') return reader.peek(1).kind === '[';
    const isIndented = /[ \t]/.test(reader.context.source.charAt(token.span.start - 1));
    return token.kind === '[' || (isIndented && !BUILT_INS.has(token.key));
  };
  const tokens: Token[] = [];
  while (!reader.atCloser && goesOn(reader.peek())) {
    const last = reader.context.closerOf.get(reader.peek()) ?? reader.peek();
    while (tokens.at(-1) !== last && reader.peek().kind !== 'eof') tokens.push(reader.next());
  }
  return tokens;
}

function takeName(reader: Reader): Name | undefined {
  return reader.peek().kind === 'word' ? declaredName(reader, nameOf(reader.next())) : undefined;
}

function readNames(reader: Reader, opener: Token, keyword: Keyword): Name[] {
  const names: Name[] = [];
  while (reader.hasMoreIn(opener)) {
    const name = takeName(reader);
    if (!name) {
      giveUp(reader, keyword, opener);
      break;
    }
    names.push(name);
  }
  return names;
}

function readConstants(reader: Reader, opener: Token): Constants['entries'][number][] {
  const entries: Constants['entries'][number][] = [];
  let isReported = false;
  const complain = (token: Token): void => {
    if (!isReported) reader.report({ code: 'bad-declaration', word: 'constants' }, token.span);
    isReported = true;
  };
  while (reader.hasMoreIn(opener)) {
    const first = reader.peek();
    const pair = first.kind === '[' ? reader.next() : undefined;
    const name = takeName(reader);
    const value = takeNumber(reader);
    if (!pair || !name || !value || !reader.atCloser) complain(first);
    // A faulty entry still defines its name, so that each use of it is not one more error.
    if (name)
      entries.push({ name, value: value ?? { kind: 'number', value: 1, text: '', span: reader.here } });
    if (pair) reader.skipRestOf(pair);
    else if (!name) reader.skip();
  }
  return entries;
}

function readArrays(reader: Reader, opener: Token): Arrays['entries'][number][] {
  const entries: Arrays['entries'][number][] = [];
  let isReported = false;
  while (reader.hasMoreIn(opener)) {
    // `array [[a 3] [b 4]]`, written as `constants` is.
    if (reader.peek().kind === '[') {
      if (!isReported) reader.report({ code: 'bad-declaration', word: 'array' }, reader.peek().span);
      isReported = true;
      for (const entry of readArrays(reader, reader.next())) entries.push(entry);
      continue;
    }
    const name = readLiteral(reader.peek().key) ? undefined : takeName(reader);
    if (!name) {
      giveUp(reader, 'array', opener);
      break;
    }
    const literal = takeNumber(reader);
    const constant = !literal && reader.peek().kind === 'word' ? nameOf(reader.next()) : undefined;
    const label = constant && ({ kind: 'label', name: constant, span: constant.span } as const);
    entries.push({ name, size: literal ?? label ?? { kind: 'number', value: 0, text: '', span: name.span } });
  }
  return entries;
}
