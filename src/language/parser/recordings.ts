import {
  BLANK_CUT,
  type Cut,
  LONGEST_RECORDING,
  MOST_SHIFT,
  SOUND_KEY,
} from '../../parts/soundbox/recorded.ts';
import type { Token } from '../lexer.ts';
import type { Reader } from './reader.ts';

const CUT = /^(\S+) (\d+) (\d+)( backwards)?(?: (higher|lower) (\d+))?( backwards)?$/;

/** `s0k3x9a1b 120 1250 higher 4 backwards`, or nothing. */
export function readCut(reader: Reader, opener: Token): Cut {
  const words: string[] = [];
  while (reader.hasMoreIn(opener)) {
    words.push(reader.peek().key);
    reader.skip();
  }
  if (words.length === 0) return BLANK_CUT;
  const [, key = '', from, to, before, way, steps = 0, after] = CUT.exec(words.join(' ')) ?? [];
  const [start, end, size] = [Number(from), Number(to), Number(steps)];
  if (SOUND_KEY.test(key) && start < end && end <= LONGEST_RECORDING && size <= MOST_SHIFT)
    return { key, start, end, shift: way === 'lower' ? 0 - size : size, isBackwards: !!(before ?? after) };
  reader.report({ code: 'bad-recording' }, reader.spanFrom(opener.span));
  return BLANK_CUT;
}
