import { keyOf } from '../language/spelling.ts';
import { csvOf } from './csv.ts';
import type { Explanation } from './failure-messages.ts';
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

/** A file's line in the table of marks. */
export interface MarkRow {
  readonly file: string;
  /** Absent if it passed. */
  readonly reason: Explanation | undefined;
  readonly score?: Verdict['score'];
}

export interface MarkHeadings {
  readonly file: string;
  readonly result: string;
  readonly met: string;
  readonly checks: string;
  readonly reason: string;
  readonly detail: string;
  readonly passed: string;
  readonly failed: string;
}

export const MARK_HEADINGS: MarkHeadings = {
  file: 'File',
  result: 'Result',
  met: 'Checks met',
  checks: 'Checks',
  reason: 'First difference',
  detail: 'Detail',
  passed: 'passed',
  failed: 'failed',
};

export function marksCsv(rows: readonly MarkRow[], words: MarkHeadings): string {
  return csvOf([
    [words.file, words.result, words.met, words.checks, words.reason, words.detail],
    ...rows.map(({ file, reason, score }) => [
      file,
      reason ? words.failed : words.passed,
      score?.met ?? '',
      score?.of ?? '',
      reason?.plain ?? '',
      reason && reason.exact !== reason.plain ? reason.exact : '',
    ]),
  ]);
}
