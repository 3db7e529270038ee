import { expect, test } from 'vitest';
import { formatProgram } from '../../../../language/program/format.ts';
import { parseProgram } from '../../../../language/program/program.ts';
import { definitionAs } from './compositions.ts';
import { playSettingsOf, withPlaySettings } from './play-settings.ts';
import { findComposition } from './score.ts';

function open(text: string, key = 'tune') {
  const program = parseProgram(text);
  const composition = findComposition(program, key);
  if (!composition) throw new Error(`No ${key} in ${text}`);
  return [program, composition] as const;
}

const kindsIn = (text: string) => parseProgram(text).items.map(({ kind }) => kind);

test.each([
  'melody tune [c5]',
  'chirp\n\nmelody tune [c5]\n\ntune',
  'chirp\nmelody tune [c5]\ntune',
  'chirp melody tune [c5] tune',
  'melody other [c5]\r\nmelody tune [c5] ; mine\r\n',
  '; my song\nmelody tune [c5\n; the end\nd5]',
  'to go tune end\nmelody tune [c5]',
])('a settings is kept in %j, once, and disturbs nothing else', (text) => {
  const first = withPlaySettings(...open(text), { instrument: 6, tempo: 10 });
  const settings = { instrument: 0, tempo: 70 };
  const second = withPlaySettings(...open(first), settings);
  expect(second.match(/settempo/g)).toHaveLength(1);
  expect(kindsIn(second)).toEqual(kindsIn(text));
  expect(playSettingsOf(...open(second))).toEqual(settings);
  expect(playSettingsOf(...open(formatProgram(parseProgram(second))))).toEqual(settings);
  expect(playSettingsOf(...open(definitionAs(...open(second), 'copy'), 'copy'))).toEqual(settings);
});

test.each([
  ['; setinstrument 2 settempo 90\nmelody other [c5]\n\nmelody tune [c5]', 1, 50],
  ['melody tune [c5]\n\nsettempo 85 forever [setinstrument 6 tune settempo 0]', 6, 85],
  ['; setinstrument 2 settempo 90\nmelody tune [c5]\n\nsettempo 85 tune', 2, 90],
  ['; setinstrument 26 settempo 99999\nmelody tune [c5]', 2, 100],
  ['; settempo 30\nrhythm tune [claps [x]]', 1, 30],
  ['; try settempo 30\nmelody tune [c5]', 1, 50],
])('%j is played on instrument %i at tempo %i', (text, instrument, tempo) => {
  expect(playSettingsOf(...open(text))).toEqual({ instrument, tempo });
});
