import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sortOut } from './find-files.ts';

const found = (files: Record<string, string | Uint8Array>) =>
  Object.entries(files).map(([path, text]) => ({ path, file: new File([text as BlobPart], path) }));

test('a test with no checks is no pupil, and what is left out is named', async () => {
  const files = { 'task.txt': ';; for 3', 'di.txt': ';; for 3\nchirp', 'class/cy.txt': 'chirp' };
  const { test: chosen, work, leftOut } = await sortOut(found(files), false, 'en');
  expect([chosen?.name, work.map(({ path }) => path), leftOut.map(({ path }) => path)]).toEqual([
    'task.txt',
    ['di.txt'],
    ['class/cy.txt'],
  ]);
});

test('a test with checks is chosen before one without', async () => {
  const sorted = await sortOut(found({ 'a.txt': ';; for 3', 'b.txt': ';; check 0 1 chirp' }), false, 'en');
  expect([sorted.test?.name, sorted.work, sorted.leftOut.map(({ path }) => path)]).toEqual([
    'b.txt',
    [],
    ['a.txt'],
  ]);
});

test('a test is known through unseen marks', async () => {
  const sorted = await sortOut(
    found({ 'a.txt': '\u200e;; for 3', 'b.txt': '\u200e;; check 0 1 chirp' }),
    false,
    'en',
  );
  expect([sorted.test?.name, sorted.work]).toEqual(['b.txt', []]);
});

test("a zip's litter is passed over, and a bad zip does not stop a good one", async () => {
  const names = [
    'Zoe\u0308.logo',
    '__MACOSX/._Zoe.logo',
    '__MACOSX/Zoe.logo',
    '.DS_Store',
    'Thumbs.db',
    'essay.docx',
    'bo.zip',
  ];
  const zip = zipSync(Object.fromEntries(names.map((name) => [name, strToU8('chirp')])));
  const { work, leftOut } = await sortOut(found({ 'bad.zip': 'PK', 'c.zip': zip }), true, 'en');
  expect(work.map(({ path }) => path)).toEqual(['c.zip/Zoë.logo']);
  expect(leftOut).toEqual([
    { path: 'bad.zip', trouble: { cause: 'class', why: 'damagedZip' } },
    { path: 'c.zip/essay.docx', trouble: { cause: 'not-katydid' } },
    { path: 'c.zip/bo.zip', trouble: { cause: 'class', why: 'innerZip' } },
  ]);
});
