import { expect, test } from 'vitest';
import { NEW_NAMES, programsThatOwn } from '../../test/support/new-names.ts';
import { EMPTY_PORTS } from '../language/kit.ts';
import { isNewWord, WORDS } from '../language/words/index.ts';
import { formatVersionOf } from './format-version.ts';
import { blankCricket, type CricketSetup } from './project.ts';

function versionWith(setup: Partial<CricketSetup>): number {
  return formatVersionOf({ name: '', crickets: [blankCricket('a'), { ...blankCricket('b'), ...setup }] });
}

test.each(WORDS)('the example for $name has the version of its word', (word) => {
  expect(versionWith({ source: word.example })).toBe(isNewWord(word) ? 2 : 1);
});

test("a program's own names leave it at version 1", () => {
  for (const source of NEW_NAMES.flatMap(programsThatOwn)) expect(versionWith({ source }), source).toBe(1);
});

test.each([
  ['columns [light]', 2],
  ['picture dot [..... ..... ..x.. ..... .....]', 2],
  ['print 1+distance', 2],
  ['when _ [', 2],
  [';; second setservo 5', 2],
  [';; ports light servo', 2],
  [';; at 1 left: tilt 30', 2],
  [';; check 0 5 no servo', 2],
  [';; expect 1.000 screen a off', 2],
  [';; check 1 light a on ; as on a screen', 1],
  ['chirp ; when the servo is at its max', 1],
  [';; at 1 distance: touch 1\n;; min and max', 1],
])('%s is version %d', (source, version) => {
  expect(versionWith({ source })).toBe(version);
});

test('a new part makes it version 2, though no word uses it', () => {
  expect(versionWith({ ports: { ...EMPTY_PORTS, c: 'thermometer' } })).toBe(2);
  expect(versionWith({ ports: { ...EMPTY_PORTS, c: 'motor' } })).toBe(1);
});
