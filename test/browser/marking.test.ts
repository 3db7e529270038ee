import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParseRows } from 'd3-dsv';
import { expect, test } from 'vitest';
import { EMPTY_PORTS } from '../../src/language/kit.ts';
import { writeProject } from '../../src/project/file-format.ts';
import { blankCricket } from '../../src/project/project.ts';
import { katydidIn } from '../support/command.ts';
import { folderWith } from '../support/folder.ts';
import { Marking } from './marking.ts';
import { accessibilityFaults, useBrowser } from './visit.ts';

const visit = useBrowser();
const NIGHT_LIGHT = 'forever [ifelse dark? [setlightcolor 20] [lightoff]]';

/** Feeds the saved recording and the saved project to the real command. */
async function replay(page: Marking) {
  const recording = String((await page.download('Save the exact recording')).bytes);
  await page.press('Share');
  const project = (await page.download('Save to a file')).bytes;
  await page.key('Escape');
  const folder = folderWith({ 'own.katydid': project, 'same.txt': recording });
  writeFileSync(join(folder, 'reseeded.txt'), recording.replace(/seed \d+/, 'seed 1'));
  const [same, reseeded] = ['same.txt', 'reseeded.txt'].map(
    (scenario) => katydidIn(folder, ['test', 'own.katydid', '--scenario', scenario]).stderr,
  );
  expect(same).toBe('ok   own.katydid\n1 passed, 0 failed\n');
  expect(reseeded).toMatch(/^FAIL/);
  return recording;
}

test('a recording replays exactly, with every kind of input, until Stop ends it', async () => {
  const page = new Marking(await visit());
  await page.run(
    'forever [setbox1 box1 + 1 display box1 + ir + brightness print random 0 30000 wait 1]',
    'forever',
  );
  await page.page.getByRole('slider', { name: 'Brightness' }).press('End');
  await page.record();
  await page.page.getByRole('slider', { name: 'Brightness' }).press('Home');
  await page.press('Remote control');
  await page.press('Send 7');
  await page.key('Escape');
  await page.pass(150);
  await page.cricketSwitch();
  await page.cricketSwitch();
  await page.cricketButton();
  await page.pass(200);
  await page.press('Stop');
  expect(await page.news()).toMatch(/ended at \d\.\d s, because a wand or Stop was used/);
  const inputs = (await replay(page)).match(/(?<=^;; at \S+ ).*/gm);
  expect(inputs).toEqual(['brightness d 100', 'brightness d 0', 'ir 7', 'power off', 'power on', 'button']);
});

test('a room replays exactly, and each other ending says why', async () => {
  const page = new Marking(await visit());
  const crickets = [
    { ...blankCricket('Zoë; left'), source: 'forever [beamir random 0 255]' },
    {
      ...blankCricket('Right one'),
      source: 'forever [waituntil [newir?] display ir]\n\nforever [print random 0 30000 wait 2]',
      ports: { ...EMPTY_PORTS, c: 'display' },
      wands: { first: 0, second: 1 },
    },
  ] as const;
  await page.drop('room.katydid', writeProject({ name: 'room', crickets }));
  await expect.poll(() => page.name()).toBe('room');
  await page.press('Start all');
  await page.record();
  await page.pass(200);
  await page.press('Change Zoë; left');
  await page.choose('Turn away');
  await page.pass(200);
  await page.press('Finish recording');
  expect(await replay(page)).toMatch(/at \S+ #1: turn away\n[\s\S]*expect 0.100 Right one: display c/);

  await page.press('Record again');
  await page.add('Motor', 'a');
  expect(await page.news()).toContain('because a port was changed');
  for (const [program, reason] of [
    ['chirp print 1 / box1', 'at 0.2 s, because the program had an error'],
    [`forever [${'erasedata '.repeat(100)}]`, 'as big as a test can be'],
  ]) {
    await page.press('Record again');
    await page.drop('next.logo', program);
    await expect.poll(() => page.news()).toContain('because another project was opened');
    await page.press('Record again');
    await page.pass(300);
    expect(await page.news()).toContain(reason);
  }
});

test('a teacher picks moments and marks a class with them, as the command does', async () => {
  const page = new Marking(await visit());
  await page.run(NIGHT_LIGHT, 'forever');
  await page.record();
  for (const key of ['Home', 'End']) {
    await page.pass(600);
    await page.page.getByRole('slider', { name: 'Brightness' }).press(key);
  }
  await page.pass(600);
  await page.press('Finish recording');
  await page.page.getByLabel('Same colours').uncheck();
  await page.press('None');
  expect(await page.button('Save the test').isDisabled()).toBe(true);
  for (const moment of ['At first the light was off.', 'It got dark, and the light turned on.'])
    await page.page.getByLabel(moment).check();
  const saved = await page.download('Save the test');
  expect(await accessibilityFaults(page.page)).toEqual([]);

  const folder = folderWith({
    [saved.name]: saved.bytes,
    'class/=Zoë.logo': 'waituntil [darkd?] wait 1 setlightcolorc 90',
    'class/late/&lt.logo': 'print dark?',
    'class/torn.katydid': '{"format',
    'class/typo.logo': 'chrip',
    'class/photo.jpg': '',
  });
  await page.press('Mark a class with it');
  await page.pickFor('Choose a folder', join(folder, 'class'));
  await expect.poll(() => page.summary()).toBe('1 passed, 3 failed');
  expect(await page.marks()).toEqual([
    expect.stringMatching(/^&lt failed 1 of 2 It got dark, but the light stayed off/),
    '=Zoë passed 2 of 2',
    expect.stringMatching(/^torn failed “torn.katydid” can't be read: its end is missing/),
    expect.stringMatching(/^typo failed Error at 1:1: I don't know chrip/),
  ]);
  expect(await accessibilityFaults(page.page)).toEqual([]);
  katydidIn(folder, ['test', 'class', '--scenario', saved.name, '--csv', 'marks.csv']);
  const rowsOf = (csv: Buffer) =>
    csvParseRows(String(csv).slice(1)).filter((row) => !row.join().includes('torn'));
  const commandsColumns = rowsOf((await page.download('Save CSV')).bytes).map((row) => row.slice(1, -2));
  expect(commandsColumns.sort()).toEqual(rowsOf(readFileSync(join(folder, 'marks.csv'))).sort());
});

test('dropped files are marked and not opened, and a busy one does not hold up the page', async () => {
  const page = new Marking(await visit());
  const folder = folderWith({
    'wrong.txt': ';; check 1 chrip',
    'class/test.txt': ';; for 100000\n;; check 0 1 chirp',
    'class/a/ada.logo': 'chirp',
    'busy.logo': 'to tree :n if :n > 0 [tree :n - 1 tree :n - 1] end tree 150',
  });
  await page.openClass();
  await page.dropFromDisk(join(folder, 'class'));
  await expect.poll(() => page.summary()).toBe('1 passed, 0 failed');
  await page.dropFromDisk(join(folder, 'busy.logo'));
  await expect.poll(() => page.marks()).toEqual(['ada passed 1 of 1', 'busy waiting']);
  await page.pickFor('Choose a test', join(folder, 'wrong.txt'));
  await page.page.getByText('“wrong.txt” has a mistake on line 1').waitFor();
  expect(await page.marks()).toEqual(['ada', 'busy']);
  await page.key('Escape');
  await page.press('Projects');
  expect(await page.cards()).toHaveLength(1);
});

test('recording again loses neither the earlier recording nor its ticks', async () => {
  const page = new Marking(await visit());
  const moments = () => page.page.locator('.moments li').allInnerTexts();
  await page.run(NIGHT_LIGHT, 'forever');
  await page.record();
  await page.pass(600);
  await page.page.getByRole('slider', { name: 'Brightness' }).press('Home');
  await page.pass(600);
  await page.press('Finish recording');
  expect(await page.button('Previous recording').count()).toBe(0);
  await page.page.getByLabel('At first the light was off.').uncheck();
  const first = String((await page.download('Save the test')).bytes);

  await page.press('Record again');
  await page.pass(600);
  await page.press('Finish recording');
  const second = await moments();
  expect(String((await page.download('Save the test')).bytes)).not.toBe(first);
  await page.press('Previous recording');
  expect(await page.page.getByLabel('At first the light was off.').isChecked()).toBe(false);
  expect(String((await page.download('Save the test')).bytes)).toBe(first);
  await page.press('Previous recording');
  expect(await moments()).toEqual(second);
});

test('Undo brings a cleared list back, marked by the present test and with no file twice', async () => {
  const page = new Marking(await visit());
  const folder = folderWith({
    'chirp.txt': ';; check 0 1 chirp',
    'light.txt': ';; check 0 1 light a on',
    'ada.logo': 'chirp',
    'bo.logo': 'chirp',
    'cy.logo': 'setlightcolor 20',
  });
  const drop = (...names: string[]) => page.dropFromDisk(...names.map((name) => join(folder, name)));
  await page.openClass();
  await drop('chirp.txt', 'ada.logo', 'bo.logo');
  await expect.poll(() => page.summary()).toBe('2 passed, 0 failed');
  await page.press('Clear the list');
  await expect.poll(() => page.marks()).toEqual([]);
  await drop('light.txt', 'bo.logo', 'cy.logo');
  await expect.poll(() => page.summary()).toBe('1 passed, 1 failed');
  await page.page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => page.summary()).toBe('1 passed, 2 failed');
  expect((await page.marks()).map((row) => row.split(' ')[0])).toEqual(['ada', 'bo', 'cy']);
});
