import { expect, test } from 'vitest';
import { Crickets } from './crickets.ts';
import { TextView } from './text-view.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

class Stepping extends Crickets {
  async variables() {
    const tiles = await this.page.locator('.variables > div').allInnerTexts();
    return Object.fromEntries(tiles.map((tile) => tile.split(/\n(.*)/s, 2)));
  }

  marked() {
    return this.page.locator('.blocklyBlock:has(> .pause-mark) > g > text').allTextContents();
  }

  async speed(name: string) {
    await this.press(/^Speed/);
    await this.choose(name);
  }
}

const open = async (source: string) => {
  const editor = new Stepping(await visit());
  await editor.openRoom([{ source }]);
  await editor.press('Variables');
  await editor.page.locator('.variables').first().waitFor();
  return editor;
};

test('Step starts the program and does one block at a time, with the clock still between steps', async () => {
  const editor = await open(
    'global [score]\n\nto add :n setscore score + :n end\n\nsetlightcolor 20 add 5 wait 2 lightoff',
  );
  await editor.press('Step');
  expect(await editor.outlined()).toEqual(['set light color']);
  expect(await editor.captions()).toEqual(['Light · off']);
  const { timer } = await editor.variables();
  await editor.press('Step');
  expect(await editor.captions()).toEqual(['Light · red 100']);
  await editor.press('Step');
  expect(await editor.variables()).toMatchObject({ score: '0', ':n': '5' });
  await editor.press('Step');
  await editor.pass(500);
  expect(await editor.outlined()).toEqual(['wait']);
  expect(await editor.variables()).toMatchObject({ score: '5', timer });
  expect(await editor.cricketState()).toBe('Paused');

  await editor.press('Step');
  await editor.pass(500);
  expect(await editor.outlined()).toEqual(['light off']);
  expect(Number((await editor.variables()).timer) - Number(timer)).toBe(20);
  await editor.press('Step');
  expect(await editor.captions()).toEqual(['Light · off']);
  expect(await editor.button('Pause').isVisible()).toBe(true);
});

test('a breakpoint stops each pass, follows its block through edits and into the text, and lets a value be asked for', async () => {
  const editor = await open('forever [storeinbox1 box1 + 1 print box1 chirp]\n\nbox1 * 10');
  await editor.fromMenu('chirp', 'Pause here');
  await editor.setNumber(editor.block('+'), '2');
  expect(await editor.marked()).toEqual(['chirp']);
  await editor.runWith('Magic Wand', editor.block('forever'));
  await editor.press('Go on');
  await editor.pass(600);
  expect(await editor.outlined()).toEqual(['chirp']);
  expect((await editor.variables()).box1).toBe('4');
  await editor.click(editor.block('×'));
  expect(await editor.notes()).toEqual(['40']);

  await editor.press('Stop');
  await editor.press('Arrow');
  await editor.drag(editor.block('chirp'), { x: 740, y: 200 });
  expect(await editor.marked()).toEqual(['chirp']);

  const text = await TextView.open(editor.page, 'forever [\n  print 1\n  wait 1\n]');
  await editor.page.locator('.cm-lineNumbers').first().getByText('3', { exact: true }).click();
  await editor.pass();
  await text.area.press('ControlOrMeta+Home');
  await text.write('; hello\n');
  expect(await editor.page.locator('.cm-lineNumbers .pauses-here').allInnerTexts()).toEqual(['4']);
  await editor.press('Step');
  expect(await editor.page.locator('.running-word.held').innerText()).toBe('forever');
  await editor.press('Go on');
  expect(await editor.page.locator('.running-word.held').innerText()).toBe('wait');
  await editor.press('Remove the pause mark');
  await editor.press('Go on');
  await editor.pass(300);
  expect(await editor.cricketState()).toBe('Running');
});

test('the clock can be slowed and hurried, and block by block shows blocks that take no time', async () => {
  const editor = await open('forever [setlightcolor 20 motoron lightoff]');
  await editor.runWith('Magic Wand', editor.block('forever'));
  const hundredthsIn400ms = async () => {
    const before = Number((await editor.variables()).timer);
    await editor.pass(400);
    return Number((await editor.variables()).timer) - before;
  };
  await editor.speed('Slow motion');
  expect(await hundredthsIn400ms()).toBeCloseTo(10, -0.5);
  await editor.speed('Fast-forward');
  expect(await hundredthsIn400ms()).toBeCloseTo(160, -1.2);
  await editor.press('Pause');
  expect(await hundredthsIn400ms()).toBe(0);

  await editor.speed('Block by block');
  await editor.press('Go on');
  const seen = [];
  for (let count = 0; count < 4; count++) {
    seen.push(...(await editor.outlined()));
    await editor.pass(620);
  }
  expect(seen).toEqual(['forever', 'set light color', 'motor on', 'light off']);
});
