import { expect, test } from 'vitest';
import type { Point } from './editor.ts';
import { Projects } from './projects.ts';
import { useBrowser, type VisitOptions } from './visit.ts';

const visit = useBrowser();
const LOOP = 'repeat 3 [\n  chirp\n  reverse\n]';

async function openWith(program: string, options?: VisitOptions) {
  const editor = new Projects(await visit(options));
  await editor.load(program);
  return editor;
}

async function gripOn(editor: Projects, label: string): Promise<Point> {
  return (await editor.gripOf(editor.block(label))).grip;
}

async function isInView(editor: Projects, label: string) {
  const { y } = await gripOn(editor, label);
  return y > 130 && y < 710;
}

test('keys do nothing to a block that is held, and a file puts it back', async () => {
  const editor = await openWith(LOOP);
  const { mouse } = editor.page;
  const { x, y } = await gripOn(editor, 'reverse');
  await mouse.move(x, y);
  await mouse.down();
  await editor.key('m');
  await mouse.move(700, 300, { steps: 3 });
  await editor.key('m', 'Delete', 'Control+z');
  await mouse.up();
  await editor.press('Stamper');
  await editor.click(editor.block('chirp'));
  await editor.key('Delete');
  await editor.clickAt({ x: 700, y: 500 });
  await editor.key('Escape');
  const built = 'repeat 3 [chirp]\n\nreverse\n\nchirp';
  expect(await editor.text()).toBe(built);

  await mouse.move(700, 300);
  await mouse.down();
  await mouse.move(200, 600, { steps: 3 });
  await editor.drop('Other.logo', 'motoron');
  await expect.poll(() => editor.name()).toBe('Other');
  await mouse.up();
  await editor.take('Light', 'light off', { x: 600, y: 500 });
  await editor.saved();
  await editor.reload();
  expect(await editor.text()).toBe('motoron\n\nlightoff');
  await editor.openProject('My first invention');
  expect(await editor.text()).toBe(built);

  await editor.press('Text');
  await editor.page.getByRole('button', { name: 'Stop', exact: true }).focus();
  await editor.key('Tab', 'm');
  expect(await editor.page.locator('.blocklyFlyout :focus').count()).toBe(1);
  expect(await editor.page.locator('.blocklyDragging').count()).toBe(0);
});

test('a number is stored when Tab leads on to another, and blocks that cannot be read are not called saved', async () => {
  const editor = await openWith('note 60 2', { provokedError: /broken on purpose/ });
  await editor.saved();
  await editor.openNumber(editor.block('note'));
  await editor.key('7', 'Tab');
  await editor.pass(1000);
  expect(await editor.status()).toBe('Saving…');
  await editor.key('Escape');
  await editor.saved();
  const otherTab = await Projects.inNewTab(editor.page.context(), editor.page.url());
  expect(await otherTab.text()).toBe('note 7 2');

  await editor.openNumber(editor.block('note'));
  await editor.page.keyboard.type('666');
  await editor.page.evaluate(() => {
    const { join } = Array.prototype;
    Array.prototype.join = function (separator) {
      const joined = join.call(this, separator);
      if (joined.includes('note 666')) throw new Error('broken on purpose');
      return joined;
    };
  });
  await editor.key('Enter');
  await editor.pass(2000);
  expect(await editor.status()).toBe('Not saved');
  expect(await editor.alert()).toContain('Something went wrong');
});

test.each(['mouse', 'finger'])('a double click by %s does what one click does', async (pointer) => {
  const program = `to glow lightoff end\n\n${LOOP}\nsetbox1 box1 + 1\ndisplay box1`;
  const editor = await openWith(program, { hasTouch: true });
  const twiceAt = async ({ x, y }: Point) => {
    for (const slip of [0, 3]) {
      if (pointer === 'mouse') await editor.page.mouse.click(x + slip, y);
      else await editor.page.touchscreen.tap(x + 4 * slip, y);
      await editor.pass(150);
    }
    await editor.pass(500);
  };
  await editor.press('Magic Wand');
  await twiceAt(await gripOn(editor, 'chirp'));
  await editor.pass(2000);
  expect(await editor.stateOf('Display')).toBe('Display · 1');

  await editor.press('Stamper');
  await twiceAt(await gripOn(editor, 'light off'));
  await twiceAt({ x: 750, y: 250 });
  await editor.press('Scissors');
  await twiceAt(await gripOn(editor, 'chirp'));
  await editor.press('Arrow');
  const plus = await editor.page.locator('.workspace .blocklySvg').getByLabel('Add an input').boundingBox();
  await twiceAt({ x: (plus?.x ?? 0) + 6, y: (plus?.y ?? 0) + 12 });
  expect(await editor.text()).toBe(
    'to glow :size\n  lightoff\nend\n\nrepeat 3 []\nsetbox1 box1 + 1\ndisplay box1\n\nlightoff',
  );

  await editor.press('Light');
  await editor.press('Text');
  await twiceAt((await editor.gripOf(editor.paletteBlock('set light power'))).grip);
  expect((await editor.text()).match(/setlightpower/g)).toHaveLength(1);
});

test('shortcuts work on a Russian keyboard, and Undo shows a change that is out of view', async () => {
  const editor = await openWith(`motoron\n${'chirp\n'.repeat(30)}reverse\nlightoff`);
  const keyboard = await editor.page.context().newCDPSession(editor.page);
  const type = async (key: string, letter: string, modifiers = 0) => {
    const event = { key, code: `Key${letter}`, windowsVirtualKeyCode: letter.charCodeAt(0), modifiers };
    for (const type of ['keyDown', 'keyUp'] as const)
      await keyboard.send('Input.dispatchKeyEvent', { type, ...event });
    await editor.pass();
  };
  const scroll = async (down: number) => {
    await editor.page.mouse.move(800, 300);
    await editor.page.mouse.wheel(0, down);
    await expect.poll(() => editor.pass().then(() => isInView(editor, 'motor on'))).toBe(down < 0);
  };
  const CTRL = 2;
  await scroll(1100);
  await editor.click(editor.block('reverse'));
  await editor.key('Delete');
  await scroll(-1100);
  await type('я', 'Z', CTRL);
  expect(await isInView(editor, 'reverse')).toBe(true);
  expect(await editor.page.locator('.change-ring').count()).toBe(1);

  const place = await gripOn(editor, 'reverse');
  await type('н', 'Y', CTRL);
  expect(await gripOn(editor, 'light off')).toEqual({
    x: expect.closeTo(place.x),
    y: expect.closeTo(place.y),
  });
  await editor.click(editor.block('light off'));
  await type('в', 'D');
  await editor.key('Enter');
  expect(await editor.block('light off', 1).count()).toBe(1);
});

test('a straight drag from the palette lands where it was aimed, whatever it passes on the way', async () => {
  const editor = await openWith('chirp\nrepeat 3 []\nreverse');
  const { mouse } = editor.page;
  const slideTo = async (to: (grip: Point, corner: Point) => Point) => {
    const { grip, corner } = await editor.gripOf(editor.paletteBlock('set light color'));
    const { x, y } = to(grip, corner);
    await mouse.move(grip.x, grip.y);
    await mouse.down();
    await mouse.move(x, y, { steps: 20 });
    await mouse.up();
    await editor.pass();
    const text = await editor.text();
    await editor.press('Undo');
    return text;
  };
  const mouth = await editor.mouthOf(editor.block('repeat'));
  const seam = await editor.under(editor.block('repeat'));
  const byCorner = (to: Point) => (grip: Point, corner: Point) => ({
    x: to.x + grip.x - corner.x,
    y: to.y + grip.y - corner.y,
  });
  const inside = 'chirp\nrepeat 3 [setlightcolor 0]\nreverse';
  expect(await slideTo(() => ({ x: mouth.x + 10, y: mouth.y + 4 }))).toBe(inside);
  expect(await slideTo(() => ({ x: mouth.x + 110, y: mouth.y + 4 }))).toBe(inside);
  expect(await slideTo(byCorner(mouth))).toBe(inside);
  expect(await slideTo(byCorner(seam))).toBe('chirp\nrepeat 3 []\nsetlightcolor 0\nreverse');
});

test('a long comment is shown whole in rows, and stays one line when lines are pasted into it', async () => {
  const words = 'The cat purrs and wags its tail when somebody strokes it, and then goes back to sleep.';
  const editor = await openWith(`; ${words}\nto purr chirp end\n\nreverse\n; ${words}\npurr`);
  const comments = editor.page.locator('.workspace .blocklySvg .block-comment');
  for (const comment of [comments.first(), comments.last()]) {
    expect((await comment.locator('tspan').allTextContents()).join(' ')).toContain(words);
    expect((await comment.boundingBox())?.width).toBeLessThan(300);
  }
  await editor.block('comment').locator('> .blocklyEditableField').click();
  await editor.pass();
  await editor.paste('wag\nmotoron');
  await editor.key('Enter');
  expect(await editor.text()).toContain('reverse\n; wag motoron\npurr');
});
