import { decodeText } from '../../../../project/decode-text.ts';
import { isPassedOver } from '../../../../project/listings.ts';
import { isLessonText, KATYDID_ENDING } from '../../../../project/open-file.ts';
import { asItLooks, UNSEEN } from '../../../../scenario/look-alikes.ts';
import { type Source, scriptLinesIn } from '../../../../scenario/script.ts';
import { type Found, fileNameIn, type LeftOut, readFile, troubleOf } from './found.ts';
import type { Given } from './given.ts';
import { unzip } from './unzip.ts';
import { outdatedAmong } from './whose.ts';

const MOST_TESTS_TRIED = 50;
/** In letters. A longer file is a test only if the teacher says so, since looking through it would hold up the page. */
const LONGEST_TRIED = 2 * 1024 * 1024;
const SCRIPT_LINE = /^[ \t]*;;/m;
const PROGRAM_LINE = /^[ \t]*[^;\s]/m;
const SYSTEM_FILE = /^(?:__MACOSX|Thumbs\.db|desktop\.ini)$/i;

export interface Sorted {
  readonly test: Source | undefined;
  readonly work: readonly Found[];
  readonly leftOut: readonly LeftOut[];
}

interface FoundTest {
  readonly found: Found;
  readonly source: Source;
}

function isShown({ path }: { path: string }): boolean {
  return !path.split('/').some((name) => isPassedOver(name) || SYSTEM_FILE.test(name));
}

async function withZipsOpened(given: readonly Given[], language: string): Promise<(Found | LeftOut)[]> {
  const all: (Found | LeftOut)[][] = [];
  for (const { path, file } of given.filter(isShown)) {
    const inside = /\.zip$/i.test(path)
      ? await unzip(file, path, language)
      : [{ path, read: () => readFile(file) }];
    if ('cause' in inside) all.push([{ path, trouble: inside }]);
    else all.push(inside.filter(isShown));
  }
  // A Mac keeps an accent apart from its letter.
  return all.flat().map((each) => ({ ...each, path: each.path.normalize() }));
}

/** Those with checks come first. With `;;` lines and no program, a file is a test all the same, if a poor one. */
async function testsAmong(candidates: readonly Found[]): Promise<FoundTest[]> {
  const good: FoundTest[] = [];
  const poor: FoundTest[] = [];
  for (const found of candidates.slice(0, MOST_TESTS_TRIED)) {
    const bytes = await found.read();
    const decoded = 'cause' in bytes ? bytes : decodeText(bytes);
    if (!('text' in decoded)) continue;
    const source = { name: fileNameIn(found.path), text: decoded.text };
    if (isLessonText(source.text)) good.push({ found, source });
    if (isLessonText(source.text) || source.text.length > LONGEST_TRIED) continue;
    const text = asItLooks(source.text).replaceAll(UNSEEN, '');
    const hasChecks = scriptLinesIn(source).some(({ word }) => word === 'check' || word === 'expect');
    if (hasChecks) good.push({ found, source });
    else if (SCRIPT_LINE.test(text) && !PROGRAM_LINE.test(text)) poor.push({ found, source });
  }
  return [...good, ...poor];
}

/**
 * Tells the test from the work. A pupil's program is never taken for the test, and a test in a folder never
 * replaces the one that the teacher chose. A file given by itself gets a card whatever its name.
 */
export async function sortOut(given: readonly Given[], hasTest: boolean, language: string): Promise<Sorted> {
  const all = await withZipsOpened(given, language);
  const found = all.filter((each) => 'read' in each);
  const isLoose = ({ path }: Found): boolean => !path.includes('/');
  const isWork = ({ path }: Found): boolean => KATYDID_ENDING.test(path);
  const tests = await testsAmong(
    found
      .filter((each) => !isWork(each) && (isLoose(each) || (!hasTest && /\.txt$/i.test(each.path))))
      .sort((a, b) => a.path.split('/').length - b.path.split('/').length),
  );
  const outdated = outdatedAmong(found.filter(isWork).map(({ path }) => path));
  const work: Found[] = [];
  const leftOut = all.filter((each) => 'trouble' in each);
  for (const each of found) {
    const { path } = each;
    const place = tests.findIndex((test) => test.found === each);
    if (place === 0) continue;
    if (outdated.has(path)) leftOut.push({ path, trouble: troubleOf('outdated') });
    else if (isWork(each) || (isLoose(each) && place < 0)) work.push(each);
    else if (/\.zip$/i.test(path)) leftOut.push({ path, trouble: troubleOf('innerZip') });
    else leftOut.push({ path, trouble: { cause: 'not-katydid' } });
  }
  return { test: tests[0]?.source, work, leftOut };
}
