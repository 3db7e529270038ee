import { charactersOf, IN_FONT, type Lights, readLights, SIDE } from '../../parts/screen/lights.ts';
import type { Token } from '../lexer.ts';
import { unescaped } from '../message-text.ts';
import type { Reader } from './reader.ts';

/** A word processor's × has become * by now, and Greek and Cyrillic keyboards have an x of their own. */
const LIT = /[*χх]/g;

function plainRow(key: string): string {
  return key.replace(LIT, 'x');
}

/** A trace parts the rows with `/`, so a picture can be pasted from one. */
export function isPictureRow(key: string): boolean {
  return /^[x./]+$/.test(plainRow(key));
}

/** Each word is a row, unless the lights are typed one by one. Only the first fault is reported. */
export function readPictureLights(reader: Reader, opener: Token): Lights {
  const words: Token[] = [];
  while (reader.hasMoreIn(opener)) {
    words.push(reader.peek());
    reader.skip();
  }
  const rowsIn = ({ key }: Token): string[] => plainRow(key).split('/').filter(Boolean);
  const rows = words.flatMap(rowsIn);
  const isOneByOne = rows.length === SIDE * SIDE && rows.every((row) => row.length === 1);
  const isFaulty = (word: Token): boolean =>
    !isPictureRow(word.key) || (!isOneByOne && rowsIn(word).some((row) => row.length !== SIDE));
  const faulty = words.find(isFaulty);
  if (faulty) {
    const { key, text, span } = faulty;
    // Other systems write 1 and 0, or # and -.
    const meant = plainRow(key)
      .replace(/[1-9#]/g, 'x')
      .replace(/[0o_-]/g, '.');
    const fix = /^[x.]{5}$/.test(meant) ? { span, text: meant } : undefined;
    reader.report({ code: 'bad-picture-row', word: text }, span, fix);
  } else if (!isOneByOne && rows.length !== SIDE) {
    reader.report({ code: 'bad-picture-size', count: rows.length }, reader.spanFrom(opener.span));
  }
  const squared = isOneByOne
    ? rows
    : rows.slice(0, SIDE).map((row) => row.replace(/[^x]/g, '.').padEnd(SIDE, '.').slice(0, SIDE));
  return readLights(squared.join(''));
}

export function readMessageText(reader: Reader, opener: Token): string {
  const { kind, text: typed, span } = reader.peek();
  reader.skipRestOf(opener);
  // Then the heading has a fault, which has been reported.
  if (kind !== 'text') return '';
  const at = (index: number, length: number): Token['span'] => ({
    start: span.start + index,
    end: span.start + index + length,
  });
  const [bare, ...others] = [...typed.matchAll(/\\[\\;]|;/g)]
    .filter(([found]) => found === ';')
    .map(({ index }) => ({ span: at(index, 1), text: '\\;' }));
  if (bare) reader.report({ code: 'semicolon-in-message' }, bare.span, { ...bare, also: others });

  const text = unescaped(typed);
  const lacking = charactersOf(text).find((character) => !IN_FONT.test(character));
  if (lacking) {
    const index = typed.indexOf(lacking);
    reader.report({ code: 'not-in-font', word: lacking }, index < 0 ? span : at(index, lacking.length));
  }
  return text;
}
