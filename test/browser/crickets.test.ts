import { expect, test } from 'vitest';
import { katydidIn } from '../support/command.ts';
import { folderWith } from '../support/folder.ts';
import { Crickets } from './crickets.ts';
import { accessibilityFaults, useBrowser } from './visit.ts';

const visit = useBrowser();
const open = async () => new Crickets(await visit());

const SHOW_IR = 'forever [waituntil newir? display ir]';

test('a child adds a Cricket, gives each its own program, and the wands and Stop reach only the one that faces the Beamer', async () => {
  const editor = await open();
  await editor.run('forever [beamir 42 wait 3]', 'forever');
  await editor.press('Add a Cricket');
  expect(await editor.text()).toBe('');
  expect(await editor.badges()).toEqual([]);
  await editor.press('Change Cricket 2');
  await editor.page.getByRole('textbox', { name: "The Cricket's name" }).fill('Echo: <b>');
  await editor.key('Enter', 'Escape');
  await editor.clickAt({ x: 800, y: 500 });
  await editor.paste(SHOW_IR);
  await editor.runWith('Magic Wand', editor.block('forever'));
  await editor.pass(400);
  expect(await editor.captions()).toEqual(['Display · 42']);
  expect(await editor.page.locator('.beam text').allTextContents()).toContain('42');
  expect(await editor.tabs()).toEqual(['Cricket 1, running', 'Echo <b>, running']);

  await editor.press('Stop');
  await editor.pass(200);
  expect(await editor.tabs()).toEqual(['Cricket 1, running', 'Echo <b>']);
  await editor.turnTo('Cricket 1');
  expect(await editor.badges()).toEqual(['1']);
  expect(await editor.text()).toBe('forever [beamir 42 wait 3]');

  await editor.saved();
  await editor.reload();
  await editor.press('Share');
  const folder = folderWith({ 'room.katydid': (await editor.download('Save to a file')).bytes });
  expect(katydidIn(folder, ['run', 'room.katydid', '--for', '0.2']).stdout).toBe(
    '0.000 Cricket 1: beam 42\n0.100 Echo <b>: display a 42\n',
  );
});

test('in the view of the whole room they start in the same millisecond, can be played, and can be turned away', async () => {
  const editor = await open();
  const clock = { source: 'resettimer forever [display timer]', ports: { a: 'display' } } as const;
  await editor.openRoom([
    { source: 'forever [waituntil touch? beamir box1 + 7 storeinbox1 1 waituntil not touch?]' },
    { source: SHOW_IR },
    { source: SHOW_IR },
    clock,
    clock,
  ]);
  await editor.press('See all');
  await editor.press('Start all');
  const tap = async () => {
    await editor.card('Cricket 1').getByRole('button', { name: 'Press the touch sensor' }).click();
    await editor.pass(350);
  };
  await tap();
  expect(await editor.page.locator('.beam text').allTextContents()).toEqual(['7', '7', '7', '7']);
  expect(await editor.card('Cricket 2').locator('.infrared-light').count()).toBe(2);
  await editor.card('Cricket 3').getByRole('button', { name: 'Turn away' }).click();
  await tap();
  await editor.press('Stop all');
  await editor.pass(250);
  const [, second, third, fourth, fifth] = await editor.captions();
  expect([second, third]).toEqual(['Display · 8', 'Display · 7']);
  expect(fourth).toMatch(/^Display · [6-9]\d$/);
  expect(fifth).toBe(fourth);
  expect(await editor.page.locator('.cricket-button .lucide-play').count()).toBe(5);
});

test('a stack is copied by its menu or onto a tab, and Undo turns to the Cricket that it changes', async () => {
  const editor = await open();
  const source = 'to glow setlightcolor 20 end\n\nrepeat 2 [glow]';
  await editor.openRoom([{ source }, {}, {}]);
  const { grip } = await editor.gripOf(editor.block('repeat'));
  await editor.page.mouse.click(grip.x, grip.y, { button: 'right' });
  await editor.pass();
  await editor.page.getByRole('menuitem', { name: 'Copy to Cricket 2' }).click();
  await editor.pass();
  await editor.dragPointer(grip, await editor.middleOf(editor.button('Cricket 3')));
  expect(await editor.toast()).toBe('Copied to Cricket 3, with all that it needs.');
  expect((await editor.gripOf(editor.block('repeat'))).grip).toEqual(grip);
  await editor.turnTo('Cricket 3');
  expect(await editor.text()).toBe(source);

  await editor.press('Change Cricket 3');
  await editor.choose('Take it out of the room');
  expect(await editor.tabs()).toEqual(['Cricket 1', 'Cricket 2']);
  expect(await editor.text()).toBe(source);
  await editor.press('Undo');
  await editor.press('Undo');
  await editor.press('Undo');
  expect(await editor.button('Cricket 2').getAttribute('aria-pressed')).toBe('true');
  expect(await editor.text()).toBe('');
});

test('an error in a Cricket that is out of sight is said at once, and shown on its block later', async () => {
  const editor = await open();
  await editor.openRoom([{ source: 'chirp' }, { source: 'wait 1 print 1 / 0' }, { source: 'wait _' }]);
  await editor.press('Start all');
  expect(await editor.tabs()).toEqual(['Cricket 1', 'Cricket 2', 'Cricket 3']);
  expect((await editor.notes()).join()).toContain('wait');
  await editor.press('Change Cricket 3');
  await editor.choose('Take it out of the room');
  await editor.turnTo('Cricket 1');
  await editor.press('Start all');
  await editor.pass(200);
  expect(await editor.toast()).toBe('Cricket 2 has a problem. Open its program to see where.');
  expect(await editor.notes()).toEqual([]);
  await editor.turnTo('Cricket 2, has a problem');
  expect((await editor.notes()).join()).toMatch(/divide/);
});

test('the remote control sends one Cricket numbers, and refuses what cannot be sent', async () => {
  const editor = await open();
  await editor.run(SHOW_IR, 'forever');
  await editor.press('Remote control');
  await editor.press('Send 7');
  expect(await editor.stateOf('Display in port c')).toBe('Display · 7');
  const number = editor.page.getByRole('textbox', { name: 'Any number from 0 to 255' });
  await number.fill('255');
  await editor.key('Enter');
  await number.fill('256');
  await editor.key('Enter');
  await editor.pass(200);
  expect(await editor.stateOf('Display in port c')).toBe('Display · 255');
  expect(await editor.page.locator('.remote p').innerText()).toContain('whole numbers from 0 to 255');
  expect(await accessibilityFaults(editor.page)).toEqual([]);
});

test('Start all forgets a signal that was never read', async () => {
  const editor = new Crickets(await visit());
  await editor.openRoom([{ source: 'waituntil [newir?] display timer' }, { source: 'wait 5 beamir 1' }]);
  await editor.press('Start all');
  await editor.pass(1000);
  const shown = await editor.stateOf('Display in port a');
  expect(shown).toMatch(/\d/);
  await editor.press('Start all');
  await editor.pass(300);
  expect(await editor.stateOf('Display in port a')).toBe(shown);
});
