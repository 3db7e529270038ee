import { keyOf } from '../language/spelling.ts';
import type { Item } from '../language/tree.ts';
import type { Translate } from '../messages/translate.ts';
import { fit, type Listing, rolesOf } from './fitting.ts';
import type { CheckJudge } from './judges.ts';
import { judge, type MarkedCricket, type Verdict } from './marking.ts';
import { prepare } from './prepare.ts';
import type { Scenario } from './scenario.ts';

/** A Cricket that has an earlier one's name gets a number. */
export function withOwnNames(work: readonly Listing[]): Listing[] {
  return work.map((listing, index) => {
    const isTaken = work.slice(0, index).some(({ cricket }) => keyOf(cricket) === keyOf(listing.cricket));
    return isTaken ? { ...listing, cricket: `${listing.cricket} (${index + 1})` } : listing;
  });
}

/** Marks the Crickets of one file against a scenario, or else against their own `;;` lines. */
export function markWork(
  work: readonly Listing[],
  scenario: Scenario | undefined,
  english: Translate,
  judgeOf?: CheckJudge,
): Verdict {
  const listings = withOwnNames(work);
  if (!scenario) {
    const room = listings.map((listing) => ({ ...prepare(listing), name: listing.cricket }));
    const verdict = judge(room, english, judgeOf);
    // A file's own lines may well ask that nothing happens.
    const isIdle = verdict.failure && verdict.failure.kind !== 'touch' && verdict.score;
    return (isIdle ? idleVerdict(room) : undefined) ?? verdict;
  }
  const roles = rolesOf(scenario, listings);
  const cricket = [...scenario.crickets.keys()].find((role) => !roles.includes(role));
  if (cricket !== undefined) return { failure: { kind: 'no-cricket', cricket }, hasExpectations: true };
  const room = fit(scenario, listings);
  const verdict = judge(room, english, judgeOf);
  // A marble run needs no program, if the pupil built it and the test asks that something is reached.
  const { invention, checks = [] } = scenario.script;
  const isAboutBuilding = !invention && checks.some(({ pair, kind }) => pair && kind !== 'none');
  return (isAboutBuilding ? undefined : verdict.score && idleVerdict(room)) ?? verdict;
}

/** Work with no stack meets every check that asks for nothing to happen, which deserves no count. */
function idleVerdict(room: readonly MarkedCricket[]): Verdict | undefined {
  const items = room
    .flatMap(({ load }) => [...(load?.sourceOf.keys() ?? [])])
    .flatMap((program) => program.items);
  // Comments alone make a stack too, and a project's table reaches us as one.
  const doesSomething = (item: Item): boolean =>
    (item.kind === 'stack' || item.kind === 'when') && item.body.some(({ kind }) => kind !== 'comment');
  if (items.some(doesSomething)) return undefined;
  const hasProcedure = items.some(({ kind }) => kind === 'procedure');
  return { failure: { kind: 'nothing-to-run', hasProcedure }, hasExpectations: true };
}
