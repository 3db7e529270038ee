import { canFail } from '../compiler/can-fail.ts';
import { explain } from '../language/messages.ts';
import { isError } from '../language/problems.ts';
import { Lines } from '../language/span.ts';
import { keyOf } from '../language/spelling.ts';
import type { Translate } from '../messages/translate.ts';
import { answersAnother, causeOfWindow, causesAmong, latestCause } from './causes.ts';
import type { Cause, Failure, Mismatch, ProgramError } from './failure.ts';
import { pieceNamed } from './invention-run.ts';
import { type CheckJudge, checkJudge, type Judge, wholeTraceJudge } from './judges.ts';
import { type LinePattern, readExpectedLine, readPattern } from './line-pattern.ts';
import { LINE_TYPES } from './line-types.ts';
import type { Prepared } from './prepare.ts';
import type { Finding, Script } from './script.ts';
import { TraceWatcher } from './sightings.ts';
import { inventionAmong, Simulation } from './simulation.ts';
import { touchJudge } from './touch-judge.ts';

/** In instructions: a few seconds' worth. It is counted and not timed, so every computer gives the same mark. */
const MOST_WORK = 100_000_000;
/** About what these cost, next to an instruction. */
const WORK_OF_TURN = 8;
const WORK_OF_EVENT = 40;
/** Far less than a step of the physics costs, so that five minutes of the biggest invention can be marked. */
const WORK_OF_STEP = 1000;

/** One Cricket of the room that is marked. */
export interface MarkedCricket extends Prepared {
  readonly name: string;
}

export interface Verdict {
  /** The first thing that was wrong; absent if the program passed. */
  readonly failure: Failure | undefined;
  /** False if the script only asked that the program runs without an error. */
  readonly hasExpectations: boolean;
  /** For a run that reached its end. Each `check` line counts one, and so do all the `expect` lines together. */
  readonly score?: { readonly met: number; readonly of: number };
}

/**
 * Runs Crickets in one room against their `expect`, `check` and `error` lines. A line that names no Cricket is
 * about the one whose script holds it, or about the first if they share a scenario. An `error` line quotes the
 * English message, whatever language its reader has.
 */
export function judge(
  room: readonly MarkedCricket[],
  english: Translate,
  judgeOf: CheckJudge = checkJudge,
): Verdict {
  const { judges, unknownCricket } = judgesOf(room, judgeOf);
  const wantedError = room.find(({ script }) => script.error)?.script.error;
  const hasExpectations = judges.length > 0 || wantedError !== undefined;

  const fail = (failure: Failure | undefined): Verdict => ({ failure, hasExpectations });
  if (unknownCricket !== undefined) return fail({ kind: 'no-cricket', cricket: unknownCricket });
  const piece = missingPiece(judges, room);
  if (piece !== undefined) return fail({ kind: 'no-piece', piece });

  const { error, gaveUpAt } = runWithJudges(judges, room, wantedError !== undefined);
  if (gaveUpAt !== undefined) return fail({ kind: 'too-busy', time: gaveUpAt });
  const wrongError = judgeError(error && locate(error, room), wantedError, english);
  if (wrongError) return fail(wrongError);
  const differences = judges.flatMap((each) => each.difference() ?? []);
  const score =
    judges.length > 0 ? { met: judges.length - differences.length, of: judges.length } : undefined;
  return { failure: earliest(differences, room), hasExpectations, score };
}

function missingPiece(judges: readonly Judge[], room: readonly MarkedCricket[]): string | undefined {
  const handled = room
    .flatMap(({ script }) => script.inputs ?? [])
    .flatMap(({ stimulus }) => ('piece' in stimulus ? stimulus.piece : []));
  const invention = inventionAmong(room);
  const isWanted = room.some(({ script }) => script.error);
  return [...judges.flatMap(({ pair }) => pair ?? []), ...(isWanted ? [] : handled)].find(
    (name) => !pieceNamed(invention, name),
  );
}

function runWithJudges(
  judges: readonly Judge[],
  room: readonly MarkedCricket[],
  outlastsError: boolean,
): { error?: Finding; gaveUpAt?: number } {
  let error = room.flatMap(({ findings }) => findings).find(isError);
  const participants = room.flatMap(({ name, script, load }) => (load ? [{ name, script, load }] : []));
  if (participants.length < room.length) return { error };

  const isSafe = participants.every(({ load }) =>
    [load.first, load.second].every((each) => !each || !canFail(each.image)),
  );
  // After the last check only an error could change the mark, so a program that can have none need not go on.
  const end = isSafe
    ? judges.reduce((latest, { until }) => Math.max(latest, until), 0)
    : Number.POSITIVE_INFINITY;
  let overhead = 0;
  const watcher = new TraceWatcher((sighting) => {
    for (const each of judges) each.see(sighting);
  });
  const simulation = new Simulation(participants, {
    event(event) {
      overhead += WORK_OF_EVENT + judges.length;
      watcher.take(event);
    },
    finding(finding) {
      if (isError(finding)) error ??= finding;
    },
  });
  const { invention } = simulation;
  for (const each of judges) if (each.pair) invention?.watch(each.pair, (change) => each.seeTouch?.(change));
  let gaveUpAt: number | undefined;
  simulation.stepWhile(() => {
    if (simulation.now > end || (error && !outlastsError)) return false;
    const physics = invention ? invention.steps * WORK_OF_STEP : 0;
    if (simulation.instructions + overhead + physics > MOST_WORK) gaveUpAt = simulation.now;
    overhead += WORK_OF_TURN * room.length;
    return gaveUpAt === undefined;
  });
  if (gaveUpAt !== undefined) return { gaveUpAt };
  watcher.flush();
  return { error };
}

function judgesOf(
  room: readonly MarkedCricket[],
  judgeOf: CheckJudge,
): { judges: Judge[]; unknownCricket: string | undefined } {
  let unknownCricket: string | undefined;
  const placed = <Line extends LinePattern>(pattern: Line, owner: MarkedCricket): Line => {
    if (LINE_TYPES.get(pattern.type)?.isOfInvention) return { ...pattern, cricket: undefined };
    const about =
      pattern.cricket === undefined ? owner : room.find(({ name }) => keyOf(name) === pattern.cricket);
    if (!about) unknownCricket ??= pattern.cricket;
    // A file that is written for a room may name its own Cricket, though it is marked alone.
    return { ...pattern, cricket: room.length > 1 ? about?.name : undefined };
  };
  const linesOf = <Line>(pick: (script: Script) => readonly Line[] | undefined): [Line, MarkedCricket][] =>
    room.flatMap((owner) => {
      const lines = pick(owner.script);
      const isFirstOwner = room.find(({ script }) => pick(script) === lines) === owner;
      return lines && isFirstOwner ? lines.map((line): [Line, MarkedCricket] => [line, owner]) : [];
    });

  const expected = linesOf((script) => script.expected).map(([line, owner]) =>
    placed(readExpectedLine(line), owner),
  );
  if (room.length > 1) expected.sort((a, b) => a.time - b.time);
  const checks = linesOf((script) => script.checks).map(([check, owner], index) =>
    check.pair
      ? touchJudge(check, check.pair, index)
      : judgeOf(check, placed(readPattern(check.words), owner), index),
  );
  return { judges: expected.length > 0 ? [wholeTraceJudge(expected), ...checks] : checks, unknownCricket };
}

function earliest(differences: readonly Mismatch[], room: readonly MarkedCricket[]): Mismatch | undefined {
  const [first] = differences.toSorted((a, b) => a.time - b.time);
  if (!first || first.kind === 'touch') return first;
  const about = first.wanted ?? (first.kind === 'trace' ? first.actual : undefined);
  const causes = room.map(({ name }) => {
    const inputs = room.flatMap((owner) =>
      (owner.script.inputs ?? []).filter(({ cricket }) => (cricket ?? keyOf(owner.name)) === keyOf(name)),
    );
    return { name, all: causesAmong(inputs) };
  });
  // A Cricket that has had no input of its own is waiting for a beam from one that has.
  const own = causes.find(({ name }) => name === about?.cricket)?.all ?? [];
  const everyone = causes.flatMap(({ all }) => all).sort((a, b) => a.time - b.time);
  const isAwaited = first.kind === 'missing' || (first.kind === 'spell' && !first.actual);
  const causeAmong = (all: readonly Cause[]): Cause | undefined =>
    isAwaited ? causeOfWindow(all, first.from, first.to) : latestCause(all, first.time);
  const after = causeAmong(own) ?? causeAmong(everyone);
  if (first.kind === 'trace' || !first.nearest || !after) return { ...first, after };
  const isNear = !answersAnother(everyone, after, first.nearest.time);
  return { ...first, after, nearest: isNear ? first.nearest : undefined };
}

function locate({ source, span, problem }: Finding, room: readonly MarkedCricket[]): ProgramError {
  const cricket = room.length > 1 ? room.find((cricket) => cricket.source === source)?.name : undefined;
  return { ...new Lines(source.text).positionAt(span.start), problem, cricket };
}

function judgeError(
  error: ProgramError | undefined,
  wanted: Script['error'],
  english: Translate,
): Failure | undefined {
  if (!wanted) return error && { kind: 'error', error };
  const isAsWanted =
    error?.line === wanted.line &&
    error.column === wanted.column &&
    explain(error.problem, english).toLowerCase().includes(wanted.text.toLowerCase());
  return isAsWanted ? undefined : { kind: 'other-error', wanted, error };
}
