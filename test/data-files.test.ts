import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/library/index.ts';
import { readContents, readProject, writeBackups, writeProject } from '../src/project/file-format.ts';
import { playablePage } from '../src/project/playable-page.ts';
import { readFragment, writeFragment } from '../src/project/share-link.ts';

const TEXT = readFileSync(new URL('formats/version-2/data.katydid', import.meta.url), 'utf8');
const PROJECT = readProject(TEXT);

test('data comes back whole from a file, a backup and the library', () => {
  expect(PROJECT.data[0].columns[1]).toEqual({ name: 'warmth', unit: '°C', values: [-3, null] });
  const [backup] = writeBackups([{ text: TEXT, savedAt: 1, isBinned: false }], () => true);
  expect([
    writeProject(PROJECT),
    readContents(backup).backup[0].text,
    library.writeProject(library.readProject(TEXT)),
  ]).toEqual([TEXT, TEXT, TEXT]);
});

test('a project needs version 2 only while it has data, and links and pages have none', () => {
  const bare = writeProject({ ...PROJECT, data: [] });
  expect([JSON.parse(bare).version, bare.includes('"data"')]).toEqual([1, false]);
  const fragment = writeFragment(PROJECT);
  expect([fragment.slice(0, 11), writeProject(readFragment(fragment))]).toEqual(['#project.1.', bare]);
  expect(playablePage('<title></title>', PROJECT, false)).not.toContain('timesOfDay');
});

test.each([
  ['[55,60]', '[55]', 'data.0'],
  ['[55,60]', '[55,"60"]', 'data.0.columns.0.values.1'],
  ['[55,60]', '[55,1e9]', 'data.0.columns.0.values.1'],
  ['[0,600000,4800000]', '[0,600000,5]', 'data.1'],
  ['"gaps":[2]', '"gaps":[3]', 'data.1'],
  ['1780315200000', '1e300', 'data.1.timesOfDay.0'],
])('%s changed to %s is damage at %s', (from, to, where) => {
  expect(readProject(TEXT.replace(from, to))).toEqual({ cause: 'damaged', where });
});
