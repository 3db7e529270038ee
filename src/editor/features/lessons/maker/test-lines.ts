// The lines of a challenge's tests.
import { hasState, readPattern, withDetails, withName } from '../../../../scenario/line-pattern.ts';
import { NOISE, NOISE_WORDS } from '../../../../scenario/line-types.ts';
import { formatTime } from '../../../../scenario/trace.ts';
import { type NameIn, t } from '../../../i18n/translate.ts';
import { type Deed, readDeed } from '../deeds/index.ts';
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

const DEED_WORDS: Readonly<Record<Deed['name'], NameIn<'maker.deeds'>>> = {
  'a piece spins': 'spins',
  'a piece spins both ways': 'bothWays',
  'a piece rocks': 'rocks',
  'shadows make a sound': 'shadows',
  'a chain of 4 presses touch': 'chain',
  'a robot drives 4 sides': 'sides',
  'a robot follows the tape': 'tape',
};

export function deedWords({ name, count }: Deed): string {
  return t(`maker.deeds.${DEED_WORDS[name]}`, { count });
}

/** A robot needs longer to get round. */
export function watchLine(name: Deed['name']): string {
  return `watch ${name.startsWith('a robot') ? 120 : 30} ${name}`;
}

/** What a test checks: in words where it was recorded, and as typed where it was not. */
export function checksIn(test: string): string[] {
  const checks = testLines(test, ['check', 'watch']);
  const wordsOf = (line: string): string => {
    const deed = readDeed(line);
    return deed ? deedWords(deed) : (/\s;\s+(.+)/.exec(line)?.[1] ?? line);
  };
  return [...new Set(checks.map(wordsOf))];
}
