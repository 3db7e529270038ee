import { keyOf } from '../language/spelling.ts';
import type { DeviceKind } from '../parts/index.ts';
import { MARKINGS } from '../parts/markings.ts';
import { type LineRules, UP_TO_100, WHOLE_NUMBER } from '../parts/shared/marking-rules.ts';
import type { Recorded } from '../parts/soundbox/recorded.ts';
import { INVENTION_LINES } from './invention-trace.ts';

export interface LineType extends LineRules {
  /** Absent for what the Cricket does by itself. */
  readonly device?: DeviceKind;
  /** It names a port, whatever device is in that. */
  readonly hasPort?: boolean;
  /** It is of no Cricket. */
  readonly isOfInvention?: boolean;
}

/** In a `check`, it stands for every type of line that can be heard. */
export const NOISE = 'noise';

function bare(type: 'chirp' | 'erasedata' | 'noise', more: Partial<LineRules>): [string, LineRules] {
  return [type, { shapes: [[]], phrases: () => ({ did: `deeds.${type}` }), ...more }];
}

function withValue(type: 'beam' | 'print'): [string, LineRules] {
  const rules: LineRules<{ value: number }> = {
    write: ({ value }) => String(value),
    shapes: [[WHOLE_NUMBER]],
    phrases: ([value]) => ({
      did: value === undefined ? `deeds.${type}.any` : `deeds.${type}.value`,
      values: { value },
    }),
  };
  return [type, rules];
}

/** A column's name is never a number. Scripts are read without regard to case, so the trace has its key. */
const COLLECT: LineRules<{ column?: string; value: number }> = {
  write: ({ column, value }) => (column === undefined ? String(value) : `${keyOf(column)} ${value}`),
  shapes: [[WHOLE_NUMBER], [/[^\d.,-]/, WHOLE_NUMBER]],
  phrases(details) {
    const isPlain = WHOLE_NUMBER.test(details[0] ?? '0');
    const [column, value] = isPlain ? [undefined, ...details] : details;
    const what = value === undefined ? 'any' : 'value';
    return { did: isPlain ? `deeds.collect.${what}` : `deeds.collectIn.${what}`, values: { column, value } };
  },
};

/** The Sound Box's, but here since it too has a name's key. */
const RECORDING: LineType = {
  device: 'soundbox',
  write: ({ recording, ms, volume }: { recording: Recorded; ms: number; volume: number }) =>
    `${keyOf(recording.name)} ms ${ms} volume ${volume}`,
  shapes: [[/./, 'ms', WHOLE_NUMBER, 'volume', UP_TO_100]],
  isNoise: true,
  strictDetails: 1,
  phrases: ([name]) => ({
    did: name ? 'part.soundbox.did.recording' : 'part.soundbox.did.anyRecording',
    values: { name },
  }),
};

/** Every type of line that a trace or a `check` can have, by its first word. */
export const LINE_TYPES: ReadonlyMap<string, LineType> = new Map([
  ...MARKINGS.flatMap(({ kind, lines = {} }) =>
    Object.entries(lines).map(([type, rules]): [string, LineType] => [
      type,
      { ...rules, device: kind as DeviceKind },
    ]),
  ),
  ['recording', RECORDING],
  bare('chirp', { write: () => '', isNoise: true }),
  bare('erasedata', { write: () => '' }),
  bare(NOISE, {}),
  ...Object.entries(INVENTION_LINES),
  withValue('beam'),
  withValue('print'),
  ['collect', COLLECT],
]);

function typesWith(test: (rules: LineType) => unknown): string[] {
  return [...LINE_TYPES].flatMap(([type, rules]) => (test(rules) ? type : []));
}

export const TRACE_WORDS: readonly string[] = typesWith(({ write }) => write);
export const STATE_WORDS: readonly string[] = typesWith(({ hasState }) => hasState);
export const NOISE_WORDS: readonly string[] = typesWith(({ isNoise }) => isNoise);
