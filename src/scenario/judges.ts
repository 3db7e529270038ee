import type { Failure } from './failure.ts';
import type { Check } from './script.ts';
import type { TraceEvent } from './trace.ts';
import { deviceOf, meets, startsWith, type Wish } from './wish.ts';

export type Difference = Failure<'trace' | 'state' | 'missing' | 'unwanted'>;

/** Up to this long after its window, an event is called late and not missing. */
const LATEST_NEAR_MISS = 5000;

/** Watches a trace go by without keeping it, since an endless program makes a long one. */
export interface Judge {
  /** The last time that it needs to see. */
  readonly until: number;
  /** `description` is the event's trace line without its time and name. */
  see(event: TraceEvent, description: string): void;
  difference(): Difference | undefined;
}

export function wholeTraceJudge(expected: readonly (Wish & { readonly time: number })[]): Judge {
  let seen = 0;
  let found: Difference | undefined;
  return {
    until: Number.POSITIVE_INFINITY,
    see(actual, description) {
      if (found) return;
      const wanted = expected[seen++];
      if (wanted?.time !== actual.time || wanted.cricket !== actual.cricket || wanted.words !== description)
        found = { kind: 'trace', time: Math.min(actual.time, wanted?.time ?? actual.time), wanted, actual };
    },
    difference() {
      const wanted = expected[seen];
      return found ?? (wanted && { kind: 'trace', time: wanted.time, wanted });
    },
  };
}

export function checkJudge(line: Check, wanted: Wish, check: number): Judge {
  if (line.kind === 'state') return stateJudge(line.time, wanted, check);
  return (line.kind === 'some' ? someJudge : noneJudge)(line.from, line.to, wanted, check);
}

function stateJudge(time: number, wanted: Wish, check: number): Judge {
  const device = deviceOf(wanted);
  let actual: TraceEvent | undefined;
  let latest = `${device} off`;
  return {
    until: time,
    see(event, description) {
      if (event.time > time || event.cricket !== wanted.cricket || !startsWith(description, device)) return;
      actual = event;
      latest = description;
    },
    difference() {
      // `check 1 chirp` must not pass merely because "chirp off" starts with "chirp".
      const isMet = meets(latest, wanted) && (wanted.words !== device || !latest.endsWith(' off'));
      return isMet ? undefined : { kind: 'state', time, check, wanted, actual };
    },
  };
}

function someJudge(from: number, to: number, wanted: Wish, check: number): Judge {
  const device = deviceOf(wanted);
  const distance = ({ time }: TraceEvent): number => Math.max(from - time, time - to, 0);
  let nearest: TraceEvent | undefined;
  let instead: TraceEvent | undefined;
  return {
    until: to + LATEST_NEAR_MISS,
    see(event, description) {
      if (event.cricket !== wanted.cricket || !startsWith(description, device)) return;
      if (meets(description, wanted)) {
        if (event.time > to + LATEST_NEAR_MISS) return;
        if (!nearest || distance(event) < distance(nearest)) nearest = event;
      } else if (distance(event) === 0) instead ??= event;
    },
    difference: () =>
      nearest && distance(nearest) === 0
        ? undefined
        : { kind: 'missing', time: to, from, to, check, wanted, nearest, instead },
  };
}

function noneJudge(from: number, to: number, wanted: Wish, check: number): Judge {
  let actual: TraceEvent | undefined;
  return {
    until: to,
    see(event, description) {
      if (actual || event.time < from || event.time > to || event.cricket !== wanted.cricket) return;
      if (meets(description, wanted)) actual = event;
    },
    difference: () => actual && { kind: 'unwanted', time: actual.time, from, to, check, wanted, actual },
  };
}
