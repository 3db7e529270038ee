import { expect, test } from 'vitest';
import { Crickets } from './crickets.ts';
import { arrive, useBrowser } from './visit.ts';

const visit = useBrowser();

class Watching extends Crickets {
  eyes() {
    return this.page.locator('.wand-badge.when').count();
  }

  async scrollTo(category: string) {
    await this.press(category);
    await this.page.mouse.move(280, 500);
    await this.page.mouse.wheel(0, 2000);
    await this.pass(300);
  }

  async touch() {
    await this.page.getByRole('button', { name: 'Press the touch sensor' }).hover();
    await this.page.mouse.down();
    await this.pass(100);
    await this.page.mouse.up();
    await this.pass(100);
  }
}

async function open(source: string) {
  const editor = new Watching(await visit());
  await editor.openRoom([{ source }]);
  return editor;
}

test('a when is built from blocks, watches beside a running stack, and can be stepped', async () => {
  const editor = await open('forever [wait 100]');
  await editor.take('Flow', 'when', { x: 640, y: 260 });
  await editor.runWith('Magic Wand', editor.block('forever'));
  expect(await editor.notes()).toEqual([expect.stringContaining('when')]);
  expect(await editor.badges()).toEqual([]);

  await editor.press('Arrow');
  await editor.take('Sensors', 'touch?', await editor.slotOf(editor.block('when')));
  await editor.take('Light', 'set light color', await editor.under(editor.block('when')));
  expect(await editor.text()).toBe('forever [wait 100]\n\nwhen [touch?] [setlightcolor 0]');
  await editor.runWith('Magic Wand', editor.block('forever'));
  await editor.click(editor.block('when'));
  await editor.pass(600);
  expect([await editor.badges(), await editor.eyes()]).toEqual([['1'], 1]);
  expect((await editor.outlined()).sort()).toEqual(['wait', 'when']);

  await editor.press('Step');
  await editor.touch();
  expect(await editor.page.locator('.blocklyBlock:has(> .held) > g > text').first().textContent()).toMatch(
    /^set\slight/,
  );
  expect(await editor.stateOf('Light')).toBe('Light · off');
  await editor.press('Go on');
  expect(await editor.stateOf('Light')).toBe('Light · pink 100');
  await editor.press('Text');
  await editor.pass(600);
  expect(await editor.page.locator('.running-word').allInnerTexts()).toEqual(['wait', 'when']);
  await editor.press('Blocks');
  await editor.press('Stop');
  expect(await editor.eyes()).toBe(0);
});

test('a pause mark in a when holds each pass, also while the when is changed around it', async () => {
  const editor = await open('when [touch?] [setlightcolor 0 lightoff wait 1]\n\nwhen [loud?] [chirp]');
  await editor.fromMenu('light off', 'Pause here');
  await editor.runWith('Magic Wand', editor.block('when'));
  await editor.press('Arrow');
  const pausesOnce = async () => {
    await editor.touch();
    expect([await editor.cricketState(), await editor.stateOf('Light')]).toEqual([
      'Paused',
      'Light · pink 100',
    ]);
    expect(await editor.outlined()).toContain('light off');
    await editor.press('Go on');
    await editor.pass(300);
    expect([await editor.cricketState(), await editor.stateOf('Light')]).toEqual(['Running', 'Light · off']);
  };
  await pausesOnce();
  await editor.setNumber(editor.block('set light color'), '50');
  await editor.setNumber(editor.block('wait'), '2');
  await pausesOnce();
  // The outline would strike the badge's word through.
  expect(await editor.page.locator('.running-outline ~ .wand-badge.changed').count()).toBe(1);
});

test('the button runs a program of when stacks alone after a reload, and their columns are collected', async () => {
  const editor = await open(
    'columns [light heat]\n\nwhen [touch?] [collectlight 5 collectheat 7]\n\nwhen [loud?] [chirp]',
  );
  await editor.runWith('Second Wand', editor.block('when'));
  await editor.pass(2000);
  await arrive(editor.page);
  await editor.press('Cricket button');
  expect(await editor.eyes()).toBe(2);
  await editor.touch();
  await editor.press('Arrow');
  await editor.rename('heat', 'warmth');
  expect(await editor.block('collect warmth').count()).toBe(1);
  expect(await editor.page.locator('.graph-legend bdi').allInnerTexts()).toEqual(['light: 5', 'heat: 7']);
  await editor.press('Cricket button');
  await editor.press('Cricket button');
  expect(await editor.notes()).toEqual([expect.stringContaining('you have changed this since')]);
});

test("a new word can be a child's own name, unless her program uses the word", async () => {
  const editor = await open('global [count]\n\nprint abs count');
  await editor.rename('count', 'abs');
  expect(await editor.notes()).toEqual([expect.stringContaining('abs')]);
  await editor.rename('count', 'max');
  await editor.scrollTo('Numbers');
  expect(await editor.paletteBlock('bigger of').count()).toBe(0);
  expect(await editor.page.locator('.blocklyFlyout').getByText('“max” is your own name').count()).toBe(1);
  expect(await editor.text()).toBe('global [max]\n\nprint abs max');

  await editor.paste('print min 1 2');
  expect(await editor.page.getByText('that is one of your own names').count()).toBe(0);
  await editor.paste('print max 1 2');
  await expect.poll(() => editor.toast()).toMatch(/“max”.* one of your own names/);
});
