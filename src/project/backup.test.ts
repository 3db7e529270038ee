import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Backup, writeBackups } from './backup.ts';
import { readContents, readProject } from './file-format.ts';
import type { Project } from './project.ts';
import { readFragment, writeFragment } from './share-link.ts';

const TEXT = readFileSync(new URL('../../test/formats/version-2/class.katydid', import.meta.url), 'utf8');
const read = (text: string) => readContents(text) as Required<Backup>;
const CLASS = read(TEXT);

test('the frozen file of a class opens whole, and is written again as it was', () => {
  expect(CLASS.backup.map(({ child }) => child)).toEqual(['k3ana', 'k3ken', undefined]);
  expect(CLASS.progress.map(({ file }) => file)).toEqual([JSON.parse(TEXT).lessons[0], undefined]);
  const [written] = writeBackups(CLASS.backup, () => true, CLASS);
  expect(JSON.parse(written)).toMatchObject(JSON.parse(TEXT));
});

test("the frozen file with a teacher's notes and a child's comment opens whole, and either makes it version 2", () => {
  const text = readFileSync(new URL('../../test/formats/version-2/marked.katydid', import.meta.url), 'utf8');
  const { backup, notes } = read(text);
  expect([backup[0].comment, notes]).toMatchObject([
    { to: 'Ana Díaz', comment: 'Nearly!' },
    [{ mark: 'passed', comment: 'Nearly!', facts: { child: 'Ana Díaz' } }],
  ]);
  expect(JSON.parse(writeBackups(backup, () => true, { notes })[0])).toMatchObject(JSON.parse(text));
  expect(read(writeBackups(backup, () => true)[0]).backup).toEqual(backup);
  expect(read(writeBackups([], () => true, { notes })[0]).notes).toEqual(notes);
  expect(readContents(text.replace('"passed"', '"A+"'))).toEqual({ cause: 'damaged', where: 'notes.0.mark' });
});

test('projects alone are version 1, as they always were', () => {
  const json = JSON.parse(writeBackups(CLASS.backup, () => true, { names: [], progress: [] })[0]);
  expect(json).toEqual({ format: 'katydid-backup', version: 1, projects: expect.any(Array) });
  expect(Object.keys(json.projects[0])).toEqual(['savedAt', 'isBinned', 'project']);
});

test('a lesson is written once, however many have begun it', () => {
  const progress = CLASS.names.map(({ id }) => ({ ...CLASS.progress[0], child: id }));
  const [written] = writeBackups([], () => true, { ...CLASS, progress });
  expect(written.match(/Chirp twice/g)).toHaveLength(1);
  expect(read(written).progress).toEqual(progress);
});

test('each part of a file that was too big has the names, and the progress of its projects', () => {
  const parts = writeBackups(CLASS.backup, () => false, CLASS).map(read);
  expect(parts.map(({ names }) => names)).toEqual(Array(4).fill(CLASS.names));
  expect(parts.flatMap(({ backup }) => backup)).toEqual(CLASS.backup);
  expect(parts.map(({ progress }) => progress)).toEqual([[CLASS.progress[0]], [], [], [CLASS.progress[1]]]);
});

test.each([
  ['"lesson": 0', '"lesson": 1', 'progress.0.lesson'],
  ['"id": "k3ken"', '"id": "a:b"', 'names.1.id'],
  ['"child": "k3ken"', '"child": "a:b"', 'projects.1.child'],
])('%s changed to %s is damage at %s', (good, bad, where) => {
  expect(readContents(TEXT.replace(good, bad))).toEqual({ cause: 'damaged', where });
});

test('a link does not tell who handed the project in', () => {
  const { handIn, ...project } = readProject(CLASS.backup[0].text) as Project;
  expect(handIn?.by).toBe('Ana Díaz');
  expect(readFragment(writeFragment({ ...project, handIn }))).toEqual(project);
});
