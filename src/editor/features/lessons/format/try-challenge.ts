import { parseProgram } from '../../../../language/program/program.ts';
import type { Item } from '../../../../language/tree.ts';
import { isSendable, stacksToRun } from '../../../../project/as-logo.ts';
import { listingsIn } from '../../../../project/listings.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { markWork } from '../../../../scenario/class-marks.ts';
import type { Failure } from '../../../../scenario/failure.ts';
import type { CheckJudge } from '../../../../scenario/judges.ts';
import { t } from '../../../i18n/translate.ts';
import type { Challenge } from './lesson.ts';

/** The child waits while they are tried. */
const MOST_CHOICES = 24;

/** One way to run a Cricket: the stack, or the two, that its wands are taken to have sent. */
interface Choice {
  readonly cricket: CricketSetup;
  /** The top word of its stack, if there were others to choose from. */
  readonly top?: string;
}

export interface Miss {
  /** Which of the challenge's trials it failed, from 0. */
  readonly trial: number;
  /** Absent if there is no stack at all. */
  readonly failure?: Failure;
  /** The top word of the stack that was tried, if one Cricket had several. */
  readonly stack?: string;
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
  return [
    ...(wasSent ? [choose(sentAlone, cricket.wands)] : []),
    ...(stacksToRun(program, {}).whens ? [choose(undefined, {})] : []),
    ...stacks.flatMap((item) =>
      item === sentAlone ? [] : choose(item, { first: program.items.indexOf(item) }),
    ),
  ];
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

function missOf({ trials }: Challenge, room: readonly Choice[], judgeOf?: CheckJudge): Miss | undefined {
  const work = room.flatMap(({ cricket }) => listingsIn({ name: '', crickets: [cricket] }, cricket.name));
  for (const [trial, { scenario }] of trials.entries()) {
    const { failure } = markWork(work, scenario, t, judgeOf);
    if (failure) return { trial, failure, stack: room.length === 1 ? room[0]?.top : undefined };
  }
  return undefined;
}

/**
 * Nothing if the challenge is met. Any stack may be the one that meets it, so scraps that lie about do no harm,
 * and a miss is about the stack that the child most likely meant.
 */
export function tryChallenge(
  challenge: Challenge,
  crickets: readonly CricketSetup[],
  judgeOf?: CheckJudge,
): Miss | undefined {
  let likeliest: Miss | undefined;
  for (const room of roomsFor(crickets, challenge.answers.length === 1).slice(0, MOST_CHOICES)) {
    const miss = missOf(challenge, room, judgeOf);
    if (!miss) return undefined;
    likeliest ??= miss;
    // That took seconds, and the next might too.
    if (miss.failure?.kind === 'too-busy') return miss;
  }
  return likeliest ?? { trial: 0 };
}
