import type { Cause, Failure, TraceMismatch, Unnoticed } from './failure.ts';
import { asksForOff, hasState, type LinePattern, patternFor, withDetails } from './line-pattern.ts';
import { LINE_TYPES } from './line-types.ts';
import { isAtRest } from './sightings.ts';
import type { TraceEvent } from './trace.ts';

/** Each thing that can be said of a mismatch in plain words. It is chosen here, so that every language says the same. */
interface MistakeFacts {
  'did-not': { readonly wanted: LinePattern; readonly instead?: LinePattern };
  'too-many-notes': { readonly wanted: LinePattern };
  'should-not': { readonly did: LinePattern; readonly time: number };
  mistimed: { readonly did: LinePattern; readonly time: number; readonly isEarly: boolean };
  /** It differs in something that plain words leave out, such as a note's length. */
  otherwise: { readonly did: LinePattern };
  /** `wanted` is absent if it goes without saying. `hasStayed` is true if the input changed nothing. */
  was: { readonly was: LinePattern; readonly wanted?: LinePattern; readonly hasStayed: boolean };
  unnoticed: { readonly did: LinePattern; readonly why: Unnoticed['why'] };
}

export type Mistake = {
  [Kind in keyof MistakeFacts]: { readonly kind: Kind; readonly after?: Cause } & MistakeFacts[Kind];
}[keyof MistakeFacts];

/** A state that is over sooner than this, in milliseconds, is said to last an instant. */
const INSTANT = 50;

function mistimed(did: LinePattern, { time }: TraceEvent, isEarly: boolean): Mistake {
  return { kind: 'mistimed', did, time, isEarly };
}

function shouldNot(actual: TraceEvent): Mistake {
  return { kind: 'should-not', did: patternFor(actual), time: actual.time };
}

function isAnyOn({ details }: LinePattern): boolean {
  return details.length === 0 || details.join(' ') === 'color';
}

function asState(pattern: LinePattern): LinePattern {
  return pattern.details.length === 0 ? withDetails(pattern, ['on']) : pattern;
}

function ofTrace({ wanted, actual }: Failure<'trace'>): Mistake | undefined {
  if (!wanted) return actual && shouldNot(actual);
  if (!actual) return { kind: 'did-not', wanted };
  const got = patternFor(actual);
  const isSameCricket = got.cricket === wanted.cricket;
  if (isSameCricket && got.words === wanted.words) return mistimed(wanted, actual, actual.time < wanted.time);
  if (actual.time < wanted.time) return shouldNot(actual);
  const isSameDoer = isSameCricket && (got.type === wanted.type || !(hasState(got) || hasState(wanted)));
  if (actual.time > wanted.time || !isSameDoer) return { kind: 'did-not', wanted };
  // Plain words name no port, and of a note or a sound only which one it is.
  const said = ({ type, details }: LinePattern): string =>
    [type, ...details.slice(0, LINE_TYPES.get(type)?.strictDetails)].join(' ');
  return said(got) === said(wanted)
    ? { kind: 'otherwise', did: got }
    : { kind: 'did-not', wanted, instead: got };
}

function ofState({ wanted, actual, nearest, after }: Failure<'state'>): Mistake {
  if (!hasState(wanted)) return { kind: 'did-not', wanted, instead: actual && patternFor(actual) };
  const was = actual ? patternFor(actual) : withDetails(wanted, ['off']);
  const hasStayed = !actual || (after !== undefined && actual.time < after.time);
  if (hasStayed && nearest) return mistimed(asState(wanted), nearest, false);
  if (!asksForOff(was) || !isAnyOn(wanted)) return { kind: 'was', was, wanted, hasStayed };
  return actual && !hasStayed ? mistimed(was, actual, true) : { kind: 'was', was, hasStayed };
}

function ofSpell({ wanted, lasts, lasted, actual, unended, nearest }: Failure<'spell'>): Mistake {
  const did = asState(wanted);
  if (actual && lasted < Math.min(lasts.least, INSTANT)) return { kind: 'unnoticed', did, why: 'instant' };
  if (actual) return mistimed(patternFor(actual), actual, lasted < lasts.least);
  if (nearest) return mistimed(did, nearest, false);
  if (unended && lasted < lasts.least) return mistimed(patternFor(unended), unended, false);
  const off = withDetails(wanted, ['off']);
  if (unended && !isAtRest(unended))
    return { kind: 'was', was: patternFor(unended), wanted: off, hasStayed: false };
  return lasted > 0 ? { kind: 'was', was: off, hasStayed: true } : { kind: 'did-not', wanted: did };
}

function uncaused(mismatch: TraceMismatch): Mistake | undefined {
  if (mismatch.kind === 'trace') return ofTrace(mismatch);
  if (mismatch.kind === 'unwanted') return shouldNot(mismatch.actual);
  if (mismatch.kind === 'missing' && mismatch.hasExtraNotes)
    return { kind: 'too-many-notes', wanted: mismatch.wanted };
  const { unnoticed } = mismatch;
  if (unnoticed && !(mismatch.kind === 'spell' && mismatch.lasted > 0))
    return { kind: 'unnoticed', did: patternFor(unnoticed.event), why: unnoticed.why };
  if (mismatch.kind === 'state') return ofState(mismatch);
  if (mismatch.kind === 'spell') return ofSpell(mismatch);
  const { wanted, nearest, instead, from } = mismatch;
  return nearest && !instead
    ? mistimed(wanted, nearest, nearest.time < from)
    : { kind: 'did-not', wanted, instead };
}

export function mistakeOf(mismatch: TraceMismatch): Mistake | undefined {
  const mistake = uncaused(mismatch);
  return mistake && { ...mistake, after: mismatch.after };
}
