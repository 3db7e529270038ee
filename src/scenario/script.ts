import type { Stimulus } from '../cricket/cricket.ts';
import type { Invention } from '../invention/invention.ts';
import type { WorldStimulus } from '../invention/world/events.ts';
import type { Body } from '../language/body.ts';
import type { Ports } from '../language/kit.ts';
import type { Diagnostic, ScriptWord } from '../language/problems.ts';
import { Lines, type Position, type Span } from '../language/span.ts';
import { keyOf } from '../language/spelling.ts';
import { BadLine, Fields } from './fields.ts';
import type { Pair } from './invention-lines.ts';
import { asItLooks, inLatinLetters, UNSEEN } from './look-alikes.ts';
import { LINE_READERS } from './script-lines.ts';

/** A text and the name that errors give for it: a file, or the flag it was typed in. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Place {
  readonly source: Source;
  readonly span: Span;
}

export interface Finding extends Diagnostic {
  readonly source: Source;
}

export type Input = Stimulus | WorldStimulus;

export interface ScriptedInput {
  readonly time: number;
  readonly cricket: string | undefined;
  readonly stimulus: Input;
  readonly place: Place;
}

/** How long a state has to last without a break. */
export interface LengthRange {
  readonly least: number;
  readonly most?: number;
}

/** What a check asks about: the start of a trace line, or else that two pieces touch. */
export interface Subject {
  readonly words: string;
  readonly pair?: Pair;
}

export type Check =
  | ({ readonly kind: 'state'; readonly time: number } & Subject)
  | ({ readonly from: number; readonly to: number } & Subject &
      (
        | { readonly kind: 'some' | 'none' }
        | { readonly kind: 'spell'; readonly lasts: LengthRange; readonly isOnce?: boolean }
      ));

/** What the `;;` lines say. Times are in milliseconds. */
export interface Script {
  body?: Body;
  ports?: Ports;
  second?: Place;
  invention?: Invention;
  duration?: number;
  seed?: number;
  inputs?: ScriptedInput[];
  expected?: string[];
  checks?: Check[];
  error?: Position & { readonly text: string };
}

export interface ReadScript {
  readonly script: Script;
  readonly findings: readonly Finding[];
}

export interface ScriptLine extends Place {
  readonly word: ScriptWord;
}

const GAP = `[\\s${UNSEEN}]*`;
const OPENING = new RegExp(`^${GAP};${UNSEEN}*;${GAP}([^\\s;${UNSEEN}][^\\s;]*)\\s*`);

/** The `;;` lines of a file. Other comments that start with `;;` are left alone. */
export function scriptLinesIn(source: Source): ScriptLine[] {
  return new Lines(source.text).all.flatMap(({ start, end }) => {
    const [opening, first = ''] = OPENING.exec(asItLooks(source.text.slice(start, end))) ?? [];
    const word = inLatinLetters(keyOf(first));
    if (!opening || !Object.hasOwn(LINE_READERS, word)) return [];
    // Only an invention starts with a brace. Anything else after that word is a remark.
    if (word === 'invention' && source.text[start + opening.length] !== '{') return [];
    const line = { word: word as ScriptWord, source, span: { start: start + opening.length, end } };
    // Programs had remarks that start with `body` before the word meant anything.
    return word === 'body' && new Fields(line).rest.join(' ') !== 'microbit' ? [] : [line];
  });
}

export function readScript(lines: readonly ScriptLine[]): ReadScript {
  const script: Script = {};
  const findings: Finding[] = [];
  for (const { word, source, span } of lines) {
    try {
      LINE_READERS[word](new Fields({ source, span }), script);
    } catch (error) {
      if (!(error instanceof BadLine)) throw error;
      const culprit = source.text.slice(error.span.start, error.span.end) || undefined;
      findings.push({
        source,
        span: error.span,
        problem: { code: 'bad-script-line', word, culprit },
      });
    }
  }
  return { script, findings };
}
