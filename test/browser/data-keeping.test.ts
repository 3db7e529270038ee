import { readFileSync } from 'node:fs';
import type { Route } from 'playwright-core';
import { expect, test } from 'vitest';
import { readProject } from '../../src/project/file-format.ts';
import { Crickets } from './crickets.ts';
import { Projects } from './projects.ts';
import { started, useBrowser } from './visit.ts';

const visit = useBrowser();
const countOf = ({ page }: Projects) => page.locator('.dock-badge').allInnerTexts();

async function textSavedFrom({ page }: Projects, place: string, name: string) {
  const button = page.locator(place).getByRole('button', { name, exact: true });
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await file.path(), 'utf8');
}

async function runsInFile(editor: Projects) {
  await editor.press('Share');
  const text = await textSavedFrom(editor, '.share-group', 'Save to a file');
  await editor.key('Escape');
  return readProject(text).data;
}

test('data outlasts a reload and another project, and goes with tabs, files, copies and Save all until it is erased', async () => {
  const editor = new Crickets(await visit());
  const { page } = editor;
  const source =
    'columns [light warmth]\nrepeat 3 [collectlight brightness collectwarmth temperature wait 1]';
  await editor.openRoom([{ source, ports: { a: 'lightsensor', b: 'thermometer' } }]);
  await editor.runWith('Magic Wand', editor.block('repeat'));
  await editor.pass(400);
  // No second passes, so the database has none of it yet.
  await editor.reload();
  await expect.poll(() => countOf(editor)).toEqual(['6']);

  const other = await Projects.inNewTab(page.context(), page.url());
  await editor.runWith('Magic Wand', editor.block('repeat'));
  await editor.pass(400);
  await expect.poll(() => countOf(other)).toEqual(['12']);
  await other.page.close();
  const runs = await runsInFile(editor);
  const columns = [
    { name: 'light', unit: '0–100' },
    { name: 'warmth', unit: '°C', values: [20, 20, 20] },
  ];
  expect(runs).toMatchObject([1, 2].map((number) => ({ number, times: [0, 100, 200], columns })));

  await editor.press('Share');
  expect(await page.getByRole('dialog').innerText()).toContain('The collected data is not in a link');
  await editor.key('Escape');
  await editor.press('Projects');
  await editor.press('Copy: Room');
  await expect.poll(() => editor.cards()).toContain('Room (copy)');
  const backup = (await editor.download('Save all to a file')).bytes.toString();
  await editor.press('New project');
  expect(await countOf(editor)).toEqual([]);
  await editor.openProject('Room (copy)');
  expect(await runsInFile(editor)).toEqual(runs);

  await editor.press('Projects');
  for (const name of ['Delete: Room', 'Delete: Room (copy)', 'Bin (2)', 'Empty the bin'])
    await editor.press(name);
  await expect.poll(() => editor.alert()).toMatch(/^2 projects/);
  const stored = `new Promise((resolve) => (indexedDB.open('katydid-data').onsuccess = ({ target }) =>
    (target.result.transaction('records').objectStore('records').count().onsuccess = (event) => resolve(event.target.result))))`;
  expect(await page.evaluate(stored)).toBe(0);
  await editor.reload();
  await editor.drop('all.katydid', backup);
  await expect.poll(() => editor.alert()).toContain('2');
  await editor.openProject('Room');
  expect(await runsInFile(editor)).toEqual(runs);
});

test('a hidden tab collects in silence, a sleep is a gap, and full storage offers the CSV', async () => {
  const editor = new Crickets(await visit());
  const { page } = editor;
  await editor.openRoom([{ source: 'launch [forever [note 60 1]] forever [collect 5 wait 300]' }]);
  await editor.runWith('Magic Wand', editor.block('launch'));
  await editor.pass(1000);
  // The tab has the count only while its panel is closed.
  await editor.press('Data');
  const hide = (isHidden: boolean) =>
    page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${isHidden}, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'))`);
  await hide(true);
  await page.evaluate(`{
    const { start } = AudioBufferSourceNode.prototype;
    window.tones = 0;
    AudioBufferSourceNode.prototype.start = function (...given) {
      tones++;
      start.apply(this, given);
    };
  }`);
  // As Chrome does when it slows a page most: one wake in a minute.
  for (const count of ['3', '5']) {
    await page.clock.fastForward(60_000);
    await expect.poll(() => countOf(editor)).toEqual([count]);
  }
  await page.clock.fastForward(3_600_000);
  expect(await page.evaluate('tones')).toBe(0);
  await hide(false);
  await editor.pass(200);
  expect(await countOf(editor)).toEqual(['5']);
  await expect.poll(() => page.evaluate('tones')).toBeGreaterThan(0);

  await page.evaluate(`{
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      if (this.name === 'records') throw new DOMException('No room', 'QuotaExceededError');
      return put.apply(this, given);
    };
  }`);
  await editor.press(/^Speed/);
  await editor.choose('Very fast');
  await editor.pass(2500);
  await editor.press('Stop');
  await expect.poll(() => editor.status()).toBe('Not saved');
  expect(await editor.alert()).toContain('storage is full, so the newest data of “Room” is not being saved');
  const [run] = await runsInFile(editor);
  expect(run.gaps).toEqual([5]);
  expect(Math.round((run.times[5] - run.times[4]) / 1000)).toBe(3630);
  const csv = await textSavedFrom(editor, '.alerts', 'Save CSV');
  expect(csv.split('\r\n').filter((line) => line.endsWith(',5'))).toHaveLength(run.times.length);
});

test('points that come before the deferred code are kept', async () => {
  const editor = new Crickets(await visit());
  const { page } = editor;
  await editor.openRoom([{ source: 'repeat 3 [collect 7 wait 1]' }]);
  await editor.saved();
  const held = new Promise<Route>((resolve) => void page.route('**/deferred-*.js', resolve));
  await page.reload();
  await editor.block('repeat').waitFor();
  await editor.runWith('Magic Wand', editor.block('repeat'));
  await editor.pass(400);
  await (await held).continue();
  await started(page);
  expect(await runsInFile(editor)).toMatchObject([{ times: [0, 100, 200] }]);
});
