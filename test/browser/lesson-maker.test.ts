import { expect, test } from 'vitest';
import { Teacher } from './lesson-maker.ts';
import { frozen } from './projects.ts';
import { accessibilityFaults, useBrowser } from './visit.ts';

const visit = useBrowser();
const WORDS = 'What should pupils do?';
const SOUND = 'Your answer passes. An empty program and obvious slips fail.';
const ODD = 'Drag in a block.\ntest: <b>now</b> # step: go';

test('a teacher makes a lesson by pointing and recording, tries it, reloads, and a pupil follows its file', async () => {
  const teacher = new Teacher(await visit());
  const { page, panel } = teacher;
  await teacher.toMaker();
  await teacher.press('New lesson');
  await teacher.box('Title').fill('Night light');
  await teacher.use('Try as a pupil');
  await teacher.says('This step has no words yet. Write it, or remove it.');
  await teacher.box(WORDS).fill(ODD);
  await teacher.clear();
  await teacher.use('Click what it points at');
  await teacher.take('Light', 'set light color', await teacher.spot());
  await teacher.runWith('Magic Wand', teacher.block('set light color'));
  await teacher.finishTask('Done pointing');
  expect(await teacher.places()).toEqual(['set light color', 'Magic Wand', 'The stack']);
  await teacher.use('Take a picture of my blocks');

  await teacher.use('Add a step');
  await page.keyboard.type('Wait for the dark.');
  await teacher.page.getByText('Make it a challenge, with a test').dblclick();
  await teacher.pass();
  await teacher.write('waituntil [dark?]\nsetlightcolor 50\n\nchirp');
  await teacher.runWith('Magic Wand', teacher.block('wait until'));
  await teacher.use('Record a test');
  await teacher.pass(2000);
  await page.getByRole('slider', { name: 'Brightness' }).press('Home');
  await teacher.pass(2000);
  await teacher.finishTask('Finish recording');
  await teacher.says('A program with a plain wait in place of wait until passes too.');
  await teacher.use('None');
  await teacher.says('Tick at least one thing, or every program will pass.');
  await teacher.tick(/At first/);
  await teacher.says('A program that does nothing passes. Tick something that has to happen.');
  await teacher.use('All');
  await teacher.use('Add a test where nothing is touched');
  await teacher.says(SOUND);
  await teacher.box('Hint').fill('Put `waituntil` on top.');

  await teacher.use('Move this step earlier');
  await teacher.use('Remove this step');
  await teacher.use('Undo in the lesson');
  await teacher.use('Move this step later');
  await teacher.use('Start');
  await teacher.tick('Offer only some parts');
  await teacher.tick('Offer only some blocks');
  await panel.locator('summary', { hasText: 'Sensors' }).click();
  await teacher.tick('dark?');
  await teacher.says('Pupils will need blocks that you have left out: dark?');
  await teacher.use('Put them in');
  const text = await teacher.savedText();
  expect(text).toContain('palette: setlightcolor, chirp, dark?, waituntil\n');
  expect(text).toContain('answer:\n  waituntil [dark?]\n  setlightcolor 50\n');

  await teacher.use('Try as a pupil');
  await teacher.arrivedAt('Night light');
  expect(await teacher.step()).toBe(`Step 1 of 2 ${ODD.replace('\n', ' ')}`);
  await teacher.seesPointerAt('set light color in the palette');
  await teacher.press('Back to making');
  await panel.waitFor();
  expect(await page.locator('.rail button').count()).toBe(8);
  await teacher.reload();
  expect(await teacher.savedText()).toBe(text);
  await teacher.use('Challenge 2');
  await teacher.says(SOUND);
  expect(await accessibilityFaults(page)).toEqual([]);

  const pupil = new Teacher(await visit());
  await pupil.drop('Night light.lesson', text);
  await pupil.arrivedAt('Night light');
  expect(await pupil.page.locator('.rail button').allInnerTexts()).toEqual([
    'Light',
    'Sound',
    'Sensors',
    'Flow',
  ]);
  expect(await pupil.page.locator('.blocklyFlyout .blocklyBlock:not(.blocklyShadow)').count()).toBe(1);
  expect(await pupil.page.locator('.tray-part').allInnerTexts()).toEqual(['Light', 'Motor', 'Light sensor']);
  await pupil.next();
  await pupil.write('wait 20\nsetlightcolor 50');
  expect(await pupil.check()).toContain('Put wait until on top.');
  await pupil.write('waituntil [dark?]\nsetlightcolor 50');
  expect(await pupil.check()).toContain('You did it!');
}, 120_000);

test('on a small screen, old lessons open in it, Build is pointed at, and a removed draft comes back', async () => {
  const teacher = new Teacher(await visit({ viewport: { width: 1024, height: 600 } }));
  const { page, panel } = teacher;
  await teacher.toMaker();
  await teacher.pick('fan.lesson', frozen('fan.lesson'));
  await teacher.use('Challenge 2');
  await teacher.use('My answer');
  await teacher.block('wait until').waitFor();

  expect(await teacher.savedText()).toMatch(
    /^katydid lesson 1\n# A line that starts with # is a note to yourself.\ntitle:/,
  );

  await teacher.use('Add a step');
  await page.keyboard.type('Make a wheel.');
  await teacher.use('Click what it points at');
  await teacher.press('Build');
  await teacher.press('Shapes');
  await page.locator('[data-place="shape:disc"]').click();
  await teacher.clickAt(await teacher.onMat(210.5, 150.5));
  await page.locator('[data-place="build:part-motor"]').click();
  await teacher.clickAt(await teacher.onMat(210.5, 150.5));
  await teacher.finishTask('Done pointing');
  await teacher.use('Take a picture of the mat');
  const text = await teacher.savedText();
  expect(text).toMatch(
    /point: button build, shape disc at 2[01]\d 1[45]\d, tray motor at 2[01]\d 1[45]\d\npicture: \{.*"turns"/,
  );

  await teacher.use('Close');
  await teacher.toMaker();
  await teacher.press('Take “Clap for a breeze” off this list');
  await page.getByRole('dialog').getByRole('button', { name: 'Put back' }).click();
  await teacher.press('Clap for a breeze');
  await panel.waitFor();
  expect(await teacher.savedText()).toBe(text);
}, 120_000);
