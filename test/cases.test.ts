import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import messages from '../locales/en.json';
import { MAX_SOURCE_BYTES } from '../src/language/limits.ts';
import { prepare } from '../src/scenario/prepare.ts';
import { mark } from './support/marking.ts';
import { codesOf, run } from './support/programs.ts';

const folder = join(import.meta.dirname, 'cases');
const cases = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.logo'))
  .map((name) => [name, readFileSync(join(folder, name), 'utf8')] as const);

test.each(cases)('%s', (name, text) => {
  expect(mark(prepare({ name, text }), name)).toEqual({ failure: undefined, hasExpectations: true });
});

test('every error and warning is drawn by some program', () => {
  const tooBigToKeep = ' '.repeat(MAX_SOURCE_BYTES + 1);
  const aboutInventions = [';; at 1 daylight 5', ';; at 1 move ball 1 2'];
  // A case also runs on a board, which plays no recordings.
  const silent = ['recording meow []', 'recording meow [s1a2b3c4d 0 500]'];
  const texts = [...cases.map(([, text]) => text), tooBigToKeep, ...aboutInventions, ...silent];
  const drawn = new Set<string>(texts.flatMap((text) => codesOf(run(text).findings)));
  const onlyOnBoard = ['calls-too-deep-for-board'];
  const onlyInMarking = [
    'skipped-script-line',
    'check-matches-nothing',
    'check-after-end',
    'check-without-device',
  ];
  const codes = Object.keys(messages).flatMap((id) => /^problems\.([^.]+)/.exec(id)?.[1] ?? []);
  expect(new Set(codes.filter((code) => !drawn.has(code)))).toEqual(
    new Set([...onlyOnBoard, ...onlyInMarking]),
  );
});
