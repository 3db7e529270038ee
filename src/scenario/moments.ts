import { causesAmong } from './causes.ts';
import type { Cause } from './failure.ts';
import { type Goal, goalsOf } from './goals.ts';
import {
  deviceOf,
  hasState,
  type LinePattern,
  patternFor,
  readPattern,
  withDetails,
  withName,
} from './line-pattern.ts';
import { LINE_TYPES, NOISE, NOISE_WORDS } from './line-types.ts';
import { isAboutText } from './matching.ts';
import type { RecordedRun } from './recorded-run.ts';
import type { Check } from './script.ts';
import { endingOf, isAtRest, isSilent } from './sightings.ts';
import type { TraceEvent } from './trace.ts';

/** Something in a recording that a teacher may keep as a `check` line. */
export type AnyMoment = Moment | Goal;

/** One that is about the trace. */
export interface Moment {
  /** The same whatever the tolerance, so that a choice outlasts a change of it. */
  readonly id: string;
  /** A device did something, began in a state, was still in a state, or did nothing for a while. */
  readonly kind: 'did' | 'began' | 'stayed' | 'rested';
  readonly time: number;
  readonly pattern: LinePattern;
  readonly check: Check;
  /** The input that this is the device's first answer to. */
  readonly after?: Cause;
  /** For what a device did: how long it then did nothing more. */
  readonly lull?: number;
}

export interface Tolerance {
  /** How much earlier or later another program may be, in milliseconds. */
  readonly slack: number;
  /** Whether colours, powers, numbers, pitches and sounds have to be the same. */
  readonly isStrict: boolean;
}

/** A state that is over sooner than this is looked for in a window, as a chirp is. */
const SHORTEST_STATE = 100;
const SHORTEST_REST = 200;
/** More notes than this in a row are music that goes on, and are not listed as one tune. */
const LONGEST_TUNE = 64;

/** One of a device's lines, in the words that a check keeps of it. */
interface KeptLine {
  readonly time: number;
  readonly pattern: LinePattern;
  readonly index: number;
  /** For a tune, when its last note began. */
  readonly last?: number;
}

/** All that one device did. */
interface Lane {
  readonly device: LinePattern;
  readonly lines: KeptLine[];
}

function keptOf(event: TraceEvent, isStrict: boolean): LinePattern {
  const pattern = patternFor(event);
  if (isAtRest(event)) return withDetails(pattern, ['off']);
  const { type, details } = pattern;
  if (isAboutText(pattern)) return isStrict ? pattern : withDetails(pattern, details.slice(0, 1));
  const isAtFullPower = details.at(-2) === 'power' && details.at(-1) === '100';
  const { strictDetails = details.length - (isAtFullPower ? 2 : 0), looseDetails = 0 } =
    LINE_TYPES.get(type) ?? {};
  return withDetails(pattern, details.slice(0, isStrict ? strictDetails : looseDetails));
}

function wordsOf({ cricket, words }: LinePattern): string {
  return withName(cricket, words);
}

function inWindow({ time, pattern, index, last = time }: KeptLine, slack: number): Moment {
  const from = Math.max(0, time - slack);
  const check: Check = { kind: 'some', from, to: last + slack, words: wordsOf(pattern) };
  return { id: `did ${index}`, kind: 'did', time, pattern, check };
}

function stateMoments(
  device: LinePattern,
  lines: readonly KeptLine[],
  duration: number,
  slack: number,
): Moment[] {
  const atFirst: KeptLine = { time: 0, pattern: withDetails(device, ['off']), index: -1 };
  const changes = [atFirst, ...lines]
    .filter((line, at, all) => line.time !== all[at + 1]?.time)
    .filter((line, at, all) => line.pattern.words !== all[at - 1]?.pattern.words || isAboutText(line.pattern))
    .map((line) => (line.time === 0 && line.pattern.words === atFirst.pattern.words ? atFirst : line));
  let lastFlicker = Number.NEGATIVE_INFINITY;
  return changes.flatMap((line, at): Moment[] => {
    const { time, pattern, index } = line;
    const end = changes[at + 1]?.time ?? duration;
    const margin = Math.min(slack, Math.floor((end - time) / 2));
    const checkAt = (when: number): Check => ({ kind: 'state', time: when, words: wordsOf(pattern) });
    const late = Math.max(time, end - margin - 1);
    // A message passes, and saying it twice is not the same as once.
    if (end - time < SHORTEST_STATE || isAboutText(pattern)) {
      if (line === atFirst || time - lastFlicker <= slack) return [];
      lastFlicker = time;
      return [{ ...inWindow(line, slack), lull: end - time }];
    }
    if (line === atFirst)
      return [{ id: `began ${wordsOf(pattern)}`, kind: 'began', time, pattern, check: checkAt(late) }];
    const did: Moment = {
      id: `did ${index}`,
      kind: 'did',
      time,
      pattern,
      check: checkAt(time + margin),
      lull: end - time,
    };
    if (end - time < 3 * slack) return [did];
    return [did, { id: `stayed ${index}`, kind: 'stayed', time: late, pattern, check: checkAt(late) }];
  });
}

/** The stretches before, between and after some lines, which are in order of time. */
function restMoments(
  device: LinePattern,
  lines: readonly KeptLine[],
  duration: number,
  slack: number,
): Moment[] {
  let from = 0;
  return [...lines, undefined].flatMap((line): Moment[] => {
    const to = (line?.time ?? duration) - slack - 1;
    const check = { kind: 'none', from, to, words: wordsOf(device) } as const;
    if (line) from = Math.max(from, (line.last ?? line.time) + slack + 1);
    const id = `rested ${wordsOf(device)} ${line?.index ?? 'last'}`;
    return check.to - check.from < SHORTEST_REST
      ? []
      : [{ id, kind: 'rested', time: check.from, pattern: device, check }];
  });
}

function eventMoments(lines: readonly KeptLine[], duration: number, slack: number): Moment[] {
  let kept: KeptLine | undefined;
  return lines.flatMap((line, at) => {
    const { time, last = time } = line;
    // The window before would already take this one in.
    if (kept?.pattern.words === line.pattern.words && time - kept.time <= slack) return [];
    kept = line;
    return [{ ...inWindow(line, slack), lull: (lines[at + 1]?.time ?? duration) - last }];
  });
}

/** Splits a list after each item that `isEnd` picks. */
function runsOf<Item>(items: readonly Item[], isEnd: (item: Item, next: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, at) => {
    const before = items[at - 1];
    if (before === undefined || isEnd(before, item)) runs.push([]);
    runs.at(-1)?.push(item);
  });
  return runs;
}

/**
 * Makes one tune of the notes that stand together, since a window for each lets them come in any order and among others.
 * Chords, one note over and over, and notes that the recording may have cut short stay as they are.
 */
function withTunes(
  notes: readonly KeptLine[],
  { outputs, duration }: RecordedRun,
  { slack, isStrict }: Tolerance,
): KeptLine[] {
  return runsOf(notes, (note, next) => next.time - note.time > 2 * slack).flatMap((run) => {
    const [first] = run;
    const last = run.at(-1)?.time ?? 0;
    const pitches = run.flatMap(({ index }) => {
      const event = outputs[index];
      return event?.type === 'note' ? String(event.pitch) : [];
    });
    const isTune =
      new Set(pitches).size > 1 &&
      new Set(run.map(({ time }) => time)).size === run.length &&
      run.length <= LONGEST_TUNE &&
      last + slack < duration;
    if (!first || !isTune) return run;
    return [
      { ...first, last, pattern: withDetails({ ...first.pattern, type: 'tune' }, isStrict ? pitches : []) },
    ];
  });
}

/**
 * One Cricket's lanes, with one for all its noises, since any of them breaks a silence.
 * Where there are several kinds, each keeps its own rests too, so that it is not heard in another's place.
 */
function withSilence(lanes: readonly Lane[]): readonly Lane[] {
  const noisy = lanes.filter(({ device }) => NOISE_WORDS.includes(device.type));
  const [first] = noisy;
  if (!first) return lanes;
  const device = { ...readPattern(NOISE), cricket: first.device.cricket };
  const lines = noisy.flatMap((lane) => lane.lines).sort((a, b) => a.time - b.time);
  return [...lanes.filter((lane) => noisy.length > 1 || lane !== first), { device, lines }];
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
export function momentsOf(recorded: RecordedRun, tolerance: Tolerance): AnyMoment[] {
  const { tables, inputs, outputs, duration } = recorded;
  const { slack, isStrict } = tolerance;
  const causes = [...new Set([undefined, ...tables.map(({ cricket }) => cricket)])]
    .flatMap((cricket) => causesAmong(inputs.filter((input) => input.cricket === cricket)))
    // The readings that a recording starts with were not played.
    .filter(({ time }) => time > 0)
    .sort((a, b) => a.time - b.time);
  const devices = new Map<string, Lane>();
  outputs.forEach((event, index) => {
    if (isSilent(event)) return;
    const pattern = keptOf(event, isStrict);
    const device = withDetails(pattern, []);
    const lane = devices.get(wordsOf(device)) ?? { device, lines: [] };
    devices.set(wordsOf(device), lane);
    // A state that was going to run out has been cut short.
    if ((lane.lines.at(-1)?.time ?? 0) > event.time) lane.lines.pop();
    lane.lines.push({ time: event.time, pattern, index });
    // When it does so depends on the words, which a loose recording leaves open.
    const ending = isStrict && endingOf(event);
    if (ending && ending.time < duration)
      lane.lines.push({ time: ending.time, pattern: keptOf(ending, isStrict), index: index + 0.5 });
  });
  const lanes = [...devices.values()].map(({ device, lines }) => ({
    device,
    lines: device.type === 'note' ? withTunes(lines, recorded, tolerance) : lines,
  }));
  const deeds = lanes.flatMap(({ device, lines }) =>
    withCauses(
      hasState(device) ? stateMoments(device, lines, duration, slack) : eventMoments(lines, duration, slack),
      causes,
    ),
  );
  const rests = tables
    .flatMap(({ cricket }) =>
      withSilence(lanes.filter(({ device }) => device.cricket === cricket && !hasState(device))),
    )
    .flatMap(({ device, lines }) => restMoments(device, lines, duration, slack));
  return [...deeds, ...rests, ...goalsOf(recorded)].sort((a, b) => a.time - b.time);
}

const FEW = 12;
/** What a device does with no longer lull than this is one flurry. */
const LONGEST_LULL_IN_A_FLURRY = 500;

/** Another right program drifts out of step with a long one, so only its start, its answers and its outcome tell. */
function tellingIn(flurry: readonly Moment[]): readonly Moment[] {
  if (flurry.length <= FEW) return flurry;
  let latest = Number.NEGATIVE_INFINITY;
  return flurry.filter(({ time, after, lull = 0 }, at) => {
    // A display that follows a slider answers every step of it.
    const isAnswer = after !== undefined && time - latest >= SHORTEST_REST;
    if (at > 0 && !isAnswer && lull <= LONGEST_LULL_IN_A_FLURRY) return false;
    latest = time;
    return true;
  });
}

/** The ids to tick at first: all but the middle of a long flurry, and of the goals only the last meeting. */
export function suggestedAmong(all: readonly AnyMoment[]): Set<string> {
  const moments = all.filter((moment) => 'pattern' in moment);
  const goal = all.findLast(({ kind }) => kind === 'reached') ?? [];
  const lanes = new Map<string, Moment[]>();
  for (const moment of moments.filter(({ kind }) => kind === 'did')) {
    const device = withName(moment.pattern.cricket, deviceOf(moment.pattern));
    const lane = lanes.get(device) ?? [];
    lane.push(moment);
    lanes.set(device, lane);
  }
  const deeds = [...lanes.values()]
    .flatMap((lane) => runsOf(lane, ({ lull = 0 }) => lull > LONGEST_LULL_IN_A_FLURRY))
    .flatMap(tellingIn);
  return new Set(
    [...moments.filter(({ kind }) => kind !== 'did'), ...deeds, goal].flat().map(({ id }) => id),
  );
}
