import { expect, test } from 'vitest';
import { Table } from './table.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

async function openWith(program: string) {
  const editor = new Table(await visit());
  await editor.load(program);
  return editor;
}

test('Escape throws away a block in mid-drag from the palette, and closes Help from anywhere', async () => {
  const editor = await openWith('chirp');
  const { mouse } = editor.page;
  const { grip } = await editor.gripOf(editor.paletteBlock('light off'));
  await mouse.move(grip.x, grip.y);
  await mouse.down();
  await mouse.move(600, 400, { steps: 3 });
  await mouse.move(200, 500, { steps: 3 });
  await editor.key('Escape');
  await mouse.up();
  await editor.take('Light', 'display', { x: 600, y: 400 });
  expect(await editor.text()).toBe('chirp\n\ndisplay 0');

  await editor.press('Help');
  await editor.click(editor.block('chirp'));
  await editor.clickAt({ x: 380, y: 650 });
  await editor.key('Escape');
  expect(await editor.page.getByRole('dialog').count()).toBe(0);
});

test('stacks that stand close together stay put, and Redo brings back all that Undo took', async () => {
  const editor = await openWith('to glow lightoff end\nchirp');
  const { corner } = await editor.gripOf(editor.block('chirp'));
  await editor.take('Flow', 'wait', await editor.under(editor.block('chirp')));
  await editor.take('Light', 'display', { x: 700, y: 500 });
  expect((await editor.gripOf(editor.block('chirp'))).corner).toEqual(corner);
  const built = await editor.text();
  for (const button of ['Undo', 'Undo', 'Undo', 'Redo', 'Redo', 'Redo']) {
    await editor.press(button);
    await editor.pass(400);
  }
  expect(await editor.text()).toBe(built);
});

test('a block that is pushed out of a stack moves clear of it, in the same Undo', async () => {
  const editor = await openWith('chirp forever [reverse]');
  const place = await editor.under(editor.block('chirp'));
  await editor.take('Flow', 'forever', place);
  expect((await editor.gripOf(editor.block('reverse'))).corner.x).toBeGreaterThan(place.x + 150);
  await editor.press('Undo');
  expect(await editor.text()).toBe('chirp forever [reverse]');
});

test('taking output away and putting it back leaves the calls where they were', async () => {
  const editor = await openWith('to five\n  output 5\nend\n\ndisplay five + 1');
  await editor.drag(editor.block('output'), { x: 700, y: 500 });
  expect(await editor.notes()).toEqual([expect.stringContaining('five has no output block now')]);
  await editor.drag(editor.block('output'), await editor.under(editor.block('name')));
  expect(await editor.text()).toBe('to five\n  output 5\nend\n\ndisplay five + 1');
});

test('removing an input that is in use says so, and + gives it its name back', async () => {
  const editor = await openWith('to glow :hue\n  setlightcolor :hue\nend');
  const press = (name: string) =>
    editor.page
      .locator('.workspace .blocklySvg')
      .getByLabel(name)
      .click()
      .then(() => editor.pass());
  await press('Remove the last input');
  expect(await editor.notes()).toEqual([':hue is gone, but this block still uses it.']);
  await press('Add an input');
  expect(await editor.text()).toBe('to glow :hue\n  setlightcolor :hue\nend');
});

test('a pasted program whose names are taken keeps calling its own stacks', async () => {
  const editor = await openWith('to glow chirp end');
  await editor.paste('to glow lightoff end\n\nglow');
  expect(await editor.text()).toBe('to glow chirp end\n\nto glow2 lightoff end\n\nglow2');
});

test('with two sensors missing, each Swap takes out a device that nothing uses', async () => {
  const editor = await openWith('forever [display brightness if touch? [chirp] if loud? [chirp]]');
  await editor.runWith('Magic Wand', editor.block('forever'));
  await editor.press(/^Swap the motor/);
  await editor.press(/^Swap the light for/);
  expect((await editor.plugged()).map((name) => name?.split(' in ')[0]).sort()).toEqual([
    'Display',
    'Light sensor',
    'Sound sensor',
    'Touch sensor',
  ]);
  expect(await editor.notes()).toEqual([]);
});

test('a device that is taken out of a running program is asked for once, until it is back', async () => {
  const editor = await openWith('forever [motoronfor 1 reverse]');
  await editor.runWith('Magic Wand', editor.block('forever'));
  await editor.press('Change the motor in port b');
  await editor.choose('Take it out');
  await editor.pass(300);
  expect(await editor.notes()).toEqual(['There is no motor plugged in for this block.']);
  await editor.add('Motor', 'b');
  expect(await editor.notes()).toEqual([]);
});

test('a running stack that is cut and brought back has its number again', async () => {
  const editor = await openWith('forever [wait 1]');
  await editor.runWith('Magic Wand', editor.block('forever'));
  await editor.press('Scissors');
  await editor.click(editor.block('forever'));
  await editor.press('Undo');
  expect([await editor.badges(), await editor.outlined()]).toEqual([['1'], ['wait']]);
});

test('an error that is showing moves into the text the first time that opens', async () => {
  const editor = await openWith('display 1 / box1');
  await editor.runWith('Magic Wand', editor.block('display'));
  await editor.press('Text');
  expect(await editor.page.locator('.note.in-text p').innerText()).toBe("/ can't divide by zero.");
});
