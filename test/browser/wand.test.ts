import { expect, test } from 'vitest';
import { Editor } from './editor.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const open = async () => new Editor(await visit());

test('a child builds a touch lamp, runs it with the Magic Wand, and sees the light go red', async () => {
  const editor = await open();
  const { page } = editor;
  await editor.clear();
  await editor.take('Flow', 'forever', { x: 400, y: 200 });
  await editor.take('Flow', 'else', await editor.mouthOf(editor.block('forever')));
  const choice = editor.block('else');
  await editor.take('Sensors', 'touch?', await editor.slotOf(choice));
  await editor.take('Light', 'set light color', await editor.mouthOf(choice, 'if'));
  await editor.take('Light', 'light off', await editor.mouthOf(choice, 'else'));
  await editor.setNumber(editor.block('set light color'), '20');
  expect(await editor.text()).toBe('forever [\n  ifelse touch? [setlightcolor 20] [lightoff]\n]');

  await editor.runWith('Magic Wand', editor.block('forever'));
  expect(await editor.badges()).toEqual(['1']);
  expect(await editor.stateOf('Light in port a')).toBe('Light · off');

  await editor
    .device('Touch sensor in port c')
    .getByRole('button', { name: 'Press the touch sensor' })
    .hover();
  await page.mouse.down();
  await editor.pass(600);
  expect(await editor.stateOf('Light in port a')).toBe('Light · red 100');
  const bulb = editor.device('Light in port a').locator('.light-bulb').first();
  const isRed = async () => {
    const [red = 0, green = 0, blue = 0] =
      (await bulb.evaluate((shape) => getComputedStyle(shape).fill)).match(/\d+/g)?.map(Number) ?? [];
    return red > 200 && green < 80 && blue < 80;
  };
  await expect.poll(isRed).toBe(true);

  await page.mouse.up();
  await editor.pass(600);
  expect(await editor.stateOf('Light in port a')).toBe('Light · off');
});

test('the first visit has one hint, following it makes things happen, and a reporter shows its value', async () => {
  const editor = await open();
  expect(await editor.notes()).toEqual([expect.stringContaining('Magic Wand')]);
  await editor.runWith('Magic Wand', editor.block('chirp'));
  expect(await editor.notes()).toEqual([]);
  expect(await editor.outlined()).toEqual(['chirp']);
  await editor.pass(400);
  expect(await editor.outlined()).toEqual(['motor on for']);
  expect(await editor.stateOf('Motor in port b')).toBe('Motor · this way 100');

  await editor.press('Sensors');
  await editor.click(editor.paletteBlock('brightness'));
  expect(await editor.notes()).toEqual(['50']);
  await editor.click(editor.paletteBlock('touch?'));
  expect(await editor.notes()).toEqual(['false']);
  expect(await editor.badges()).toEqual(['1']);
});

test('only a double click with the Arrow runs a stack, and an edit marks it as changed until it is sent again', async () => {
  const editor = await open();
  await editor.click(editor.block('reverse'));
  await editor.pass(600);
  expect(await editor.badges()).toEqual([]);
  await editor.doubleClick(editor.block('reverse'));
  expect(await editor.badges()).toEqual(['1']);

  const changed = editor.page.locator('.wand-badge.changed');
  await editor.pass(600);
  await editor.setNumber(editor.block('motor on for'), '30');
  expect(await changed.count()).toBe(1);
  await editor.press('Undo');
  expect([await editor.badges(), await changed.count()]).toEqual([['1'], 0]);
  await editor.press('Redo');
  expect(await changed.count()).toBe(1);
  await editor.runWith('Magic Wand', editor.block('chirp'));
  expect([await editor.badges(), await changed.count()]).toEqual([['1'], 0]);
});

test('a palette block runs where it is, and its device is plugged in by itself', async () => {
  const editor = await open();
  await editor.runWith('Magic Wand', editor.paletteBlock('display'));
  expect(await editor.stateOf('Display in port c')).toBe('Display · 0');
});

test('the Second Wand runs a second stack; Stop ends both and leaves the light on', async () => {
  const editor = await open();
  await editor.load('setlightcolor 90 motoron forever [wait 1]\n\nrepeat 100 [display 7 wait 1]');
  await editor.runWith('Magic Wand', editor.block('motor on'));
  await editor.runWith('Second Wand', editor.block('repeat'));
  expect((await editor.badges()).sort()).toEqual(['1', '2']);
  expect(await editor.outlined()).toEqual(['wait', 'wait']);

  await editor.press('Stop');
  await editor.pass(600);
  expect(await editor.badges()).toEqual([]);
  expect(await editor.stateOf('Motor in port b')).toBe('Motor · off');
  expect(await editor.stateOf('Light in port a')).toBe('Light · blue 100');
  expect(await editor.page.getByRole('button', { name: 'Stop', exact: true }).isEnabled()).toBe(true);
});

test('"Start both together" puts two stacks in the same millisecond', async () => {
  const editor = await open();
  await editor.load('resettimer forever [wait 1]\n\nprint timer repeat 100 [wait 1]');
  await editor.runWith('Magic Wand', editor.block('forever'));
  await editor.pass(500);
  await editor.runWith('Second Wand', editor.block('repeat'));
  await editor.press('Start both together');
  const [late, together] = await editor.page.locator('.printed code').allInnerTexts();
  expect(Number(late)).toBeGreaterThan(50);
  expect(together).toBe('0');
});

test('errors stand on their blocks, in plain words', async () => {
  const editor = await open();
  await editor.load('chirp if _ [lightoff]\n\ndisplay 1 + (6 / box1)');
  const faulty = () => editor.page.locator('.has-error > g > text').first().textContent();
  await editor.runWith('Magic Wand', editor.block('chirp'));
  expect(await editor.notes()).toEqual(['if has an empty slot. Put something in it first.']);
  expect(await faulty()).toBe('if');
  expect(await editor.badges()).toEqual([]);

  await editor.click(editor.block('display'));
  expect(await editor.notes()).toEqual(["/ can't divide by zero."]);
  expect(await faulty()).toBe('÷');
});

test('an empty forever and endless recursion leave the page alive', async () => {
  const editor = await open();
  await editor.load('forever []\n\nto spin spin end\n\nto deep deep chirp end');
  await editor.runWith('Magic Wand', editor.block('forever'));
  await editor.runWith('Second Wand', editor.block('spin'));
  await editor.pass(1000);
  expect((await editor.badges()).sort()).toEqual(['1', '2']);
  await editor.press('Stop');
  expect(await editor.badges()).toEqual([]);
  await editor.click(editor.block('chirp'));
  expect(await editor.notes()).toEqual([expect.stringContaining('200 deep')]);
});

test('with the ports full, the block says so and a button swaps a device', async () => {
  const editor = await open();
  await editor.load('lightoff motoroff display 1 setvolume 80\n\nwaituntil [touch?]');
  await editor.runWith('Magic Wand', editor.block('light off'));
  await editor.click(editor.block('wait until'));
  expect(await editor.notes()).toEqual([
    'All four ports are full, so there is no room for the touch sensor.',
  ]);
  await editor.press('Swap the Sound Box for a touch sensor');
  expect(await editor.device('Touch sensor in port d').count()).toBe(1);
  await editor.press('Undo');
  expect(await editor.device('Sound Box in port d').count()).toBe(1);
});

test('a light left at power 0 says why it is dark, and a button mends it', async () => {
  const editor = await open();
  await editor.load('setlightpower 0\n\nsetlightcolor 50');
  await editor.runWith('Magic Wand', editor.block('set light power'));
  await editor.click(editor.block('set light color'));
  expect(await editor.notes()).toEqual(["The light's power is 0, so you can't see it."]);
  await editor.press('Set the power to 100');
  await editor.pass(600);
  expect(await editor.stateOf('Light in port a')).toBe('Light · green 100');
});

test('sending to a Cricket that is switched off says so', async () => {
  const editor = await open();
  await editor.page.getByLabel('Power switch').click();
  await editor.runWith('Magic Wand', editor.block('chirp'));
  expect(await editor.notes()).toEqual([expect.stringContaining('switched off')]);
  await editor.press('Switch it on');
  expect(await editor.badges()).toEqual(['1']);
});

test("a sound is picked by name, and the Cricket's button offers to send the change", async () => {
  const editor = await open();
  await editor.load('playsound 24');
  const block = editor.block('play sound');
  await editor.runWith('Magic Wand', block);
  await editor.pass(1500);
  await editor.press('Cricket button');
  expect(await editor.notes()).toEqual([]);
  await editor.pass(1500);

  await editor.press('Arrow');
  await editor.openNumber(block);
  await editor.press('horse');
  const field = editor.page.locator('.blocklyHtmlInput');
  await field.dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  expect(await field.count()).toBe(1);
  await editor.key('Enter');
  await editor.press('Cricket button');
  expect(await editor.stateOf('Sound Box')).toContain('kitten');
  await editor.press('Send the new one');
  await editor.pass(400);
  expect(await editor.stateOf('Sound Box')).toContain('horse');
});
