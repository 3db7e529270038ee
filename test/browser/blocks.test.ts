import { expect, test } from 'vitest';
import { Editor } from './editor.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const open = async () => new Editor(await visit());

/** Each block of the guide's summary, and the newer ones of Flow and Numbers, with what it shows as it leaves the palette. */
const SUMMARY = {
  Light: ['set light color 0', 'set light power 100', 'light off', 'display 0'],
  Sound: [
    'chirp',
    'note 50 for 2',
    'play sound kitten',
    'set instrument piano',
    'set tempo 50',
    'set volume 80',
  ],
  Action: ['motor on', 'motor off', 'motor on for 10', 'reverse', 'this way', 'that way', 'set power 100'],
  Sensors: [
    'touch?',
    'brightness',
    'dark?',
    'loud?',
    'loudness',
    'connected?',
    'resistance 0 to 100',
    'beam IR 0',
    'IR',
    'new IR?',
    'timer',
    'reset timer',
  ],
  Flow: [
    'wait 10',
    'wait until',
    'when',
    'forever',
    'repeat 10',
    'if then',
    'if then else',
    'while',
    'stop all',
    'stop stack',
    'spacer',
  ],
  Numbers: [
    '0',
    '1 + 1',
    '2 − 1',
    '2 × 3',
    '6 ÷ 2',
    '0 > 50',
    '0 < 50',
    '0 = 50',
    'and',
    'or',
    'random 0 to 100',
    'not',
    'abs -5',
    'smaller of 0 and 100',
    'bigger of 0 and 100',
  ],
  'My Blocks': ['name stack1', 'variable count', 'store in box1 0', 'box1', 'store in box2 0', 'box2'],
};

function palette(editor: Editor) {
  return editor.page.locator('.blocklyFlyout .blocklyBlockCanvas > .blocklyBlock').evaluateAll((blocks) =>
    blocks
      .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
      .map((block) =>
        [...block.querySelectorAll('text')]
          .map((text) => ({ words: text.textContent, box: text.getBoundingClientRect() }))
          .sort((a, b) => (Math.abs(a.box.y - b.box.y) > 10 ? a.box.y - b.box.y : a.box.x - b.box.x))
          .map(({ words }) => words?.replace(/\s/g, ' '))
          .join(' '),
      ),
  );
}

test('the palette has every block of the guide with its default, and two sliders stretch the range of `resistance`', async () => {
  const editor = await open();
  for (const [category, blocks] of Object.entries(SUMMARY)) {
    await editor.press(category);
    expect(await palette(editor)).toEqual(blocks);
  }

  await editor.clear();
  await editor.take('Sensors', 'resistance', { x: 400, y: 200 });
  expect(await editor.text()).toBe('resistance');
  await editor.openNumber(editor.block('resistance'), 0);
  await editor.key('PageUp', 'PageUp', 'Enter');
  expect(await editor.text()).toBe('resistancerange 20 100');
});

test('shapes let only sensible things snap together', async () => {
  const editor = await open();
  await editor.load('waituntil [_] wait 5 stopall');
  const [condition, number] = [
    await editor.slotOf(editor.block('wait until')),
    await editor.slotOf(editor.block('wait')),
  ];
  const end = await editor.under(editor.block('stop all'));
  for (const [category, label, place] of [
    ['Sensors', 'timer', { x: condition.x, y: condition.y - 24 }],
    ['Sensors', 'loud?', { x: number.x, y: number.y + 24 }],
    ['Sound', 'chirp', { x: end.x, y: end.y + 24 }],
  ] as const) {
    await editor.take(category, label, place);
    expect((await editor.text()).split('\n\n')).toEqual(['waituntil [_] wait 5 stopall', label]);
    await editor.press('Undo');
  }
  await editor.take('Sensors', 'loud?', condition);
  await editor.take('Sensors', 'timer', number);
  expect(await editor.text()).toBe('waituntil [loud?]\nwait timer\nstopall');
});

test('naming a stack puts its block in My Blocks, and renaming it renames its uses', async () => {
  const editor = await open();
  await editor.clear();
  await editor.take('My Blocks', 'name', { x: 400, y: 160 });
  await editor.take('Light', 'display', await editor.under(editor.block('name')));
  await editor.rename('stack1', 'show it');
  await editor.take('My Blocks', 'show-it', { x: 400, y: 450 });
  await editor.rename('show-it', 'Żółw');
  expect(await editor.text()).toBe('to Żółw\n  display 0\nend\n\nŻółw');
  expect(await palette(editor)).toContain('Żółw');
  await editor.runWith('Magic Wand', editor.block('Żółw'));
  expect(await editor.stateOf('Display in port c')).toBe('Display · 0');
  await editor.press('Undo');
  await editor.press('Undo');
  expect(await editor.text()).toBe('to show-it\n  display 0\nend\n\nshow-it');
});

test('a name that would take over a built-in word is refused, with another offered', async () => {
  const editor = await open();
  await editor.load('to hello end\n\nglobal [score]\n\nhello setscore score + 1');
  await editor.rename('hello', 'chirp');
  expect(await editor.notes()).toEqual(["chirp is already one of the Cricket's own words."]);
  await editor.press('Use my-chirp');
  await editor.rename('score', 'power');
  expect(await editor.notes()).toEqual([expect.stringContaining('setpower')]);
  await editor.press('Use my-power');
  await editor.rename('my-power', 'My-Chirp');
  expect(await editor.notes()).toEqual([expect.stringContaining('already have')]);
  expect(await editor.text()).toBe(
    'to my-chirp\nend\n\nglobal [my-power]\n\nmy-chirp\nsetmy-power my-power + 1',
  );
});

test('a child makes a variable and a stack with an input from the palette', async () => {
  const editor = await open();
  await editor.clear();
  await editor.take('My Blocks', 'variable', { x: 680, y: 160 });
  await editor.take('My Blocks', 'name', { x: 360, y: 230 });
  await editor.take('My Blocks', 'stack1', { x: 360, y: 520 });
  await editor.page.locator('.workspace .blocklySvg').getByLabel('Add an input').click();
  await editor.pass();
  await editor.take('My Blocks', 'store in count', await editor.under(editor.block('name')));
  await editor.take('My Blocks', ':size', await editor.slotOf(editor.block('store in count')));
  await editor.rename('size', 'how many');
  await editor.setNumber(editor.block('stack1'), '42');
  expect(await editor.text()).toBe(
    'global [count]\n\nto stack1 :how-many\n  storeincount :how-many\nend\n\nstack1 42',
  );
  await editor.runWith('Magic Wand', editor.block('stack1'));
  await editor.click(editor.paletteBlock('count'));
  expect(await editor.notes()).toEqual(['42']);
});

test('deleting a stack that is in use says so, and Undo brings it back', async () => {
  const editor = await open();
  await editor.load('to hello chirp end\n\nrepeat 2 [hello]');
  await editor.press('Scissors');
  await editor.click(editor.block('name'));
  expect(await editor.notes()).toEqual(['hello is gone, but this block still uses it.']);
  await editor.page.locator('.note').getByRole('button', { name: 'Undo' }).click();
  expect(await editor.text()).toBe('to hello chirp end\n\nrepeat 2 [hello]');
});

test('sliders set colour and sound by name, and one slide is one Undo', async () => {
  const editor = await open();
  const { page } = editor;
  await editor.load('setlightcolor 0 playsound 24');
  await editor.openNumber(editor.block('set light color'));
  const track = await page.getByRole('slider', { name: 'which colour' }).boundingBox();
  if (!track) throw new Error('No slider opened');
  const y = track.y + track.height / 2;
  await editor.dragPointer({ x: track.x + 16, y }, { x: track.x + track.width / 2, y });
  expect(await page.locator('.block-slider strong').innerText()).toBe('green · 50');
  await editor.clickAt({ x: 700, y: 600 });

  await editor.openNumber(editor.block('play sound'));
  await editor.key('ArrowDown');
  expect(await page.locator('.sound-choices [aria-pressed=true]').innerText()).toBe('horse');
  await editor.key('Enter');
  expect(await editor.text()).toBe('setlightcolor 50\nplaysound 23');
  await editor.press('Undo');
  await editor.press('Undo');
  expect(await editor.text()).toBe('setlightcolor 0 playsound 24');
});

test('a number that is not allowed gets a reason, and is never silently changed', async () => {
  const editor = await open();
  await editor.load('setlightcolor 20');
  const block = editor.block('set light color');
  for (const [typed, reason] of [
    ['1.5', 'whole numbers'],
    ['lots', 'not a number'],
    ['40000', 'too big'],
  ] as const) {
    await editor.setNumber(block, typed);
    expect(await editor.notes()).toEqual([expect.stringMatching(`${reason}.* still has 20`)]);
  }
  await editor.setNumber(block, 'Light blue');
  expect(await editor.text()).toBe('setlightcolor 80');
  await editor.setNumber(block, '150');
  expect(await editor.notes()).toEqual(['This goes from 0 to 100, so 150 works like 100.']);
  expect(await editor.text()).toBe('setlightcolor 150');
  await editor.setNumber(block, '');
  expect(await editor.text()).toBe('setlightcolor _');
});
