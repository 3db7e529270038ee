// The lines of a challenge's tests.
import { hasState, readPattern, withDetails, withName } from '../../../../scenario/line-pattern.ts';
import { NOISE, NOISE_WORDS } from '../../../../scenario/line-types.ts';
import { formatTime } from '../../../../scenario/trace.ts';
import type { Challenge } from '../format/lesson.ts';
import { TEST_WORDS } from '../format/programs.ts';

/** Those lines of a scenario that a lesson's test can have. The lesson itself gives the body and the invention. */
export function testLines(scenario: string, words: readonly string[] = TEST_WORDS): string[] {
  const lines = scenario.split('\n').map((line) => line.replace(/^;;\s*/, ''));
  return lines.filter((line) => words.includes(line.split(' ', 1)[0] ?? ''));
}

/** Checks that for so many milliseconds nothing happens of what the challenge's other tests look at. */
export function quietChecks({ trials }: Challenge, duration: number, remark: string): string[] {
  const subjects = trials
    .flatMap(({ scenario }) => scenario.script.checks ?? [])
    .flatMap(({ words, pair }) => {
      if (pair) return [];
      const pattern = readPattern(words);
      const isNoise = [...NOISE_WORDS, 'tune'].includes(pattern.type);
      return withName(
        pattern.cricket,
        isNoise ? NOISE : withDetails(pattern, hasState(pattern) ? ['on'] : []).words,
      );
    });
  return [...new Set(subjects)].map((subject) => `check 0 ${formatTime(duration)} no ${subject} ; ${remark}`);
}

/** What a test checks: in words where it was recorded, and as typed where it was not. */
export function checksIn(test: string): string[] {
  const checks = testLines(test, ['check', 'watch']);
  return [...new Set(checks.map((line) => /\s;\s+(.+)/.exec(line)?.[1] ?? line))];
}
