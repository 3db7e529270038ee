// Looks for wrong programs that a teacher's challenge lets through.

import { EMPTY_INVENTION } from '../../../../invention/invention.ts';
import type { Deed } from '../deeds/index.ts';
import { runningAll } from './answers.ts';
import type { Challenge, Lesson, Trial } from './lesson.ts';
import { type Slip, slipsIn } from './slips.ts';
import { type Miss, tryChallenge } from './try-challenge.ts';

const DOES_NOTHING = 'wait 1';
/** These keep the teacher's wait short. */
const MOST_SLIPS = 80;
const MOST_WAITS = 8;
const MOST_FOUND = 5;

export interface ReviewRequest extends Pick<Lesson, 'start' | 'invention'> {
  readonly challenge: Challenge;
  /** A test that could be added, in which nothing is touched and nothing may happen. */
  readonly quiet?: Trial;
  /** A test with every deed that could be asked of what pupils build. */
  readonly everyDeed?: Trial;
}

export interface Review {
  /** How the teacher's own answer fails. Nothing else is tried then. */
  readonly ownMiss?: Miss;
  /** What passes: a program that does nothing, what the pupils start with, or the answer on their unchanged mat. */
  readonly needsNoWork?: 'empty' | 'start' | 'unbuilt';
  /** What the teacher's invention does and the unchanged mat does not. */
  readonly deeds?: readonly Deed[];
  /** Those that pass, each with the number of its Cricket. */
  readonly slips: readonly (Slip & { readonly cricket: number })[];
  /** The answer passes the quiet test, and one of the slips fails it. */
  readonly doesQuietHelp?: boolean;
}

/** In ticks: when the first test's inputs come. A slider makes dozens, so they are thinned out. */
function waitsFor({ trials: [first] }: Challenge): number[] {
  const times = first?.scenario.script.inputs?.map(({ time }) => Math.ceil(time / 100)) ?? [];
  const all = [...new Set(times)].filter((ticks) => ticks > 0);
  return all.filter((_, index) => index % Math.ceil(all.length / MOST_WAITS) === 0);
}

export function reviewChallenge({ start, invention, challenge, quiet, everyDeed }: ReviewRequest): Review {
  const { answers, built } = challenge;
  const missOf = (sources: readonly string[], trials = challenge.trials, mat = built): Miss | undefined =>
    tryChallenge(
      { ...challenge, trials },
      {
        crickets: start.map((cricket, index) => runningAll(cricket, sources[index] ?? '')),
        invention: mat,
      },
    );
  const ownMiss = missOf(answers);
  if (ownMiss) return { ownMiss, slips: [] };
  if (answers.some(Boolean) && !missOf(answers.map(() => DOES_NOTHING)))
    return { needsNoWork: 'empty', slips: [] };
  const bare = invention ?? EMPTY_INVENTION;
  if (built && !missOf(answers, challenge.trials, bare)) {
    const deeds = everyDeed?.deeds.filter((deed) => {
      const trials = [{ ...everyDeed, deeds: [deed] }];
      return !missOf(answers, trials) && missOf(answers, trials, bare);
    });
    return { needsNoWork: 'unbuilt', deeds, slips: [] };
  }
  const needsNoWork = tryChallenge(challenge, { crickets: start, invention }) ? undefined : 'start';

  const all = answers.flatMap((answer, cricket) =>
    slipsIn(answer, waitsFor(challenge)).map((slip) => ({ ...slip, cricket })),
  );
  const slips: (typeof all)[number][] = [];
  for (const slip of all.slice(0, MOST_SLIPS)) {
    // One warning to a block is enough.
    const isKnown = slips.some(({ cricket, at }) => cricket === slip.cricket && at === slip.at);
    if (!isKnown && slips.length < MOST_FOUND && !missOf(answers.with(slip.cricket, slip.program)))
      slips.push(slip);
  }
  const doesQuietHelp =
    !!quiet &&
    slips.some(({ cricket, program }) => missOf(answers.with(cricket, program), [quiet])) &&
    !missOf(answers, [quiet]);
  return { needsNoWork, slips, doesQuietHelp };
}
