import type { CDPSession } from 'playwright-core';
import { expect, test } from 'vitest';
import { Editor, type Point } from './editor.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

async function tabTo(editor: Editor, name: string, key = 'Tab') {
  const focused = () =>
    editor.page.evaluate(
      () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? '',
    );
  for (let presses = 0; presses < 60; presses++) {
    if ((await focused()).match(name)) return;
    await editor.key(key);
  }
  throw new Error(`${key} never reached ${name}`);
}

async function takeByKeys(editor: Editor, category: string, block: string, ...moves: string[]) {
  await tabTo(editor, `^${category}$`, 'Shift+Tab');
  await editor.key('Enter');
  await tabTo(editor, '^Stop$');
  await editor.key('Tab');
  await tabTo(editor, block, 'ArrowDown');
  await editor.key('Enter', ...moves, 'Enter');
}

test('a child builds and runs a program with the keyboard alone', async () => {
  const editor = new Editor(await visit());
  await tabTo(editor, '^Scissors$');
  await editor.key('Enter');
  await tabTo(editor, 'stack of blocks');
  await editor.key('ArrowDown', 'Enter', 'Escape');
  await takeByKeys(editor, 'Flow', '^wait until');
  await takeByKeys(editor, 'Light', '^set light color', 'ArrowDown');
  await editor.key('ArrowRight', 'Enter', 'PageUp', 'PageUp', 'Enter', 'ArrowLeft');
  await tabTo(editor, 'wait until', 'ArrowUp');
  await takeByKeys(editor, 'Sensors', '^touch');

  await editor.key('r');
  expect(await editor.badges()).toEqual(['1']);
  await tabTo(editor, 'Press the touch sensor');
  await editor.key('Space');
  await editor.pass(400);
  expect(await editor.stateOf('Light in port a')).toBe('Light · red 100');
  expect(await editor.text()).toBe('waituntil [touch?]\nsetlightcolor 20');
});

test('another category and back is two keys, from anywhere and on any layout', async () => {
  const editor = new Editor(await visit());
  const { page } = editor;
  const devtools = await page.context().newCDPSession(page);
  const focused = () =>
    page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);
  await editor.load('motoron\nreverse');
  await editor.click(editor.block('reverse'));
  await page.evaluate('window.presses = 0; addEventListener("keyup", () => presses++, true)');
  const thereAndBack = async (key: string, code: string, block: RegExp, modifiers = 0) => {
    const [home, before] = [await focused(), await page.evaluate<number>('presses')];
    for (const type of ['keyDown', 'keyUp'] as const)
      await devtools.send('Input.dispatchKeyEvent', { type, key, code, modifiers });
    await editor.pass();
    expect(await focused()).toMatch(block);
    await editor.key('Escape');
    expect([await focused(), (await page.evaluate<number>('presses')) - before]).toEqual([home, 2]);
  };
  await thereAndBack('5', 'Digit5', /^wait/);
  await thereAndBack('é', 'Digit2', /^chirp/);
  await thereAndBack('٤', 'Digit4', /^touch/);
  await editor.key('2', 'Enter', 'Enter');
  for (const name of ['Stop', 'Projects']) {
    await page.getByRole('button', { name, exact: true }).focus();
    await thereAndBack('1', 'Numpad1', /^set light color/);
  }
  expect(await editor.text()).toBe('motoron\nreverse\nchirp');

  await editor.press('Help');
  await editor.click(editor.block('chirp'));
  await page.getByText('Keys', { exact: true }).click();
  expect(await page.locator('.help-keys').innerText()).toMatch(/1–8\s+Go to a category/);
  await editor.key('Escape');

  await editor.press('Text');
  const text = page.locator('.cm-content').first();
  await text.click();
  await editor.key('Control+End', '3');
  expect(await text.innerText()).toMatch(/3\s*$/);
  const CONTROL_AND_SHIFT = 2 + 8;
  await thereAndBack('#', 'Digit3', /^motor on/, CONTROL_AND_SHIFT);

  await editor.press('Blocks');
  await page.setViewportSize({ width: 683, height: 384 });
  await editor.press('Cricket 1');
  await editor.key('5');
  expect(await focused()).toMatch(/^wait/);
});

test('Enter uses the tool in hand on the focused block', async () => {
  const editor = new Editor(await visit());
  await editor.load('motoron\nreverse');
  const use = async (tool: string) => {
    await tabTo(editor, `^${tool}$`, 'Shift+Tab');
    await editor.key('Enter');
    await tabTo(editor, 'motor on');
    await editor.key('Enter');
  };
  await use('Tags');
  await use('Stamper');
  await editor.key('Control+ArrowRight', 'Control+ArrowRight', 'Escape');
  await editor.key('ArrowDown');
  expect(await editor.text()).toBe('motorona\nreverse');
  await editor.click(editor.block('motor on'));
  await use('Help');
  expect(await editor.page.getByRole('dialog', { name: 'Help motor on' }).count()).toBe(1);
  await editor.key('Escape', 'd', 'Enter');
  expect((await editor.text()).match(/motorona\nreverse/g)).toHaveLength(2);
});

class Fingers {
  constructor(
    private readonly editor: Editor,
    private readonly screen: CDPSession,
  ) {}

  async send(type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', ...points: Point[]) {
    await this.screen.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((point, id) => ({ ...point, id })),
    });
    await this.editor.pass();
  }

  async slide(from: Point, to: Point) {
    await this.send('touchStart', from);
    await this.send('touchMove', { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    await this.send('touchMove', to);
  }

  async drag(from: Point, to: Point) {
    await this.slide(from, to);
    await this.send('touchEnd');
  }

  async tap(point: Point) {
    await this.send('touchStart', point);
    await this.send('touchEnd');
  }
}

async function tablet(width: number, height: number) {
  const page = await visit({ viewport: { width, height }, hasTouch: true, isMobile: true });
  const editor = new Editor(page);
  const fingers = new Fingers(editor, await page.context().newCDPSession(page));
  const grip = async (label: string) => (await editor.gripOf(editor.block(label))).grip;
  const paletteGrip = async (label: string) => (await editor.gripOf(editor.paletteBlock(label))).grip;
  return { page, editor, fingers, grip, paletteGrip };
}

test.each([
  [820, 1180],
  [1180, 820],
])('a finger builds, copies and runs on a %i×%i tablet', async (width, height) => {
  const { page, editor, fingers, grip, paletteGrip } = await tablet(width, height);
  await fingers.drag(await grip('chirp'), { x: 30, y: 300 });
  await fingers.drag(await paletteGrip('set light color'), { x: 400, y: 300 });
  await fingers.tap((await editor.gripOf(editor.block('set light color').locator('> .blocklyShadow'))).grip);
  await page.getByRole('slider', { name: 'which colour' }).tap();
  await page.getByRole('button', { name: 'Stamper' }).tap();
  await editor.pass();
  await fingers.tap(await grip('set light color'));
  await fingers.tap({ x: 450, y: 500 });
  await page.getByRole('button', { name: 'Magic Wand' }).tap();
  await fingers.tap(await grip('set light color'));
  expect(await editor.stateOf('Light in port a')).toBe('Light · green 100');
  expect(await editor.text()).toBe('setlightcolor 50\n\nsetlightcolor 50');

  const tooSmall = await page
    .locator('.toolbar button, .rail button, .view-controls button')
    .evaluateAll((buttons) =>
      buttons
        .filter((button) => Math.min(button.clientWidth, button.clientHeight) < 44)
        .map((button) => button.textContent),
    );
  expect(tooSmall).toEqual([]);
});

test('after a cancelled drag, a missed finger-up or three fingers, nothing is lost and the next drag works', async () => {
  const { page, editor, fingers, grip, paletteGrip } = await tablet(820, 1180);
  let expected = await editor.text();
  const mishaps = [
    async () => {
      await fingers.slide(await grip('forever'), { x: 600, y: 500 });
      await fingers.send('touchCancel');
    },
    async () => {
      await fingers.slide(await grip('forever'), { x: 600, y: 500 });
      await page.evaluate(() =>
        addEventListener('pointerup', (event) => event.stopImmediatePropagation(), {
          capture: true,
          once: true,
        }),
      );
      await fingers.send('touchEnd');
    },
    async () => {
      const points = [await grip('forever'), await grip('reverse'), await paletteGrip('display')];
      await fingers.send('touchStart', ...points);
      await fingers.send('touchMove', ...points.map(({ x, y }) => ({ x: x + 3, y: y + 2 })));
      await fingers.send('touchEnd');
    },
  ];
  for (const [index, mishap] of mishaps.entries()) {
    await mishap();
    await fingers.drag(await paletteGrip('light off'), { x: 350 + index * 130, y: 640 });
    expected += '\n\nlightoff';
    expect(await editor.text()).toBe(expected);
  }
});
