import { expect, test } from 'vitest';
import { copyAll } from './editor.ts';
import { TextView } from './text-view.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const open = async (program?: string) => TextView.open(await visit(), program);

test('a child writes a procedure, helped by colours, indentation, completion and a fix', async () => {
  const view = await open('');
  await view.write('to glow :size\nrep');
  expect(await view.suggestions()).toEqual(['repeat (how many times) [things to do]']);
  await view.key('Tab');
  await view.write(':size');
  await view.key('Tab', 'Enter');
  await view.write('motoron\nchrip');
  await view.key('Escape', 'ControlOrMeta+End');
  await view.write('\nend');
  expect(await view.page.locator('.partner').allInnerTexts()).toEqual(['to', 'end']);
  const colour = await view.area.getByText('motoron').evaluate((word) => getComputedStyle(word).color);
  expect(colour).toBe('color(srgb 0.117647 0.498039 0.235294)');

  expect(await view.underlined()).toEqual(['chrip']);
  await view.hover('chrip');
  expect(await view.notes()).toEqual(["I don't know chrip. Did you mean chirp?"]);
  await view.press('Use chirp');
  expect(await view.underlined()).toEqual([]);
  await view.hover('motoron');
  expect(await view.page.locator('.word-help').innerText()).toMatch(/^motoron\s+.*motor/);
  expect(await view.program()).toBe('to glow :size\n  repeat :size [\n    motoron\n    chirp\n  ]\nend');

  await view.press('My Blocks');
  await view.area.press('Enter');
  await view.click(view.paletteBlock('glow'));
  expect(await view.program()).toMatch(/\nend\n+glow 0$/);
});

test('clicking palette blocks one after another types a stack, and other tools explain themselves', async () => {
  const view = await open('');
  const click = async (category: string, label: string) => {
    await view.press(category);
    await view.click(view.paletteBlock(label));
  };
  await click('Flow', 'forever');
  await view.click(view.paletteBlock('if'));
  await click('Sensors', 'touch?');
  await click('Light', 'set light color');
  await click('Sensors', 'brightness');
  expect(await view.program()).toBe('forever [\n  if touch? [\n    setlightcolor brightness\n  ]\n]');

  await view.page.getByRole('button', { name: 'Scissors' }).click({ force: true });
  expect(await view.page.locator('.toast').innerText()).toContain('select the words');
  await view.press('Help');
  await view.clickWord('forever');
  expect(await view.page.getByRole('dialog').innerText()).toContain('again and again');
  await view.press('Run the example');
  await view.pass(400);
  expect(await view.stateOf('Example: Light')).not.toBe('Light · off');
  expect(await view.wandNumbers()).toEqual([]);
});

test('both wands run stacks, whose marks follow them through edits and into the blocks', async () => {
  const view = await open('forever [wait 50]\n\nmotoronfor 900');
  await view.press('Magic Wand');
  await view.clickWord('wait');
  await view.key('ControlOrMeta+End', 'ControlOrMeta+Shift+Enter');
  expect(await view.stateOf('Motor in port b')).toBe('Motor · this way 100');

  await view.key('ControlOrMeta+Home');
  await view.write('chirp\n\n');
  expect(await view.wandNumbers()).toEqual(['1 forever [wait 50]', '2 motoronfor 900']);
  expect(await view.runningWords()).toEqual(['wait', 'motoronfor']);
  await view.key('ControlOrMeta+End', 'Backspace');
  expect(await view.page.locator('.changed-stack').count()).toBe(1);

  await view.press('Blocks');
  expect((await view.outlined()).sort()).toEqual(['motor on for', 'wait']);
  await view.runWith('Magic Wand', view.block('motor on for'));
  await view.press('Text');
  expect(await view.wandNumbers()).toEqual([
    expect.stringMatching(/^1 motor/),
    expect.stringMatching(/^2 motor/),
  ]);
});

test('values, errors and silent traps stand at their words, and move with the switch', async () => {
  const view = await open('setlightpower 0\n\nsetlightcolor 50\n\nbrightness\n\ndisplay 6 / box1');
  await view.press('Magic Wand');
  await view.clickWord('brightness');
  expect(await view.notes()).toEqual(['50']);
  await view.clickWord('setlightpower');
  await view.clickWord('setlightcolor');
  await view.press('Set the power to 100');
  await view.pass(600);
  expect(await view.stateOf('Light in port a')).toBe('Light · green 100');

  await view.clickWord('display');
  const note = await view.page.locator('.note').boundingBox();
  const sign = await view.middleOf('/');
  expect(Math.hypot((note?.x ?? 0) - sign.x, (note?.y ?? 0) - sign.y)).toBeLessThan(50);
  await view.press('Blocks');
  expect(await view.notes()).toEqual(["/ can't divide by zero."]);
  expect(await view.page.locator('.has-error > g > text').first().textContent()).toBe('÷');
});

test('the Command Center runs lines beside the running stack, answers, and recalls', async () => {
  const view = await open();
  await view.key('ControlOrMeta+Enter');
  await view.enter('repeat 2 [print 7]');
  await view.enter('touch?');
  await view.enter('prnt 3');
  await view.press('Use print');
  await view.enter('to twice :n output :n * 2 end');
  await view.press('Put it there');
  await view.enter('twice 21');
  expect(await view.transcript()).toEqual([
    ...['repeat 2 [print 7]', '7', '7', 'touch?', 'false'],
    ...['prnt 3', "I don't know prnt. Did you mean print?", 'print 3', '3'],
    ...['to twice :n output :n * 2 end', expect.stringContaining('Procedure Area'), 'twice 21', '42'],
  ]);
  expect(await view.wandNumbers()).toEqual(['1 chirp']);

  await view.key('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp');
  expect(await view.commandLine.innerText()).toBe('touch?');
  await view.key('ArrowDown');
  expect(await view.commandLine.innerText()).toBe('prnt 3');
});

test('broken text never blocks the switch, stacks keep their places, and Undo crosses over', async () => {
  const view = await open('lightoff\n\nmotoronfor 900');
  await view.press('Blocks');
  await view.drag(view.block('motor on for'), { x: 680, y: 420 });
  const place = async () => (await view.gripOf(view.block('motor on for'))).corner;
  const before = await place();

  await view.press('Text');
  await view.area.press('ControlOrMeta+Home');
  await view.write('repeat ]\n\n');
  await view.press('Blocks');
  expect(await view.page.locator('.text-block-error').first().textContent()).toContain('repeat');
  expect(await place()).toEqual(before);
  await view.runWith('Magic Wand', view.block('motor on for'));
  expect(await view.badges()).toEqual(['1']);

  await view.press('Undo');
  expect(await view.text()).toBe('repeat lightoff\n\nmotoronfor 900');
  await view.press('Text');
  await view.area.press('ControlOrMeta+z');
  expect(await view.program()).toBe('lightoff\n\nmotoronfor 900');
  await view.key('ControlOrMeta+z', 'ControlOrMeta+End');
  await view.write(' chirp');
  await view.press('Blocks');
  expect((await place()).x).toBeLessThan(before.x);
});

test('a half-typed number counts, and CRLF text is marked in the right places', async () => {
  const view = new TextView(await visit());
  await view.load('chirp\r\n\r\nwait 5\r\n\r\nchrip\r\n');
  await view.openNumber(view.block('wait'));
  await view.write('70');
  await view.press('Text');
  await view.area.waitFor();
  expect(await view.underlined()).toEqual(['chrip']);
  await view.press('Magic Wand');
  await view.clickWord('wait');
  expect([await view.wandNumbers(), await view.runningWords()]).toEqual([['1 wait 70'], ['wait']]);
});

test('a long program can be typed in, and text past a limit has one error', async () => {
  const long = Array.from({ length: 500 }, (_, n) => `to step${n}\n  wait ${n}\nend\n\n`).join('');
  const view = await open(long);
  await view.write('step499 chrip ');
  expect(await view.underlined()).toEqual(['chrip']);
  expect((await view.program()).replace(long, '…')).toBe('…step499 chrip ');

  await view.replace('['.repeat(101));
  await view.pass(700);
  await view.press('1 thing to check');
  expect(await view.notes()).toEqual([expect.stringContaining('100 deep')]);
});

test('if the text view fails to load, it says so and can be tried again', async () => {
  const page = await visit({ provokedError: /ERR_FAILED/ });
  await page.route('**/TextView-*.js', (route) => route.abort(), { times: 1 });
  const view = new TextView(page);
  await view.press('Text');
  await page.getByText("couldn't be loaded").waitFor();
  await view.press('Try again');
  expect(await view.program()).toContain('forever [');
});

test('Undo in the Command Center takes back the line, and leaves the program alone', async () => {
  const view = await TextView.open(await visit(), 'print 1');
  await view.commandLine.click();
  await view.write('77');
  await view.key('ControlOrMeta+z', 'ControlOrMeta+z');
  expect([await copyAll(view.commandLine), await view.program()]).toEqual([
    expect.not.stringContaining('77'),
    'print 1',
  ]);
});
