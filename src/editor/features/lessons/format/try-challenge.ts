import { EMPTY_INVENTION, type Invention } from '../../../../invention/invention.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import type { Item } from '../../../../language/tree.ts';
import { listingsIn } from '../../../../project/listings.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { isSendable, stacksToRun } from '../../../../project/stacks-to-run.ts';
import { markWork } from '../../../../scenario/class-marks.ts';
import type { Failure } from '../../../../scenario/failure.ts';
import { fit, type Listing } from '../../../../scenario/fitting.ts';
import type { CheckJudge } from '../../../../scenario/judges.ts';
import type { MarkedCricket } from '../../../../scenario/marking.ts';
import type { Scenario } from '../../../../scenario/scenario.ts';
import { inventionAmong } from '../../../../scenario/simulation.ts';
import { t } from '../../../i18n/translate.ts';
import { shortfallOf } from '../deeds/index.ts';
import { type Shortfall, Stage } from '../deeds/stage.ts';
import type { Challenge, Trial } from './lesson.ts';

/** The child waits while they are tried. */
const MOST_CHOICES = 24;

/** What the child has made. A part that names no Cricket is the first one's. */
export interface Work {
  readonly crickets: readonly CricketSetup[];
  readonly invention?: Invention;
  /** The one of them whose program is on the screen. */
  readonly facing?: CricketSetup;
}

/** One way to run a Cricket: the stack, or the two, that its wands are taken to have sent. */
interface Choice {
  readonly cricket: CricketSetup;
  /** The top word of its stack, if there were others to choose from. */
  readonly top?: string;
}

export interface Miss {
  /** Which of the challenge's trials it failed, from 0. */
  readonly trial: number;
  /** With neither this nor a shortfall, there is no stack at all. */
  readonly failure?: Failure;
  readonly shortfall?: Shortfall;
  /** The top word of the stack that was tried, if one Cricket had several. */
  readonly stack?: string;
}

/** The `when` stacks with no other, though a loose one would be run with them if none had been sent. */
function whensAlone(cricket: CricketSetup, items: readonly Item[]): Choice {
  const source = items.reduceRight(
    (text, { kind, span }) => (kind === 'stack' ? text.slice(0, span.start) + text.slice(span.end) : text),
    cricket.source,
  );
  return { cricket: { ...cricket, source, wands: {} } };
}

function topWordOf(stack: Item): string | undefined {
  if (stack.kind === 'procedure') return stack.name.text;
  return stack.kind === 'stack' ? stack.body.find((each) => each.kind === 'call')?.name.text : undefined;
}

/** The likeliest first: what the wands last sent, then loose stacks before named ones, and long before short. */
function choicesFor(cricket: CricketSetup): Choice[] {
  const program = parseProgram(cricket.source);
  const size = ({ span }: Item): number => span.end - span.start;
  const stacks = program.items
    .filter(isSendable)
    .sort((a, b) => Number(b.kind === 'stack') - Number(a.kind === 'stack') || size(b) - size(a));
  const choose = (first: Item | undefined, wands: CricketSetup['wands']): Choice => ({
    cricket: { ...cricket, wands },
    top: first && stacks.length > 1 ? topWordOf(first) : undefined,
  });
  const wasSent = [cricket.wands.first, cricket.wands.second].some((at) =>
    isSendable(program.items[at ?? -1]),
  );
  const { first, second } = wasSent
    ? stacksToRun(program, cricket.wands)
    : { first: undefined, second: undefined };
  const sentAlone = first && second ? undefined : (first ?? second);
  const whens = program.items.some(({ kind }) => kind === 'when') ? [whensAlone(cricket, program.items)] : [];
  const hasLoose = stacks.some(({ kind }) => kind === 'stack');
  return [
    ...(wasSent ? [choose(sentAlone, cricket.wands)] : []),
    ...(hasLoose ? [] : whens),
    ...stacks.flatMap((item) =>
      item === sentAlone ? [] : choose(item, { first: program.items.indexOf(item) }),
    ),
  ].toSpliced(MOST_CHOICES - 1, 0, ...(hasLoose ? whens : []));
}

function roomsFor(crickets: readonly CricketSetup[], isForOne: boolean): Choice[][] {
  const choices = crickets.map(choicesFor);
  if (isForOne || choices.flat().length === 0) return choices.flat().map((choice) => [choice]);
  return crickets.reduce<Choice[][]>(
    (rooms, cricket, index) => {
      const own = choices[index]?.length ? choices[index] : [{ cricket }];
      return rooms.flatMap((room) => own.map((choice) => [...room, choice])).slice(0, MOST_CHOICES);
    },
    [[]],
  );
}

function scenarioOf({ scenario }: Trial, floor: Invention | undefined): Scenario {
  return { ...scenario, script: { ...scenario.script, ...(floor && { invention: floor }) } };
}

function listingsFor(room: readonly Choice[], invention: Invention | undefined): Listing[] {
  return room.flatMap(({ cricket }) =>
    listingsIn({ name: '', crickets: [cricket], invention }, cricket.name),
  );
}

function faultIn(
  work: readonly Listing[],
  trial: Trial,
  floor: Invention | undefined,
  judgeOf?: CheckJudge,
): Pick<Miss, 'failure' | 'shortfall'> {
  const scenario = scenarioOf(trial, floor);
  let hasError = false;
  for (const deed of trial.deeds) {
    const room = fit(scenario, work);
    const stage = new Stage(inventionAmong(room) ?? EMPTY_INVENTION, room, deed.duration);
    const shortfall = shortfallOf(deed, stage);
    hasError ||= stage.hasError;
    if (shortfall && !hasError) return { shortfall };
  }
  return hasError || scenario.script.checks ? { failure: markWork(work, scenario, t, judgeOf).failure } : {};
}

function missOf(
  { trials, floor }: Challenge,
  room: readonly Choice[],
  invention: Invention | undefined,
  judgeOf?: CheckJudge,
): Miss | undefined {
  const work = listingsFor(room, invention);
  for (const [trial, each] of trials.entries()) {
    const fault = faultIn(work, each, floor, judgeOf);
    if (fault.failure || fault.shortfall)
      return { trial, ...fault, stack: room.length === 1 ? room[0]?.top : undefined };
  }
  return undefined;
}

/** Each part names its Cricket, since a Cricket that is tried alone would take the first one's parts for its own. */
function ownInvention({ crickets: [first], invention = EMPTY_INVENTION }: Work): Invention {
  return {
    ...invention,
    parts: invention.parts.map((part) => ({ ...part, cricket: part.cricket ?? first?.name })),
  };
}

function roomsToTry({ answers }: Challenge, { crickets, facing }: Work): Choice[][] {
  const isForOne = answers.length === 1;
  const rooms = roomsFor(isForOne && facing ? [...new Set([facing, ...crickets])] : crickets, isForOne);
  if (rooms.length === 0 && !answers.some(Boolean)) rooms.push(crickets.map((cricket) => ({ cricket })));
  return rooms.slice(0, MOST_CHOICES);
}

/**
 * Nothing if the challenge is met. Any stack may be the one that meets it, so scraps that lie about do no harm,
 * and a miss is about the stack that the child most likely meant.
 */
export function tryChallenge(challenge: Challenge, work: Work, judgeOf?: CheckJudge): Miss | undefined {
  const invention = challenge.built && ownInvention(work);
  let likeliest: Miss | undefined;
  for (const room of roomsToTry(challenge, work)) {
    const miss = missOf(challenge, room, invention, judgeOf);
    if (!miss) return undefined;
    likeliest ??= miss;
    // That took seconds, and the next might too.
    if (miss.failure?.kind === 'too-busy') return miss;
  }
  return likeliest ?? { trial: 0 };
}

/** The run that a miss is about, to be played again. */
export function runOfMiss(
  challenge: Challenge,
  work: Work,
  { trial: number, failure, shortfall, stack }: Miss,
): { room: MarkedCricket[]; crickets: CricketSetup[]; failure?: Failure } | undefined {
  const rooms = roomsToTry(challenge, work);
  const choices = (stack && rooms.find(([only]) => only?.top === stack)) || rooms[0];
  const trial = challenge.trials[number];
  if (!choices || !trial || !(failure ?? shortfall)) return undefined;
  const scenario = scenarioOf(trial, challenge.floor);
  const seconds = shortfall?.values?.time;
  const longest = Math.max(...trial.deeds.map(({ duration }) => duration));
  const watched = shortfall && { duration: typeof seconds === 'number' ? seconds * 1000 : longest };
  const listings = listingsFor(choices, challenge.built && ownInvention(work));
  return {
    room: fit({ ...scenario, script: { ...scenario.script, ...watched } }, listings),
    crickets: choices.map(({ cricket }) => cricket),
    failure,
  };
}
