import { resolve } from 'node:path';
import { markWork } from '../scenario/class-marks.ts';
import { explainFailure } from '../scenario/failure-messages.ts';
import { MARK_HEADINGS, type MarkRow, marksCsv } from '../scenario/marks-table.ts';
import { readScenario, type Scenario } from '../scenario/scenario.ts';
import { CallError, Exit, worst } from './exit.ts';
import { programsAt, readListings, readSource } from './files.ts';
import { FindingPrinter } from './findings.ts';
import { say } from './output.ts';
import { checkOutputPath, reserveFile } from './output-file.ts';

export interface TestOptions {
  readonly scenario?: string;
  readonly csv?: string;
}

export async function test(paths: readonly string[], options: TestOptions): Promise<Exit> {
  const { scenario: scenarioPath, csv } = options;
  const scenario = scenarioPath === undefined ? undefined : await scenarioIn(scenarioPath);
  const found = (await Promise.all(paths.map(programsAt))).flat();
  const files = found.filter((file) => scenarioPath === undefined || resolve(file) !== resolve(scenarioPath));
  if (files.length === 0)
    throw new CallError(`there are no .logo or .katydid files to test in ${paths.join(', ')}.`);
  if (csv !== undefined) checkOutputPath('--csv', csv, 'marks.csv', files.concat(scenarioPath ?? []));
  const saveMarks = csv === undefined ? undefined : reserveFile(csv);

  let exit: Exit = Exit.fine;
  const rows: MarkRow[] = [];
  for (const file of files) {
    let row: MarkRow;
    let remark = '';
    try {
      const { failure, score, hasExpectations } = markWork(await readListings(file), scenario);
      row = { file, score, reason: failure && explainFailure(failure) };
      if (!hasExpectations) remark = ' (it ran without an error; there is no expect or check line)';
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      row = { file, reason: { plain: error.message, exact: error.message } };
      // One foreign file in a class's folder is that pupil's failure, not the teacher's wrong call.
      if (paths.includes(file)) exit = Exit.wrongCall;
    }
    rows.push(row);
    const { reason } = row;
    say(
      reason
        ? `FAIL ${file}: ${[...new Set([reason.exact, reason.plain])].join(' ')}`
        : `ok   ${file}${remark}`,
    );
  }
  const failed = rows.filter(({ reason }) => reason).length;
  say(`${files.length - failed} passed, ${failed} failed`);
  saveMarks?.(marksCsv(rows, MARK_HEADINGS));
  return worst(exit, failed > 0 ? Exit.failed : Exit.fine);
}

async function scenarioIn(path: string): Promise<Scenario> {
  const { scenario, findings } = readScenario(await readSource(path));
  if (!scenario) throw new CallError(`the scenario ${path} has no ;; lines.`);
  const printer = new FindingPrinter();
  printer.printAll(findings);
  printer.finish();
  if (printer.hasSeenError)
    throw new CallError(`nothing was tested, because the scenario ${path} has an error.`);
  return scenario;
}
