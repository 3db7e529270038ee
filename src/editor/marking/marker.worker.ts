import type { Diagnostic, Problem } from '../../language/problems.ts';
import { Lines } from '../../language/span.ts';
import { type ListingRefusal, listingsOf } from '../../project/listings.ts';
import { markWork } from '../../scenario/class-marks.ts';
import { doubtsAbout } from '../../scenario/doubts.ts';
import type { Verdict } from '../../scenario/marking.ts';
import { readScenario, type Scenario } from '../../scenario/scenario.ts';
import { sourceIn, type Unreadable } from './read-file.ts';

export interface Order {
  readonly test: File;
  readonly files: readonly File[];
}

interface LineProblem {
  readonly line: number;
  readonly problem: Problem;
}

export type Unmarkable = Unreadable | ListingRefusal | { readonly cause: 'broke-down' };
export type Outcome = Verdict | Unmarkable;
export type TestNews =
  | { readonly checks: number; readonly isExact: boolean; readonly warnings: readonly LineProblem[] }
  | { readonly cause: 'no-lines' }
  | ({ readonly cause: 'mistake' } & LineProblem)
  | Unmarkable;
/** The test's comes first. If the test can be used, one follows for each file. */
export type Reply = { readonly test: TestNews } | { readonly index: number; readonly outcome: Outcome };

const MOST_WARNINGS = 20;
const BROKE_DOWN = { cause: 'broke-down' } as const;

async function readTest(file: File): Promise<{ news: TestNews; scenario?: Scenario }> {
  const source = await sourceIn(file);
  if ('cause' in source) return { news: source };
  const { scenario, findings } = readScenario(source);
  const lines = new Lines(source.text);
  const onLine = ({ span, problem }: Diagnostic): LineProblem => ({
    line: lines.numberAt(span.start),
    problem,
  });
  const warnings = doubtsAbout(source, 'scenario').slice(0, MOST_WARNINGS).map(onLine);
  const [mistake] = scenario ? findings.map(onLine) : warnings;
  if (mistake) return { news: { cause: 'mistake', ...mistake } };
  if (!scenario) return { news: { cause: 'no-lines' } };
  const { checks = [], expected } = scenario.script;
  return { scenario, news: { checks: checks.length, isExact: expected !== undefined, warnings } };
}

async function markFile(file: File, scenario: Scenario): Promise<Outcome> {
  const source = await sourceIn(file);
  const listings = 'cause' in source ? source : listingsOf(source, file.name);
  return 'cause' in listings ? listings : markWork(listings, scenario);
}

function reply(message: Reply): void {
  postMessage(message);
}

addEventListener('message', async ({ data: { test, files } }: MessageEvent<Order>) => {
  const { news, scenario } = await readTest(test).catch(() => ({ news: BROKE_DOWN, scenario: undefined }));
  reply({ test: news });
  if (!scenario) return;
  for (const [index, file] of files.entries())
    reply({ index, outcome: await markFile(file, scenario).catch(() => BROKE_DOWN) });
});
