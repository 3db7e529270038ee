import type { Mismatch, Unnoticed } from './failure.ts';
import type { Pair } from './invention-lines.ts';
import { type LinePattern, patternFor } from './line-pattern.ts';
import { happens, isAbout, isNoticeable, whyUnnoticed } from './matching.ts';
import type { Check } from './script.ts';
import type { Sighting } from './sightings.ts';
import { onceJudge, spellJudge, stateJudge } from './state-judges.ts';
import type { TouchChange } from './touches.ts';
import type { TraceEvent } from './trace.ts';
import { tuneJudge } from './tune-judge.ts';
import { distanceOf, NEAR_MISS, type Window } from './window.ts';

/** Watches a trace go by without keeping it, since an endless program makes a long one. */
export interface Judge {
  /** The last time that it needs to see. */
  readonly until: number;
  /** The pieces whose meetings and partings it needs to see, if any. */
  readonly pair?: Pair;
  see(sighting: Sighting): void;
  seeTouch?(change: TouchChange): void;
  difference(): Mismatch | undefined;
}

/** `check` is the line's number among the checks, from 0. */
export type CheckJudge = (line: Check, wanted: LinePattern, check: number) => Judge;

export function wholeTraceJudge(expected: readonly (LinePattern & { readonly time: number })[]): Judge {
  let seen = 0;
  let found: Mismatch | undefined;
  return {
    until: Number.POSITIVE_INFINITY,
    see({ event: actual, line, isUnwritten }) {
      if (found || isUnwritten) return;
      const wanted = expected[seen++];
      if (wanted?.time !== actual.time || wanted.cricket !== actual.cricket || wanted.words !== line)
        found = { kind: 'trace', time: Math.min(actual.time, wanted?.time ?? actual.time), wanted, actual };
    },
    difference() {
      const wanted = expected[seen];
      return found ?? (wanted && { kind: 'trace', time: wanted.time, wanted });
    },
  };
}

export const checkJudge: CheckJudge = (line, wanted, check) => {
  switch (line.kind) {
    case 'state':
      return stateJudge(line.time, wanted, check);
    case 'spell': {
      const spell = spellJudge(line, line.lasts, wanted, check);
      return line.isOnce ? onceJudge(spell, line, wanted, check) : spell;
    }
    case 'none':
      return noneJudge(line, wanted, check);
    case 'some':
      return (wanted.type === 'tune' ? tuneJudge : someJudge)(line, wanted, check);
  }
};

function someJudge({ from, to }: Window, wanted: LinePattern, check: number): Judge {
  const distance = (event: TraceEvent): number => distanceOf(event, { from, to });
  let nearest: TraceEvent | undefined;
  let instead: LinePattern | undefined;
  let unnoticed: Unnoticed | undefined;
  return {
    until: to + NEAR_MISS,
    see(sighting) {
      const { event } = sighting;
      if (distance(event) > NEAR_MISS || !isAbout(wanted, sighting)) return;
      if (happens(wanted, sighting)) {
        if (!nearest || distance(event) < distance(nearest)) nearest = event;
      } else if (distance(event) === 0) {
        unnoticed ??= whyUnnoticed(wanted, sighting);
        if (isNoticeable(sighting)) instead ??= patternFor(event);
      }
    },
    difference: () =>
      nearest && distance(nearest) === 0
        ? undefined
        : { kind: 'missing', time: to, from, to, check, wanted, nearest, instead, unnoticed },
  };
}

function noneJudge({ from, to }: Window, wanted: LinePattern, check: number): Judge {
  let actual: TraceEvent | undefined;
  return {
    until: to,
    see(sighting) {
      const { event } = sighting;
      if (actual || event.time < from || event.time > to) return;
      if (isAbout(wanted, sighting) && happens(wanted, sighting)) actual = event;
    },
    difference: () => actual && { kind: 'unwanted', time: actual.time, from, to, check, wanted, actual },
  };
}
