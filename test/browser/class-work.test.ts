import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeProject } from '../../src/project/file-format.ts';
import { blankCricket } from '../../src/project/project.ts';
import { folderWith } from '../support/folder.ts';
import { box } from '../support/inventions.ts';
import { Marking } from './marking.ts';
import { frozen } from './projects.ts';
import { accessibilityFaults, useBrowser } from './visit.ts';

const visit = useBrowser();
const RIGHT = 'forever [ifelse dark? [setlightcolor 20] [lightoff]]';
const STAYS_ON = 'waituntil [dark?] setlightcolor 20';
const TEST =
  ';; ports light lightsensor\n;; at 0.2 brightness 5\n;; at 0.6 brightness 80\n;; check 0.5 light a on\n;; check 1 light a off';
const ANSWER = 'waituntil [loud?] motoronfor 20';
const REMARK = '=Nearly, <img src=x>!';

const handedIn = (by: string, project: string, source: string, more = {}) =>
  writeProject({
    name: 'Lamp',
    handIn: { by, task: 'Night', project },
    crickets: [{ ...blankCricket('c'), source }],
    ...more,
  });
const zipOf = (files: Record<string, string>) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))),
  );

test('a teacher looks through a zip, replays a failure, overrules and comments, and a child reads it beside her later work', async () => {
  const page = new Marking(await visit());
  const invention = { view: 'side', pieces: [box('brick', 200, 70, 30, 20)], joints: [], parts: [] };
  const folder = folderWith({
    'test.txt': TEST,
    'sam.katydid': handedIn('Sam', 'two', STAYS_ON),
    'teams.zip': zipOf({
      'Submitted files/Ada/Night/Version 1/p.katydid': handedIn('<b>Ada', 'one', ''),
      'Submitted files/Ada/Night/Version 2/p.katydid': handedIn('<b>Ada', 'one', RIGHT, { invention }),
      'Submitted files/Sam A/Night/Version 1/p.katydid': handedIn('Sam', 'two', STAYS_ON),
      'Submitted files/Sam B/Night/Version 1/p.katydid': handedIn('Sam', 'three', STAYS_ON),
      'Submitted files/Zoë/Night/Version 1/p.katydid': '{"format',
      'Submitted files/Zoë/Night/Version 1/essay.docx': 'PK',
    }),
    'again.zip': zipOf({
      'Sam.katydid': handedIn('Sam', 'three', RIGHT),
      'Sam(1).katydid': handedIn('Sam', 'two', STAYS_ON),
    }),
    'torn.zip': 'PK',
  });
  const drop = (...names: string[]) => page.dropFromDisk(...names.map((name) => join(folder, name)));
  await drop('sam.katydid');
  await expect.poll(() => page.name()).toBe('Lamp');
  await page.callIt('My better lamp');
  await page.saved();

  await page.openClass();
  await drop('teams.zip', 'torn.zip');
  await expect
    .poll(async () => (await page.marks()).map((card) => card.slice(0, 7)))
    .toEqual(['<b>Ada ', 'Sam (1)', 'Sam (2)', 'Zoë Nig']);
  await page.page.locator('.class-card .invention-picture').waitFor();
  expect(await page.page.locator('.left-out li').allInnerTexts()).toEqual([
    expect.stringMatching(/torn.zip” can't be unpacked/),
    expect.stringMatching(/Version 1.p.katydid” has a later version/),
    expect.stringMatching(/essay.docx” can't be read: it is not a Katydid project/),
  ]);
  await drop('test.txt');
  await expect.poll(() => page.summary()).toBe('1 passed, 3 failed');

  await page.button('Open <b>Ada').dblclick();
  const pupil = page.page.locator('dialog.pupil');
  await pupil.locator('.shown-invention').waitFor();
  expect(await page.button('Replay what went wrong').count()).toBe(0);
  await page.press('Next child');
  expect(await pupil.locator('.pupil-stacks').textContent()).toMatch(/wait.until/);
  await page.press('Replay what went wrong');
  await page.pass(400);
  expect(await pupil.locator('.show').innerText()).toMatch(/Light · red[\s\S]*Light sensor · 5\b/);
  await page.pass(900);
  expect(await pupil.locator('.show').innerText()).toMatch(
    /Light · red[\s\S]*Light sensor · 80[\s\S]*wrong here, at 1.0 s/,
  );
  await page.press('Play');
  await page.pass(100);
  expect(await pupil.locator('.show').innerText()).toMatch(/Light · off/);
  await pupil.getByRole('radio', { name: 'passed' }).check();
  await pupil.getByRole('textbox', { name: 'Comment' }).pressSequentially(REMARK);

  await page.reload();
  await page.openClass();
  await expect.poll(() => page.summary()).toBe('2 passed, 2 failed');
  const rows = csvParse(String((await page.download('Save CSV')).bytes).slice(1));
  expect(rows.map((row) => [row.Name, row.Result, row["Test's result"], row.Comment])).toEqual([
    ['<b>Ada', 'passed', 'passed', ''],
    ['Sam (1)', 'passed', 'failed', `'${REMARK}`],
    ['Sam (2)', 'failed', 'failed', ''],
    ['Zoë', 'failed', 'failed', ''],
  ]);

  await page.press('Clear the list');
  await drop('again.zip');
  await expect.poll(() => page.summary()).toBe('2 passed, 0 failed');
  expect((await page.marks()).filter((card) => card.includes(REMARK))).toEqual([
    expect.stringContaining('Sam(1).katydid passed by you'),
  ]);
  const [[name, bytes], ...others] = Object.entries(
    unzipSync((await page.download('Save all comments as a zip')).bytes),
  );
  expect([name, others]).toEqual([expect.stringMatching(/^Sam \(\d\) - Night.katydid-comment$/), []]);
  await page.press('Open Sam (1)');
  expect(await accessibilityFaults(page.page)).toEqual([]);
  await page.key('Escape');
  await page.key('Escape');

  await page.press('Projects');
  expect(await page.cards()).toEqual(['My better lamp', 'My first invention']);
  await page.press('Open My first invention');
  await expect.poll(() => page.name()).toBe('My first invention');
  writeFileSync(join(folder, name), bytes);
  await drop(name);
  const comment = page.page.locator('.teachers-comment p');
  await expect.poll(() => comment.allInnerTexts()).toEqual([REMARK]);
  expect(await page.name()).toBe('My better lamp');
  await page.reload();
  expect(await comment.innerText()).toBe(REMARK);
  await page.drop('other', strFromU8(bytes).replace('two', 'elsewhere').replace('Nearly', 'Good'));
  await expect.poll(() => page.alert()).toContain('a copy of what you handed in');
  expect([await page.name(), await comment.innerText()]).toEqual(['Lamp', REMARK.replace('Nearly', 'Good')]);

  // On another computer, her marks find the files that are on the list already.
  await page.press('Projects');
  const backup = String((await page.download('Save all to a file')).bytes);
  const home = new Marking(await visit());
  await home.openClass();
  await home.dropFromDisk(join(folder, 'teams.zip'), join(folder, 'test.txt'));
  await expect.poll(() => home.summary()).toBe('1 passed, 3 failed');
  await home.key('Escape');
  await home.drop('all.katydid', backup);
  await expect.poll(() => home.alert()).toContain('came from the file');
  await home.openProject('My better lamp');
  expect(await home.page.locator('.teachers-comment p').innerText()).toBe(REMARK);
  await home.openClass();
  await expect.poll(() => home.summary()).toBe('2 passed, 2 failed');
  expect((await home.marks())[1]).toContain(REMARK);
});

test("a lesson's challenge marks the class, and what was said of an earlier file is pointed out", async () => {
  const page = new Marking(await visit());
  const lesson = frozen('fan.lesson');
  const folder = folderWith({
    'fan.lesson': lesson,
    'ada.logo': ANSWER,
    'bo.logo': 'chirp',
    'late/bo.logo': ANSWER,
  });
  await page.openClass();
  await page.dropFromDisk(...['fan.lesson', 'ada.logo', 'bo.logo'].map((name) => join(folder, name)));
  await expect.poll(() => page.summary()).toBe('1 passed, 1 failed');
  await page.press('Open bo');
  await page.press('Replay what went wrong');
  await page.pass(6000);
  await page.page.getByText('It had gone wrong here').waitFor();
  await page.page.getByRole('textbox', { name: 'Comment' }).fill('Use the motor');
  await page.key('Escape');
  await page.dropFromDisk(join(folder, 'late/bo.logo'));
  await expect
    .poll(() => page.marks())
    .toEqual(['ada passed', 'bo passed Use the motor Your mark or comment was for an earlier file.']);
  await page.press('Keep both');
  await expect.poll(() => page.summary()).toBe('2 passed, 1 failed');
  expect((await page.marks()).filter((card) => card.includes('Use the motor'))).toEqual([
    expect.stringMatching(/failed.*Use the motor$/),
  ]);
  await page.page.getByLabel('Mark with').selectOption({ index: 3 });
  await expect.poll(() => page.summary()).toBe('0 passed, 3 failed');
});
