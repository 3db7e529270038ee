import { expect, test } from 'vitest';
import { Pupil } from './lessons.ts';
import { frozen } from './projects.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const SMALL = { viewport: { width: 1024, height: 600 } };
const TABLET = { viewport: { width: 820, height: 1180 } };
const MET = 'You did it! Click it with the Magic Wand, and see for yourself.';

test('a first visitor follows the pointer through lesson 1, misses, mends it, and loses nothing', async () => {
  const child = new Pupil(await visit());
  await child.press('New here? Try lesson 1');
  await child.arrivedAt('Lesson 1: Light the light');
  expect(await child.step()).toBe(
    'Step 1 of 6 Drag the set light color block into the big empty space in the middle.',
  );
  await child.seesPointerAt('set light color in the palette');
  await child.drag(child.paletteBlock('set light color'), await child.spot());
  await child.seesPointerAt('nothing');

  await child.next();
  await child.seesPointerAt('Magic Wand');
  await child.press('Magic Wand');
  await child.seesPointerAt('set light color in the workspace');
  await child.click(child.block('set light color'));
  await child.seesPointerAt('Light in port a');
  expect(await child.stateOf('Light in port a')).toBe('Light · pink 100');

  await child.next();
  await child.seesPointerAt('Arrow');
  await child.press('Arrow');
  await child.setNumber(child.block('set light color'), '90');

  await child.next();
  await child.seesPointerAt('Flow');
  await child.take('Flow', 'wait', await child.under(child.block('set light color')));
  await child.seesPointerAt('Light');

  await child.next();
  expect(await child.check()).toBe(
    'The light was blue when it should have been off. After 3 seconds it needs a light off block.',
  );
  await child.take('Light', 'light off', await child.under(child.block('wait')));
  expect(await child.check()).toBe(
    'The light went off too early, at 1 s. Turn it on first, and wait 30 before it goes off.',
  );
  await child.press('Answer');
  expect(await child.lesson.getByRole('img').getAttribute('aria-label')).toContain('wait 30\nlightoff');

  await child.saved();
  await child.reload();
  await child.arrivedAt('Lesson 1');
  expect(await child.step()).toContain('Step 5 of 6');
  await child.setNumber(child.block('wait'), '30');
  expect(await child.check()).toBe(MET);
  await child.next();
  expect(await child.step()).toContain('Make it yours');
  expect([await child.printedPages('A4'), await child.printedPages('Letter')]).toEqual([1, 1]);
  await child.press('Next lesson');
  await child.arrivedAt('Lesson 2');
  await child.next();
  await child.press('Leave the lesson');
  expect(await child.lesson.count()).toBe(0);
  expect((await child.progress()).slice(0, 3)).toEqual([
    '1. Light the light: Finished',
    '2. Night light: Step 2 of 6',
    '3. Again and again: Start',
  ]);

  await child.openProject('My first invention');
  expect(await child.block('forever').count()).toBe(1);
  await child.begin('Night light');
  expect([await child.name(), await child.step()]).toEqual([
    'Night light',
    expect.stringContaining('Step 2'),
  ]);
});

test('lessons 2 and 3 on a small screen, where places are scrolled away or behind the text', async () => {
  const child = new Pupil(await visit(SMALL));
  await child.begin('Night light');
  await child.seesPointerAt('Light sensor in port d');
  await child.next();
  await child.take('Flow', 'wait until', await child.spot());
  await child.seesPointerAt('Sensors');
  await child.press('Show me where');
  await child.seesPointerAt('dark? in the palette');
  const palette = await child.spot(-60, 100);
  await child.page.mouse.move(palette.x, palette.y);
  await child.page.mouse.wheel(0, 2000);
  await child.seesPointerAt('Show me where');
  await child.press('Show me where');
  await child.seesPointerAt('dark? in the palette');
  await child.drag(child.paletteBlock('dark?'), await child.slotOf(child.block('wait until')));
  await child.next();
  await child.take('Sound', 'chirp', await child.under(child.block('wait until')));
  await child.next();
  await child.next();
  expect(await child.check()).toBe(
    'It got dark, but the light did not turn on. It needs a light block after wait until, and nothing to turn it off.',
  );
  await child.take('Light', 'set light color', await child.under(child.block('chirp')));
  expect(await child.check()).toBe(MET);
  await child.next();
  await child.press('Next lesson');

  await child.arrivedAt('Lesson 3');
  await child.press('Text');
  await child.page.getByRole('textbox', { name: 'Your program as text' }).waitFor();
  expect(await child.step()).toContain('motoronfor');
  expect(await child.lesson.locator('pre').innerText()).toBe('motoronfor 10\nreverse');
  await child.press('Show me where');
  await child.seesPointerAt('motor on for in the palette');
  await child.click(child.paletteBlock('motor on for'));
  await child.seesPointerAt('reverse in the palette');
  await child.next();
  await child.next();
  await child.next();
  await child.seesPointerAt('Touch sensor in port d');
  await child.press('Press the touch sensor');
  await child.seesPointerAt('Stop');
  await child.next();
  await child.write('forever [if touch? [motoron]]\n\nchirp');
  expect(await child.check()).toMatch(
    /^The touch sensor was let go, but the motor kept turning.* with forever on top\.$/,
  );
  await child.write('chirp\n\nforever [ifelse touch? [motoron] [motoroff]]');
  expect(await child.check()).toBe(MET);
  await child.next();
  expect((await child.progress()).slice(1, 3)).toEqual([
    '2. Night light: Finished',
    '3. Again and again: Finished',
  ]);
});

test('lessons 4, 5 and 6 on a tablet: a melody, a named stack and two Crickets', async () => {
  const child = new Pupil(await visit(TABLET));
  await child.begin('Your own doorbell');
  await child.next();
  await child.press('Sound');
  await child.seesPointerAt('New melody in the palette');
  await child.clickAt(await child.middleOf(child.page.locator('.lesson-pointer')));
  await child.pass(400);
  expect(await child.page.getByRole('dialog').innerText()).toContain('Then click Add to my blocks.');
  await child.key('a', 'd', 'g');
  await child.press('Add to my blocks');
  await child.next();
  await child.next();
  expect(await child.check()).toMatch(/^The Cricket played note \d+ at 0 s, when it should not have\./);
  await child.write('melody ding [c5 g4]\n\nforever [if touch? [ding]]');
  expect(await child.check()).toBe(MET);
  await child.next();
  await child.press('Next lesson');

  await child.arrivedAt('Lesson 5');
  await child.write('motoronfor 10\nreverse');
  await child.next();
  await child.button('Show me where').focus();
  await child.key('Enter');
  await child.seesPointerAt('name in the palette');
  expect(await child.page.locator('.blocklyFlyout :focus').getAttribute('aria-label')).toContain('name');
  await child.next();
  await child.next();
  await child.seesPointerAt('Sound sensor in port d');
  await child.next();
  await child.write('to twist motoronfor 10 reverse end\n\nwaituntil [loud?] twist');
  expect(await child.check()).toContain('It got loud, but the motor did not turn that way.');
  await child.write('to twist motoronfor 10 reverse end\n\nwaituntil [loud?] twist twist');
  expect(await child.check()).toBe(MET);
  await child.next();
  await child.press('Next lesson');

  await child.arrivedAt('Lesson 6');
  await child.write('waituntil [touch?] beamir 0');
  await child.next();
  await child.seesPointerAt('Dot');
  await child.turnTo('Dot');
  await child.write('waituntil [newir?] chirp');
  await child.next();
  for (const button of ['Start all', 'See all']) {
    await child.seesPointerAt(button);
    await child.press(button);
  }
  await child.seesPointerAt('Touch sensor in port d');
  await child.next();
  await child.seesPointerAt('Back to the program');
  expect(await child.check()).toContain(
    'The touch sensor was pressed, but the light of “Dot” did not turn on.',
  );
  await child.press('Show me where');
  await child.take('Light', 'set light color', await child.under(child.block('chirp')));
  expect(await child.check()).toBe('You did it! Click Start all, and see for yourself.');
  await child.next();
  await child.press('Next lesson');
  await child.arrivedAt('Lesson 7');
  expect((await child.progress()).slice(3, 6)).toEqual([
    '4. Your own doorbell: Finished',
    '5. Teach it to dance: Finished',
    '6. Secret signal: Finished',
  ]);
});

test("a teacher's lesson is opened or dropped, stays text, outlasts a reload and prints on one page", async () => {
  const child = new Pupil(await visit({ provokedError: /Failed to load resource/ }));
  const fan = frozen('fan.lesson');
  await child.drop('fan.lesson', fan.replace('hint:', 'hnit:'));
  await expect
    .poll(() => child.alert())
    .toBe(
      "The lesson “fan.lesson” can't be opened. Look at line 23. There is no label “hnit:”. Did you mean “hint:”?",
    );
  expect(await child.name()).toBe('My first invention');

  await child.press('Projects');
  await child.pick(
    'notes.txt',
    Buffer.from(`\ufeff${fan.replace('How long', '<b>How</b> long')}`, 'utf16le'),
  );
  await child.arrivedAt('Clap for a breeze');
  expect(await child.step()).toContain('<b>How</b> long does the fan turn?');
  await child.next();
  await child.saved();
  await child.page.evaluate(
    (kept) => localStorage.setItem('katydid-lesson:night', kept),
    frozen('lesson-progress.txt'),
  );
  await child.reload();
  await child.arrivedAt('Clap for a breeze');
  // With the checker's file out of reach, the page does the checking itself.
  await child.page.context().route(/checker/, (route) => route.abort());
  expect(await child.check()).toContain('Put wait until on top.');
  expect(await child.progress()).toEqual(
    expect.arrayContaining([
      'Clap for a breeze: Step 2 of 3',
      expect.stringMatching(/Night light: Step 3 of/),
    ]),
  );

  const step = `step: ${'Many long words. '.repeat(17)}\nblocks: ${'chirp '.repeat(12)}\n`;
  await child.drop('long.lesson', `katydid lesson 1\ntitle: Long\n${step.repeat(12)}`);
  await child.arrivedAt('Long');
  expect(await child.printedPages('Letter')).toBe(1);
  const hiddenOnPaper = await child.page.evaluate(() => {
    dispatchEvent(new Event('beforeprint'));
    const sheet = document.querySelector('.lesson-sheet');
    return sheet && sheet.scrollHeight - sheet.clientHeight;
  });
  expect(hiddenOnPaper).toBe(0);
});
