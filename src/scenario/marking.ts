import { explain } from '../language/messages.ts';
import { isError } from '../language/problems.ts';
import { Lines } from '../language/span.ts';
import { keyOf } from '../language/spelling.ts';
import { latestCause } from './causes.ts';
import type { Failure, ProgramError } from './failure.ts';
import { explainFailure } from './failure-messages.ts';
import { asTime } from './fields.ts';
import { checkJudge, type Difference, type Judge, wholeTraceJudge } from './judges.ts';
import type { Prepared } from './prepare.ts';
import type { Finding, Script } from './script.ts';
import { Simulation } from './simulation.ts';
import { describeOutput } from './trace.ts';
import { type Wish, wishOf } from './wish.ts';

/** One Cricket of the room that is marked. */
export interface Entrant extends Prepared {
  readonly name: string;
}

export interface Verdict {
  /** The first thing that was wrong; absent if the program passed. */
  readonly failure: Failure | undefined;
  /** False if the script only asked that the program runs without an error. */
  readonly hasExpectations: boolean;
}

export interface Mark extends Omit<Verdict, 'failure'> {
  readonly failure: string | undefined;
}

/** The verdict on one program, with its failure quoted in English. */
export function mark(prepared: Prepared, name: string): Mark {
  const { failure, hasExpectations } = judge([{ ...prepared, name }]);
  return { failure: failure && explainFailure(failure).exact, hasExpectations };
}

/**
 * Runs Crickets in one room against their `expect`, `check` and `error` lines. A line that names no Cricket is
 * about the one whose script holds it, or about the first if they share a scenario.
 */
export function judge(room: readonly Entrant[]): Verdict {
  const { judges, stranger } = judgesOf(room);
  const wantedError = room.find(({ script }) => script.error)?.script.error;
  const hasExpectations = judges.length > 0 || wantedError !== undefined;

  let firstError = room.flatMap(({ findings }) => findings).find(isError);
  const participants = room.flatMap(({ name, script, load }) => (load ? [{ name, script, load }] : []));
  if (participants.length === room.length) {
    new Simulation(participants, {
      event(event) {
        const description = describeOutput(event);
        for (const each of judges) each.see(event, description);
      },
      finding(finding) {
        if (isError(finding)) firstError ??= finding;
      },
    }).runToEnd();
  }
  const failure: Failure | undefined =
    judgeError(firstError && locate(firstError, room), wantedError) ??
    (stranger === undefined ? firstDifference(judges, room) : { kind: 'no-cricket', cricket: stranger });
  return { failure, hasExpectations };
}

function judgesOf(room: readonly Entrant[]): { judges: Judge[]; stranger: string | undefined } {
  let stranger: string | undefined;
  const wishIn = (line: string, owner: Entrant): Wish => {
    const wish = wishOf(line);
    const about = wish.cricket === undefined ? owner : room.find(({ name }) => keyOf(name) === wish.cricket);
    if (!about) stranger ??= wish.cricket;
    // A file that is written for a room may name its own Cricket, though it is marked alone.
    return { ...wish, cricket: room.length > 1 ? about?.name : undefined };
  };
  const linesOf = <Line>(pick: (script: Script) => readonly Line[] | undefined): [Line, Entrant][] =>
    room.flatMap((owner) => {
      const lines = pick(owner.script);
      const isFirstOwner = room.find(({ script }) => pick(script) === lines) === owner;
      return lines && isFirstOwner ? lines.map((line): [Line, Entrant] => [line, owner]) : [];
    });

  const expected = linesOf((script) => script.expected).map(([line, owner]) => {
    const space = line.indexOf(' ');
    return { ...wishIn(line.slice(space + 1), owner), time: asTime(line.slice(0, space)) ?? 0 };
  });
  if (room.length > 1) expected.sort((a, b) => a.time - b.time);
  const checks = linesOf((script) => script.checks).map(([check, owner], index) =>
    checkJudge(check, wishIn(check.words, owner), index),
  );
  return { judges: expected.length > 0 ? [wholeTraceJudge(expected), ...checks] : checks, stranger };
}

function firstDifference(judges: readonly Judge[], room: readonly Entrant[]): Difference | undefined {
  const [first] = judges.flatMap((each) => each.difference() ?? []).sort((a, b) => a.time - b.time);
  if (!first) return undefined;
  const name =
    (first.wanted ?? (first.kind === 'trace' ? first.actual : undefined))?.cricket ?? room[0]?.name;
  const inputs = room.flatMap((owner) =>
    (owner.script.inputs ?? []).filter(({ cricket }) => (cricket ?? keyOf(owner.name)) === keyOf(name ?? '')),
  );
  // An input late in a window, such as letting go of a button, is not what the window waits on.
  const early = first.kind === 'missing' ? latestCause(inputs, first.from) : undefined;
  return { ...first, after: early ?? latestCause(inputs, first.time) };
}

function locate({ source, span, problem }: Finding, room: readonly Entrant[]): ProgramError {
  const cricket = room.length > 1 ? room.find((entrant) => entrant.source === source)?.name : undefined;
  return { ...new Lines(source.text).positionAt(span.start), problem, cricket };
}

function judgeError(error: ProgramError | undefined, wanted: Script['error']): Failure | undefined {
  if (!wanted) return error && { kind: 'error', error };
  const isAsWanted =
    error?.line === wanted.line &&
    error.column === wanted.column &&
    explain(error.problem).toLowerCase().includes(wanted.text.toLowerCase());
  return isAsWanted ? undefined : { kind: 'other-error', wanted, error };
}
