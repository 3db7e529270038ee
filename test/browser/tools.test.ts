import { expect, test } from 'vitest';
import { Editor } from './editor.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const THREE = 'motoron\nwait 5\nreverse';

async function openWith(program: string) {
  const editor = new Editor(await visit());
  await editor.load(program);
  return editor;
}

function toolInHand(editor: Editor) {
  return editor.page.locator('.toolbar .tool[aria-pressed="true"]').innerText();
}

test('the Arrow drags a block with all beneath it, off any edge deletes, and the cursor turns into each tool', async () => {
  const editor = await openWith(THREE);
  await editor.drag(editor.block('wait'), { x: 600, y: 400 });
  expect(await editor.text()).toBe('motoron\n\nwait 5\nreverse');
  for (const edge of [
    { x: 200, y: 600 },
    { x: 1100, y: 90 },
    { x: 600, y: 30 },
    { x: 600, y: 767 },
  ]) {
    await editor.dragPointer((await editor.gripOf(editor.block('wait'))).grip, edge);
    expect(await editor.text()).toBe('motoron');
    await editor.press('Undo');
  }
  expect(await editor.text()).toBe('motoron\n\nwait 5\nreverse');

  const cursor = () => editor.block('wait').evaluate((block) => getComputedStyle(block).cursor);
  const cursors = new Set([await cursor()]);
  for (const tool of ['Magic Wand', 'Second Wand', 'Scissors', 'Stamper', 'Tags', 'Help']) {
    await editor.press(tool);
    cursors.add(await cursor());
  }
  expect(cursors.size).toBe(7);
  await editor.key('Escape');
  expect([await toolInHand(editor), await cursor()]).toEqual(['Arrow', 'grab']);
});

test('the Scissors cut a block and all beneath it, and the Stamper copies, carries and snaps', async () => {
  const editor = await openWith(THREE);
  await editor.press('Scissors');
  await editor.click(editor.block('wait'));
  expect(await editor.text()).toBe('motoron');
  await editor.key('ControlOrMeta+z');
  expect(await editor.text()).toBe(THREE);
  await editor.key('ControlOrMeta+Shift+z');
  expect(await editor.text()).toBe('motoron');

  await editor.key('ControlOrMeta+z');
  await editor.press('Stamper');
  await editor.click(editor.block('wait'));
  await editor.page.mouse.move(650, 450, { steps: 3 });
  const carried = await editor.page.locator('.blocklyBlockDragSurface .blocklyPath').first().boundingBox();
  expect(carried?.x).toBeGreaterThan(600);
  await editor.clickAt({ x: 650, y: 450 });
  expect(await editor.text()).toBe(`${THREE}\n\nwait 5\nreverse`);
  await editor.press('Undo');

  const bottom = await editor.under(editor.block('reverse'));
  await editor.click(editor.block('reverse'));
  await editor.clickAt({ x: bottom.x + 4, y: bottom.y + 8 });
  expect(await editor.text()).toBe(`${THREE}\nreverse`);

  await editor.click(editor.block('wait'));
  await editor.key('Escape');
  expect(await editor.text()).toBe(`${THREE}\nreverse`);
});

test('holding Ctrl lends the Stamper, and a copied stack gets a name of its own', async () => {
  const editor = await openWith('to glow lightoff end');
  await editor.page.keyboard.down('ControlOrMeta');
  await editor.pass();
  expect(await toolInHand(editor)).toBe('Stamper');
  await editor.click(editor.block('name'));
  await editor.page.keyboard.up('ControlOrMeta');
  await editor.clickAt({ x: 650, y: 450 });
  expect(await toolInHand(editor)).toBe('Arrow');
  expect(await editor.text()).toBe('to glow lightoff end\n\nto glow2\n  lightoff\nend');
});

test('Tags give two lights different colours, the centre removes one, and other blocks say no', async () => {
  const editor = await openWith('setlightcolor 20 chirp setlightcolor 90');
  await editor.press('Tags');
  await editor.press('1 dot, port a');
  await editor.click(editor.block('set light color', 0));
  await editor.press('3 dots, port c');
  await editor.click(editor.block('set light color', 1));
  await editor.click(editor.block('chirp'));
  expect(await editor.notes()).toEqual([expect.stringContaining("can't take a tag")]);
  expect(await editor.text()).toBe('setlightcolora 20\nchirp\nsetlightcolorc 90');

  await editor.runWith('Magic Wand', editor.block('chirp'));
  await editor.pass(1000);
  expect(await editor.stateOf('Light in port a')).toBe('Light · red 100');
  expect(await editor.stateOf('Light in port c')).toBe('Light · blue 100');

  await editor.press('Tags');
  await editor.press('No tag');
  await editor.click(editor.block('set light color', 1));
  expect(await editor.text()).toBe('setlightcolora 20\nchirp\nsetlightcolor 90');
});

test('Help tells about a block, and its example can be run and kept', async () => {
  const editor = await openWith('chirp');
  await editor.press('Help');
  await editor.click(editor.paletteBlock('set light power'));
  const help = editor.page.getByRole('dialog', { name: 'Help set light power' });
  expect(await help.innerText()).toMatch(/how brightly.*0 to 100, starts at 100/is);
  expect(await help.locator('.blocklyBlock:not(.blocklyShadow)').count()).toBe(3);
  await editor.press('Run the example');
  await editor.pass(500);
  expect(await editor.outlined()).toEqual(['wait']);
  expect(await editor.stateOf('Example: Light')).toBe('Light · pink 20');
  await editor.press('Add it to my blocks');
  expect(await help.count()).toBe(0);
  expect(await editor.text()).toContain('setlightpower 20');
});

test('zoom changes the size of the blocks, and tidy up lines them up', async () => {
  const editor = await openWith('chirp\n\nreverse');
  const corner = async (label: string) => (await editor.gripOf(editor.block(label))).corner;
  const usual = await corner('chirp');
  await editor.press('Zoom in');
  expect((await corner('chirp')).width).toBeGreaterThan(usual.width * 1.1);
  await editor.press('Zoom out');
  await editor.drag(editor.block('reverse'), { x: 700, y: 500 });
  await editor.press('Tidy up');
  expect((await corner('reverse')).x).toBeCloseTo((await corner('chirp')).x, 0);
  await editor.press('Undo');
  expect((await corner('reverse')).x).toBeGreaterThan(600);
});

test('copy and paste go through the system clipboard as program text', async () => {
  const editor = await openWith(THREE);
  await editor.click(editor.block('wait'));
  await editor.key('ControlOrMeta+c');
  expect(await editor.page.evaluate(() => navigator.clipboard.readText())).toBe('wait 5\nreverse\n');
  await editor.key('ControlOrMeta+v');
  expect(await editor.text()).toBe(`${THREE}\n\nwait 5\nreverse`);

  await editor.paste('repeat 2 [<img src=x onerror=alert(1)>');
  expect(await editor.block('repeat 2 [<img src=x onerror=alert(1)>').count()).toBe(1);
  await editor.paste(' \n');
  expect(await editor.page.locator('.toast').innerText()).toContain('no program');
});

test('stacks out of view are hidden only for a pointer, and are back in time to be seen', async () => {
  const editor = new Editor(await visit());
  const stacks = Array.from({ length: 30 }, (_, number) => `repeat ${number} [chirp chirp chirp]`);
  await editor.load(stacks.join('\n\n'));
  const shown = () => editor.page.locator('.workspace .blocklySvg .blocklyBlockCanvas > :visible').count();
  await editor.press('Arrow');
  const atFirst = await shown();
  expect(atFirst).toBeLessThan(20);
  for (let step = 0; step < 4; step++) await editor.press('Zoom out');
  expect(await shown()).toBeGreaterThan(atFirst);
  await editor.key('Tab');
  expect(await shown()).toBe(30);
});

test('a tall note on the top stack stays inside the workspace, clear of the toolbar', async () => {
  const editor = await openWith('chrip\nwait 5\nreverse');
  const workspace = await editor.page.locator('.workspace').boundingBox();
  await editor.drag(editor.block('chrip'), { x: 400, y: workspace.y + 30 });
  await editor.runWith('Magic Wand', editor.block('chrip'));
  const note = await editor.page.locator('.note').boundingBox();
  expect(note.height).toBeGreaterThan(90);
  expect(note.y).toBeGreaterThanOrEqual(workspace.y);
});

test('a comment is wrapped again when its font comes late', async () => {
  let sendFont = () => {};
  const isSent = new Promise<void>((resolve) => (sendFont = resolve));
  const prepare = (page) =>
    page.route('**/nunito-latin-wght-*', (route) => isSent.then(() => route.continue()));
  const editor = new Editor(await visit({ prepare }));
  await editor.load(`; ${'the quick brown fox jumps over '.repeat(10)}\nchirp`);
  const rows = () => editor.page.locator('.block-comment tspan').allTextContents();
  const inStandIn = await rows();
  sendFont();
  await editor.page.evaluate('document.fonts.ready');
  await editor.pass();
  expect(await rows()).not.toEqual(inStandIn);
});
