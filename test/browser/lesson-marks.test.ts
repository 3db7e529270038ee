import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { english } from '../../src/messages/english.ts';
import { folderWith } from '../support/folder.ts';
import { Pupil } from './lessons.ts';
import { Marking } from './marking.ts';
import { frozen } from './projects.ts';
import { accessibilityFaults, useBrowser } from './visit.ts';

const visit = useBrowser();

test("in lesson 6 the lamp waits for a press, though an earlier step's signal was never read", async () => {
  const child = new Pupil(await visit());
  const pressSensor = async () => {
    await child.press('Press the touch sensor');
    await child.pass(500);
  };
  await child.begin('Secret signal');
  await child.write('waituntil [touch?] beamir 0');
  await child.next();
  await child.turnTo('Dot');
  await child.write('waituntil [newir?] chirp');
  await child.next();
  await child.press('Start all');
  await child.press('See all');
  await pressSensor();
  await child.next();
  await child.press('Back to the program');
  await child.turnTo('Dot');
  await child.write('waituntil [newir?] setlightcolor 50');
  await child.press('Start all');
  await child.press('See all');
  await child.pass(500);
  expect(await child.stateOf('Light in port a')).toBe('Light · off');
  await pressSensor();
  expect(await child.stateOf('Light in port a')).toBe('Light · green 100');

  expect(await child.check()).toBe('You did it! Click Start all, and see for yourself.');
  await child.press('Start all');
  await child.pass(500);
  expect(await child.stateOf('Light in port a')).toBe('Light · off');
  await pressSensor();
  expect(await child.stateOf('Light in port a')).toBe('Light · green 100');
});

test("a wand's run forgets an unread signal while a challenge is shown, and only then", async () => {
  const child = new Pupil(await visit());
  const lampAfterUnreadSignal = async () => {
    await child.write('waituntil [newir?] chirp');
    await child.press('Start all');
    await child.press('See all');
    await child.press('Press the touch sensor');
    await child.pass(500);
    await child.press('Back to the program');
    await child.turnTo('Dot');
    await child.write('waituntil [newir?] setlightcolor 50');
    await child.runWith('Magic Wand', child.block('wait until'));
    await child.pass(500);
    return child.stateOf('Light in port a');
  };
  await child.begin('Secret signal');
  await child.write('waituntil [touch?] beamir 0');
  await child.next();
  await child.turnTo('Dot');
  await child.next();
  await child.next();
  expect(await child.step()).toContain('Challenge');
  expect(await lampAfterUnreadSignal()).toBe('Light · off');
  await child.press(english('lessons.leave'));
  expect(await lampAfterUnreadSignal()).toBe('Light · green 100');
});

test("a teacher's lesson whose answer does nothing opens with a warning, and can be put back once removed", async () => {
  const child = new Pupil(await visit());
  const WARNING = /“Clap for a breeze” is open, but .* line 24\..*because its power was 0\.$/;
  await child.drop('fan.lesson', frozen('fan.lesson').replace('[loud?]\n', '$&  setpower 0\n'));
  await child.arrivedAt('Clap for a breeze');
  expect(await child.alert()).toMatch(WARNING);
  await child.next();
  await child.saved();

  await child.press('Examples');
  await child.button('Take “Clap for a breeze” off this list').dblclick();
  await child.page.getByText('“Clap for a breeze” is off the list.').waitFor();
  expect(await accessibilityFaults(child.page)).toEqual([]);
  await child.key('Enter');
  await child.page.locator('.lesson-tile', { hasText: 'Clap for a breeze' }).waitFor();

  await child.reload();
  await child.begin('Clap for a breeze');
  expect(await child.step()).toContain('Step 2 of 3');
  await expect.poll(() => child.alert()).toMatch(WARNING);
});

test("a corrected file takes the place of the pupil's first, unless both are kept", async () => {
  const teacher = new Marking(await visit());
  const folder = folderWith({
    'class/test.txt': '\u200e;; check 0 1 chirp',
    'class/ada.logo': 'print 1',
    'class/bo.logo': 'chirp',
    'ada.logo': 'chirp  ',
  });
  utimesSync(join(folder, 'class/ada.logo'), 1, 1);
  await teacher.openClass();
  await teacher.dropFromDisk(join(folder, 'class'));
  await expect.poll(() => teacher.summary()).toBe('1 passed, 1 failed');
  await teacher.dropFromDisk(join(folder, 'ada.logo'));
  await expect.poll(() => teacher.summary()).toBe('2 passed, 0 failed');
  await teacher.press('Keep both');
  await expect.poll(() => teacher.summary()).toBe('2 passed, 1 failed');
});
