import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { writeLessonFragment } from '../../src/project/lesson-link.ts';
import { Pupil } from './lessons.ts';
import { frozen, Projects } from './projects.ts';
import { accessibilityFaults, started, useBrowser } from './visit.ts';

const visit = useBrowser();
const CLASS = readFileSync(new URL('../formats/version-2/class.katydid', import.meta.url), 'utf8');
const LANTERN = 'Lantern für Zoë';

class Shared extends Projects {
  get question() {
    return this.page.getByRole('dialog', { name: 'Who is making today?' });
  }

  who() {
    return this.page.locator('.who-button').innerText();
  }

  async answer(name: string) {
    await this.question.getByRole('button', { name, exact: true }).dblclick();
    await this.question.waitFor({ state: 'detached' });
    await started(this.page);
    await this.pass(600);
  }

  async become(name: string) {
    await this.press(/Change who is making/);
    await this.answer(name);
  }

  async hasProjects(...names: string[]) {
    await this.press('Projects');
    await expect.poll(() => this.cards()).toEqual(names);
    await this.key('Escape');
  }

  async openNames() {
    for (const name of ['Projects', 'For teachers', 'Names']) await this.press(name);
  }

  box(name: string) {
    return this.page.getByRole('textbox', { name });
  }

  async handsIn(button: string, news: string) {
    await this.press(button);
    await this.page.getByRole('status').getByText(news).waitFor();
  }
}

test('a class shares a computer, and each child finds only her own work', async () => {
  const page = await visit();
  const [tab, url] = [new Shared(page), page.url()];
  await tab.callIt('Before');
  await tab.openNames();
  await tab
    .box('Type one name')
    .fill('No.\tSurname\tFirst name\n1\tDíaz\tAna\n2\tLee\tSam\n3\tLee\tSam\n4\tHill\tMrs');
  await tab.box('New name: Sam Lee 2').fill('Sammy');
  await tab.press('Leave out: Mrs Hill');
  await tab.press('Add 3 names');
  await tab.key('Escape');
  // The question cannot be put away.
  await tab.question.waitFor();
  await tab.key('Escape', 'Escape', 'Enter');
  expect(await tab.question.getByRole('button').allInnerTexts()).toEqual([
    'Ana Díaz',
    'Sam Lee',
    'Sammy',
    'No name',
  ]);

  await tab.drop('fan.lesson', frozen('fan.lesson'), tab.question);
  await tab.answer('Ana Díaz');
  const pupil = new Pupil(page);
  await pupil.arrivedAt('Clap for a breeze');
  await pupil.next();
  await tab.saved();
  await tab.reload();
  expect([await tab.who(), await pupil.step()]).toEqual(['Ana Díaz', expect.stringContaining('2')]);

  const other = new Shared(await page.context().newPage());
  await other.page.goto(url + frozen('link.txt').trim());
  await other.answer('Sam Lee');
  await other.saved();
  await other.hasProjects(LANTERN);
  await tab.hasProjects('Clap for a breeze', 'My first invention');

  // The tab is left open, and the next child comes with a link.
  await page.clock.fastForward('31:00');
  await tab.question.waitFor();
  await page.goto(url + writeLessonFragment({ file: frozen('fan.lesson') }));
  await tab.answer('Sammy');
  await pupil.arrivedAt('Clap for a breeze');
  expect(await pupil.step()).toContain('1');
  // A link asks even if the last child has only just got up.
  await page.goto(url + writeLessonFragment({ file: frozen('fan.lesson') }));
  await tab.answer('Ana Díaz');
  await expect.poll(() => pupil.step()).toContain('2');

  await tab.become('No name');
  expect(await tab.name()).toBe('Before');
  await tab.press('Projects');
  await tab.press('Give to someone: Before');
  await tab.press('Sam Lee');
  await expect.poll(() => tab.cards()).toEqual(['New project']);
  await tab.key('Escape');
  await tab.openNames();
  await tab.press('Remove: Ana Díaz');
  await tab.box('Rename: Sam Lee').fill('sammy');
  await tab.key('Enter');
  await page.getByText('This name is here already').waitFor();
  await tab.box('Rename: Sam Lee').fill('Sam L');
  await tab.key('Enter', 'Escape');
  await tab.hasProjects('Clap for a breeze', 'My first invention', 'New project');
  await tab.openNames();
  await tab.press('Put back: Ana Díaz');
  await tab.key('Escape');
  await tab.hasProjects('New project');
  await other.answer('Sam L');
  await other.hasProjects('Before', LANTERN);
  await tab.become('Ana Díaz');
  await tab.openProject('Clap for a breeze');
  expect(await pupil.step()).toContain('2');
  await tab.press(/Change who is making/);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a class comes from a file once, however often it is opened, and Save all has it whole', async () => {
  const tab = new Shared(await visit());
  await tab.openNames();
  await tab.box('Type one name').fill('Díaz, Ana');
  await tab.press('Add 1 name');
  await tab.key('Escape');
  await tab.answer('No name');
  await tab.press('Projects');
  await tab.pick('class.katydid', CLASS);
  await expect.poll(() => tab.alert()).toContain('1 name is added. 3 projects came');
  await tab.pick('class.katydid', CLASS);
  await expect.poll(() => tab.alert()).toMatch(/^0 projects came from the file. 3 projects/);
  await expect.poll(() => tab.cards()).toEqual(['Before', 'My first invention']);

  const saved = JSON.parse((await tab.download('Save all to a file')).bytes.toString());
  const [ana, ken] = saved.names;
  expect(saved.names.map(({ name }) => name)).toEqual(['Ana Díaz', '佐藤 けん', 'Olu']);
  expect(saved.lessons).toEqual(JSON.parse(CLASS).lessons);
  expect(Object.fromEntries(saved.projects.map(({ project, child }) => [project.name, child]))).toEqual({
    Wave: ana.id,
    ふくろう: ken.id,
  });
  expect(saved.progress).toHaveLength(2);
  await tab.key('Escape');
  await tab.become('Ana Díaz');
  const pupil = new Pupil(tab.page);
  await pupil.arrivedAt('Wave');

  // The lesson's file, opened again on another day, goes on where she was.
  await tab.press('Projects');
  await tab.press('New project');
  await tab.saved();
  await tab.reload();
  await tab.drop('wave.lesson', saved.lessons[0]);
  await pupil.arrivedAt('Wave');
  expect([await tab.name(), await pupil.step()]).toEqual(['Wave', expect.stringContaining('2')]);
});

/** The picker is the system's own, so this one picks a real file in the browser's private folder. */
function pickInPrivateFolder(page: Page) {
  return page.addInitScript(`
    window.showSaveFilePicker = async ({ suggestedName }) => {
      if (sessionStorage.cancels) throw new DOMException('', 'AbortError');
      sessionStorage.picks = Number(sessionStorage.picks ?? 0) + 1;
      return (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true });
    };
    FileSystemHandle.prototype.requestPermission = async () => sessionStorage.permission ?? 'granted';`);
}

test('Hand in asks for what it does not know, and saves again to the same file', async () => {
  const page = await visit({ prepare: pickInPrivateFolder });
  const tab = new Shared(page);
  const NAME = 'Zoë - On off.katydid';
  const inFolder = (code: string) =>
    page.evaluate<string>(`navigator.storage.getDirectory().then((folder) => ${code})`);
  const file = async () =>
    JSON.parse(
      await inFolder(`folder.getFileHandle('${NAME}').then((h) => h.getFile()).then((f) => f.text())`),
    );
  const open = async () => {
    await tab.press('Share');
    await tab.press('Hand in');
  };
  await open();
  await tab.box('What is your work').fill('New project');
  await tab.press('Save the file');
  expect(await page.locator('.hand-in-news').allInnerTexts()).toEqual([
    expect.stringContaining('Type your name'),
    expect.stringContaining('a name of its own'),
  ]);
  await tab.box('Your name').fill('Zoë');
  await tab.box('What is your work').fill('On/off');
  await page.evaluate('sessionStorage.cancels = 1');
  await tab.handsIn('Save the file', 'nothing is saved yet');
  await page.evaluate('delete sessionStorage.cancels');
  await tab.handsIn('Save the file', 'The file is saved');
  expect(await file()).toMatchObject({ name: 'On/off', handIn: { by: 'Zoë', task: 'On/off' } });

  await tab.key('Escape');
  await tab.callIt('Switch');
  await tab.saved();
  await tab.reload();
  await open();
  await page.evaluate('sessionStorage.permission = "denied"');
  await tab.handsIn('Save to the same file', 'not allowed');
  await page.evaluate('delete sessionStorage.permission');
  await tab.handsIn('Save to the same file', 'newest work');
  expect([(await file()).name, await page.evaluate('sessionStorage.picks')]).toEqual(['Switch', '1']);
  await inFolder(`folder.removeEntry('${NAME}')`);
  await tab.handsIn('Save to the same file', 'has been moved');
  await tab.handsIn('Save the file', 'The file is saved');
  expect((await file()).name).toBe('Switch');
  await tab.key('Escape');

  // A lesson offers it, in a browser that can only download.
  await page.evaluate('window.showSaveFilePicker = undefined');
  const pupil = new Pupil(page);
  await tab.drop('fan.lesson', frozen('fan.lesson').replace('program:\n', 'program:\n  waituntil [loud?]\n'));
  await pupil.arrivedAt('Clap for a breeze');
  await tab.callIt('My fan');
  await pupil.next();
  expect(await page.getByRole('button', { name: 'Hand in' }).count()).toBe(0);
  await pupil.check();
  await tab.press('Hand in');
  await tab.box('Your name').fill('Zoë');
  expect((await tab.download('Save the file')).name).toBe('Zoë - Clap for a breeze.katydid');
  expect(await accessibilityFaults(page)).toEqual([]);
});
