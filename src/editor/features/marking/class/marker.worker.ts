import { english } from '../../../../messages/english.ts';
import { markWork } from '../../../../scenario/class-marks.ts';
import type { Listing } from '../../../../scenario/fitting.ts';
import { readScenario, type Scenario } from '../../../../scenario/scenario.ts';
import type { Source } from '../../../../scenario/script.ts';

/** One worker serves one test. */
export interface MarkRequest {
  readonly test: Source;
  readonly listings: readonly Listing[];
}

let scenario: Scenario | undefined;

addEventListener('message', ({ data }: MessageEvent<MarkRequest>) => {
  scenario ??= readScenario(data.test).scenario;
  postMessage(markWork(data.listings, scenario, english));
});
