import { keyOf } from '../language/spelling.ts';
import { fit, type Listing, rolesOf } from './fitting.ts';
import { judge, type Verdict } from './marking.ts';
import { prepare } from './prepare.ts';
import type { Scenario } from './scenario.ts';

/** Marks the Crickets of one file against a scenario, or else against their own `;;` lines. */
export function markWork(work: readonly Listing[], scenario: Scenario | undefined): Verdict {
  const listings = work.map((listing, index) => {
    const isTaken = work.slice(0, index).some(({ cricket }) => keyOf(cricket) === keyOf(listing.cricket));
    return isTaken ? { ...listing, cricket: `${listing.cricket} (${index + 1})` } : listing;
  });
  if (!scenario) return judge(listings.map((listing) => ({ ...prepare(listing), name: listing.cricket })));
  const roles = rolesOf(scenario, listings);
  const cricket = [...scenario.parts.keys()].find((role) => !roles.includes(role));
  if (cricket !== undefined) return { failure: { kind: 'no-cricket', cricket }, hasExpectations: true };
  return judge(fit(scenario, listings));
}
