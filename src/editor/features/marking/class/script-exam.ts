import { explain } from '../../../../language/messages.ts';
import type { Diagnostic } from '../../../../language/problems.ts';
import { Lines } from '../../../../language/span.ts';
import type { Values } from '../../../../messages/translate.ts';
import { listingsOf } from '../../../../project/listings.ts';
import { withOwnNames } from '../../../../scenario/class-marks.ts';
import { explainFailure } from '../../../../scenario/failure-messages.ts';
import { fit, type Listing } from '../../../../scenario/fitting.ts';
import type { Verdict } from '../../../../scenario/marking.ts';
import { readScenario, type Scenario } from '../../../../scenario/scenario.ts';
import { scriptWarnings } from '../../../../scenario/script-warnings.ts';
import { t } from '../../../i18n/translate.ts';
import type { Opened } from '../files/work.ts';
import { type Exam, type Examiner, type Test, unusableExam } from './exam.ts';
import type { MarkRequest } from './marker.worker.ts';

const MOST_WARNINGS = 20;

/** As the command reads the file, so that both give the same mark. */
function listingsFor(work: Opened): Listing[] {
  const listings = listingsOf(work, work.name);
  return 'cause' in listings ? [] : withOwnNames(listings);
}

function examinerOf(test: Test, scenario: Scenario): Examiner<Verdict> {
  return {
    startWorker: () => new Worker(new URL('./marker.worker.ts', import.meta.url), { type: 'module' }),
    requestFor: (work): MarkRequest => ({ test, listings: listingsFor(work) }),
    markOf: ({ failure, score }, work) =>
      failure
        ? {
            score,
            reason: () => explainFailure(failure, t),
            failedRun: () => ({
              room: fit(scenario, listingsFor(work)),
              crickets: work.project.crickets,
              failure,
            }),
          }
        : { score },
  };
}

/** For a file of `;;` lines, recorded or written. */
export function scriptExam(test: Test): Exam {
  const { name } = test;
  const { scenario, findings } = readScenario(test);
  const lines = new Lines(test.text);
  const onLine = ({ span, problem }: Diagnostic): Values => ({
    line: lines.numberAt(span.start),
    problem: explain(problem, t),
  });
  const warnings = scriptWarnings(test, 'scenario').slice(0, MOST_WARNINGS);
  const [mistake] = scenario ? findings : warnings;
  if (mistake) return unusableExam(() => t('marking.testHasError', { name, ...onLine(mistake) }));
  if (!scenario) return unusableExam(() => t('marking.notATest', { name }));
  const checks = scenario.script.checks?.length ?? 0;
  const isExact = scenario.script.expected !== undefined;
  return {
    describe() {
      if (isExact) return t('marking.testIsExact', { name });
      return checks > 0 ? t('marking.testHas', { name, checks }) : t('marking.testHasNoChecks', { name });
    },
    warnings: () => warnings.map((warning) => t('marking.testWarning', onLine(warning))),
    isFaulty: checks === 0 && !isExact,
    examiner: examinerOf(test, scenario),
  };
}
