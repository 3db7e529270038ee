import { causesAmong } from './causes.ts';
import type { Cause } from './failure.ts';
import type { Check } from './script.ts';
import type { Take } from './take.ts';
import type { TraceEvent } from './trace.ts';
import { deviceOf, hasState, type Wish, wishFor, wishOf, withName } from './wish.ts';

/** Something in a recording that a teacher may keep as a `check` line. */
export interface Moment {
  /** The same whatever the leeway, so that a choice outlasts a change of it. */
  readonly id: string;
  /** A device did something, began in a state, was still in a state, or did nothing for a while. */
  readonly kind: 'did' | 'began' | 'stayed' | 'rested';
  readonly time: number;
  readonly wish: Wish;
  readonly check: Check;
  /** The input that this is the device's first answer to. */
  readonly after?: Cause;
}

export interface Leeway {
  /** How much earlier or later another program may be, in milliseconds. */
  readonly slack: number;
  /** Whether colours, powers, numbers, pitches and sounds have to be the same. */
  readonly isStrict: boolean;
}

/** A state that is over sooner than this is looked for in a window, as a chirp is. */
const SHORTEST_STATE = 100;
const SHORTEST_REST = 200;

/** One of a device's lines, in the words that a check keeps of it. */
interface Beat {
  readonly time: number;
  readonly wish: Wish;
  readonly index: number;
}

function keptOf(event: TraceEvent, isStrict: boolean): Wish {
  const wish = wishFor(event);
  const { type, details } = wish;
  const isAtFullPower = details.at(-2) === 'power' && details.at(-1) === '100';
  const strictly = type === 'note' ? 2 : type === 'sound' ? 1 : details.length - (isAtFullPower ? 2 : 0);
  const loosely = type === 'light' || type === 'motor' || details[0] === 'off' ? 1 : 0;
  return reworded(wish, details.slice(0, isStrict ? strictly : loosely));
}

function reworded(wish: Wish, details: readonly string[]): Wish {
  return { ...wishOf([deviceOf(wish), ...details].join(' ')), cricket: wish.cricket };
}

function wordsOf({ cricket, words }: Wish): string {
  return withName(cricket, words);
}

function inWindow({ time, wish, index }: Beat, slack: number): Moment {
  const check = {
    kind: 'some',
    from: Math.max(0, time - slack),
    to: time + slack,
    words: wordsOf(wish),
  } as const;
  return { id: `did ${index}`, kind: 'did', time, wish, check };
}

function stateMoments(device: Wish, beats: readonly Beat[], duration: number, slack: number): Moment[] {
  const atFirst: Beat = { time: 0, wish: reworded(device, ['off']), index: -1 };
  const changes = [atFirst, ...beats]
    .filter((beat, at, all) => beat.time !== all[at + 1]?.time)
    .filter((beat, at, all) => beat.wish.words !== all[at - 1]?.wish.words)
    .map((beat) => (beat.time === 0 && beat.wish.words === atFirst.wish.words ? atFirst : beat));
  let lastFlicker = Number.NEGATIVE_INFINITY;
  return changes.flatMap((beat, at): Moment[] => {
    const { time, wish, index } = beat;
    const end = changes[at + 1]?.time ?? duration;
    const margin = Math.min(slack, Math.floor((end - time) / 2));
    const checkAt = (when: number): Check => ({ kind: 'state', time: when, words: wordsOf(wish) });
    const late = Math.max(time, end - margin - 1);
    if (end - time < SHORTEST_STATE) {
      if (beat === atFirst || time - lastFlicker <= slack) return [];
      lastFlicker = time;
      return [inWindow(beat, slack)];
    }
    if (beat === atFirst)
      return [{ id: `began ${wordsOf(wish)}`, kind: 'began', time, wish, check: checkAt(late) }];
    const did: Moment = { id: `did ${index}`, kind: 'did', time, wish, check: checkAt(time + margin) };
    if (end - time < 3 * slack) return [did];
    return [did, { id: `stayed ${index}`, kind: 'stayed', time: late, wish, check: checkAt(late) }];
  });
}

function eventMoments(device: Wish, beats: readonly Beat[], duration: number, slack: number): Moment[] {
  const moments: Moment[] = [];
  let restFrom = 0;
  const restUntil = (time: number, id: string): void => {
    const check = { kind: 'none', from: restFrom, to: time - slack - 1, words: wordsOf(device) } as const;
    if (check.to - restFrom >= SHORTEST_REST)
      moments.push({ id, kind: 'rested', time: restFrom, wish: device, check });
    restFrom = time + slack + 1;
  };
  let kept: Beat | undefined;
  for (const beat of beats) {
    restUntil(beat.time, `rested ${beat.index}`);
    // The window before would already take this one in.
    if (kept?.wish.words === beat.wish.words && beat.time - kept.time <= slack) continue;
    kept = beat;
    moments.push(inWindow(beat, slack));
  }
  restUntil(duration, `rested ${wordsOf(device)}`);
  return moments;
}

/** Gives each cause to the first thing that a device did after it. */
function withCauses(moments: readonly Moment[], causes: readonly Cause[]): Moment[] {
  let next = 0;
  return moments.map((moment) => {
    if (moment.kind !== 'did') return moment;
    let after: Cause | undefined;
    while ((causes[next]?.time ?? Number.POSITIVE_INFINITY) <= moment.time) after = causes[next++];
    return { ...moment, after };
  });
}

/** In order of time. The recorded program passes the check of every one. */
export function momentsOf(
  { tables, inputs, outputs, duration }: Take,
  { slack, isStrict }: Leeway,
): Moment[] {
  const causes = tables
    .flatMap(({ cricket }) => causesAmong(inputs.filter((input) => input.cricket === cricket)))
    // The readings that a recording starts with were not played.
    .filter(({ time }) => time > 0)
    .sort((a, b) => a.time - b.time);
  const devices = new Map<string, { device: Wish; beats: Beat[] }>();
  outputs.forEach((event, index) => {
    const wish = keptOf(event, isStrict);
    const device = reworded(wish, []);
    const lane = devices.get(wordsOf(device)) ?? { device, beats: [] };
    devices.set(wordsOf(device), lane);
    lane.beats.push({ time: event.time, wish, index });
  });
  return [...devices.values()]
    .flatMap(({ device, beats }) =>
      withCauses((hasState(device) ? stateMoments : eventMoments)(device, beats, duration, slack), causes),
    )
    .sort((a, b) => a.time - b.time);
}

const FEW = 12;

/** The ids to tick at first: all of a few, or else how each device starts and how it answers an input. */
export function suggestedAmong(moments: readonly Moment[]): Set<string> {
  const latest = new Map<string, number>();
  const isTelling = ({ kind, time, wish, after }: Moment): boolean => {
    const lane = `${kind} ${withName(wish.cricket, deviceOf(wish))}`;
    const last = latest.get(lane);
    // A display that follows a slider answers every step of it.
    if (last !== undefined && (!after || time - last < SHORTEST_REST)) return false;
    latest.set(lane, time);
    return true;
  };
  return new Set(moments.filter((moment) => moments.length <= FEW || isTelling(moment)).map(({ id }) => id));
}
