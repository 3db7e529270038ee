import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/library/index.ts';
import { readProject, writeProject } from '../src/project/file-format.ts';
import { readFragment } from '../src/project/share-link.ts';

const frozen = (name: string) => readFileSync(new URL(`formats/version-2/${name}`, import.meta.url), 'utf8');
const TEXT = frozen('flag.katydid');

test('the frozen file and link open with every field that they have', () => {
  const project = readProject(TEXT);
  expect(JSON.parse(writeProject(project))).toMatchObject(JSON.parse(TEXT));
  expect(readFragment(frozen('link.txt').trim())).toEqual(project);
});

test('the frozen file runs as it did', () => {
  const options = { seconds: 1.05, inputs: ['0.5 buttona 1'], follow: ['flag'] };
  const { events, problems } = library.simulate(library.readProject(TEXT), options);
  expect(problems).toEqual([]);
  expect(
    events.map(({ text }) => text).filter((line) => !/^0\.\d00 piece/.test(line)),
  ).toMatchInlineSnapshot(`
    [
      "0.500 screen board ...../...../..x../...../.....",
      "0.500 recording board hello ms 1 volume 80",
      "0.501 servo a 180",
      "1.000 piece flag x 100.0 y 100.0 angle 90.0",
    ]
  `);
});
