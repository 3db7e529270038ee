import { resolve } from 'node:path';
import { english } from '../messages/english.ts';
import { someOf } from '../project/listings.ts';
import { KATYDID_ENDING } from '../project/open-file.ts';
import { markWork } from '../scenario/class-marks.ts';
import type { CsvStyle } from '../scenario/csv.ts';
import { explainFailure } from '../scenario/failure-messages.ts';
import { type MarkRow, marksCsv } from '../scenario/marks-table.ts';
import { readScenario, type Scenario } from '../scenario/scenario.ts';
import { scriptWarnings } from '../scenario/script-warnings.ts';
import { CallError, Exit, worst } from './exit.ts';
import { filesAt, readListings, readSource } from './files.ts';
import { printFindings } from './findings.ts';
import { say } from './output.ts';
import { checkOutputPath, reserveFile } from './output-file.ts';

export interface TestOptions {
  readonly scenario?: string;
  readonly csv?: string;
  readonly csvStyle?: CsvStyle;
}

export async function test(paths: readonly string[], options: TestOptions): Promise<Exit> {
  const { scenario: scenarioPath, csv } = options;
  const scenario = scenarioPath === undefined ? undefined : await scenarioIn(scenarioPath);
  const isAt = (file: string, path: string | undefined): boolean =>
    path !== undefined && resolve(file) === resolve(path);
  const listed = (await Promise.all(paths.map(filesAt))).flat().filter((file) => !isAt(file, scenarioPath));
  // A file that is named beside its folder is still one pupil's.
  const found = [...new Map(listed.map((file) => [resolve(file), file])).values()];
  const named = new Set(paths.map((path) => resolve(path)));
  const isWork = (file: string): boolean => named.has(resolve(file)) || KATYDID_ENDING.test(file);
  const files = found.filter(isWork);
  const leftOut = found.filter((file) => !isWork(file) && !isAt(file, csv));
  if (leftOut.length > 0)
    say(`katydid: left out, as only .katydid and .logo files are marked: ${someOf(leftOut)}`);
  if (files.length === 0)
    throw new CallError(`there are no .logo or .katydid files to test in ${paths.join(', ')}.`);
  if (csv !== undefined) checkOutputPath('--csv', csv, 'marks.csv', files.concat(scenarioPath ?? []));
  const saveMarks = csv === undefined ? undefined : reserveFile(csv);
  const { checks, expected, error } = scenario?.script ?? {};
  if (scenario && !checks && !expected && !error)
    say(`${scenarioPath}: warning: It has no checks, so every program that runs without an error will pass.`);

  let exit: Exit = Exit.fine;
  const rows: MarkRow[] = [];
  for (const file of files) {
    let row: MarkRow;
    let remark = '';
    try {
      const listings = await readListings(file);
      const kind = listings.length > 1 ? 'one-of-several' : 'program';
      if (!scenario) printFindings(listings.flatMap((each) => scriptWarnings(each, kind)));
      const { failure, score, hasExpectations } = markWork(listings, scenario, english);
      row = { file, score, reason: failure && explainFailure(failure, english) };
      if (!hasExpectations && !scenario)
        remark = ' (it ran without an error; there is no expect or check line)';
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      row = { file, reason: { plain: error.message, exact: error.message } };
      // One foreign file in a class's folder is that pupil's failure, not the teacher's wrong call.
      if (named.has(resolve(file))) exit = Exit.wrongCall;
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
  saveMarks?.(marksCsv(rows, english, options.csvStyle));
  return worst(exit, failed > 0 ? Exit.failed : Exit.fine);
}

async function scenarioIn(path: string): Promise<Scenario> {
  const source = await readSource(path);
  const { scenario, findings } = readScenario(source);
  printFindings([...findings, ...scriptWarnings(source, 'scenario')]);
  if (!scenario) throw new CallError(`the scenario ${path} has no ;; lines.`);
  if (findings.length > 0)
    throw new CallError(`nothing was tested, because the scenario ${path} has an error.`);
  return scenario;
}
