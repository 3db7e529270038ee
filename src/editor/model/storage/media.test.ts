import 'fake-indexeddb/auto';
import { beforeEach, expect, test, vi } from 'vitest';
import { readProject, writeProject } from '../../../project/file-format.ts';
import { blankCricket } from '../../../project/project.ts';
import { change, Database, readAll, readVersions, write } from './database.ts';
import { erase, unerase } from './erase.ts';
import { readJournal, writeJournal } from './journal.ts';
import { beginSitting } from './sitting.ts';

const database = new Database();
const photo = (letter) => `data:image/png;base64,${letter.repeat(40_000)}`;
const VERSION_IS_DUE = 200_000;
let count = 0;

function textOf(pictures, { source = '', names = ['fish'] } = {}) {
  const pieces = names.map((name) => ({ name, x: 50, y: 50, radius: 10 }));
  const invention = { view: 'side', pieces, joints: [], parts: [], pictures };
  return writeProject({ name: 'p', crickets: [{ ...blankCricket('c'), source }], invention });
}
const draftOf = (sitting, text, savedAt = 0) => ({
  sitting,
  text,
  savedAt,
  isBinned: false,
  number: ++count,
});
const storedSize = () =>
  change(
    database,
    async (...stores) => JSON.stringify(await Promise.all(stores.map((s) => s.getAll()))).length,
  );

beforeEach(() => change(database, (...stores) => Promise.all(stores.map((store) => store.clear()))));

test('a picture is stored once for twenty versions and a copy, and each of them has it whole', async () => {
  const sitting = beginSitting();
  const texts = Array.from({ length: 21 }, (_, n) => textOf({ one: photo('A') }, { source: `print ${n}` }));
  for (const [n, text] of texts.entries()) await write(database, draftOf(sitting, text, n * VERSION_IS_DUE));
  await write(database, draftOf(beginSitting(), texts[20]));

  expect(await storedSize()).toBeLessThan(2 * 40_000);
  expect((await readAll(database)).map(({ text }) => text)).toEqual([texts[20], texts[20]]);
  expect((await readVersions(database, sitting.id)).map(({ text }) => text)).toEqual(
    texts.slice(0, 20).reverse(),
  );
});

test('two files that give different pictures one key each keep their own', async () => {
  const texts = [textOf({ one: photo('A') }), textOf({ one: photo('B') })];
  for (const text of texts) await write(database, draftOf(beginSitting(), text));
  expect((await readAll(database)).map(({ text }) => text).sort()).toEqual(texts);
});

test('a picture that nothing holds is freed, and comes back with Undo', async () => {
  const sitting = beginSitting();
  await write(database, draftOf(sitting, textOf({ one: photo('A') })));
  await write(database, draftOf(sitting, textOf({})));
  expect(await storedSize()).toBeLessThan(5000);
  expect((await write(database, draftOf(sitting, textOf({ one: photo('A') })))).text).toContain(photo('A'));
});

test('emptying the bin frees only the pictures that no other project has, and its Undo brings them back', async () => {
  const binned = await write(database, draftOf(beginSitting(), textOf({ a: photo('A'), b: photo('B') })));
  const kept = await write(database, draftOf(beginSitting(), textOf({ a: photo('A') })));
  const erased = await erase(database, [binned]);
  expect(await storedSize()).toBeLessThan(45_000);
  expect(await readAll(database)).toEqual([kept]);
  await unerase(database, erased);
  expect(await readAll(database)).toContainEqual(binned);
});

test('a program that looks like a picture or a reference stays as it is', async () => {
  const text = textOf({}, { source: `${photo('A')}\n"\\/abc"\n/abc\n; "${photo('B')}"` });
  await write(database, draftOf(beginSitting(), text));
  expect((await readAll(database))[0].text).toBe(text);
});

test('a closing page keeps its last change, even if its pictures are too big for local storage', async () => {
  const kept = {};
  const setItem = (key, value) => {
    if (value.length > 10_000) throw new DOMException('', 'QuotaExceededError');
    kept[key] = value;
  };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(kept, { setItem, getItem: (key) => kept[key] }));
  const sitting = beginSitting();
  await write(database, draftOf(sitting, textOf({ a: photo('A') })));
  writeJournal(draftOf(sitting, textOf({ a: photo('A'), b: photo('B') }, { source: 'chirp' })));
  const { text } = await write(database, readJournal()[0]);
  vi.unstubAllGlobals();
  expect(readProject(text)).toMatchObject({
    crickets: [{ source: 'chirp' }],
    invention: { pictures: { a: photo('A'), b: '' } },
  });
});

test('clearing the mat keeps a version, however recent the last one is', async () => {
  const sitting = beginSitting();
  const built = textOf({}, { names: ['jaw', 'body', 'fish'] });
  for (const text of [textOf({}, { names: ['jaw'] }), built, textOf({}, { names: [] })])
    await write(database, draftOf(sitting, text));
  expect((await readVersions(database, sitting.id)).map(({ text }) => text)).toEqual([built]);
});
