import { expect, test } from 'vitest';
import { Composer } from './music.ts';
import { Table } from './table.ts';
import { arrive, useBrowser } from './visit.ts';

const visit = useBrowser();

class Artist extends Composer {
  light(x: number, y: number) {
    return this.centreOf(this.button(`Across ${x}, down ${y}`));
  }

  async start(category: string, label: string) {
    await this.press(category);
    await this.clickAt(await this.centreOf(this.paletteButton(label)));
    await this.pass(400);
  }

  /** The rows of the screen on the table. */
  async lights() {
    const circles = this.page.locator('.stage .screen-lights circle');
    const signs = await circles.evaluateAll((all) => all.map((each) => (each.matches('.lit') ? 'x' : '.')));
    return signs.join('').match(/.{5}/g)?.join(' ');
  }
}

async function childWithScreen(program?: string) {
  const child = new Artist(await visit());
  await child.clear();
  const table = new Table(child.page);
  await table.add('Screen', 'c');
  await child.page.getByText('Screen · dark').waitFor();
  if (program) await child.paste(program);
  return child;
}

test('a picture is drawn with a mouse, a finger and keys, each stroke is one Undo, and it is kept', async () => {
  const child = await childWithScreen();
  const { page } = child;
  await child.start('Light', 'New picture');
  await child.use('happy', 'small heart');
  expect(await child.window.getByRole('textbox').inputValue()).toBe('small-heart');
  await child.use('Undo');
  expect(await child.window.getByRole('textbox').inputValue()).toBe('happy');
  await child.use('Clear');

  await child.dragPointer(await child.light(0, 0), await child.light(4, 4));
  await child.touch(await child.light(0, 4), await child.light(3, 4));
  // From a light that is on, a stroke rubs out.
  await child.dragPointer(await child.light(1, 4), await child.light(2, 4));
  await child.dragPointer(await child.light(4, 0), await child.light(4, 3));
  await child.use('Undo');
  const [from, to] = [await child.light(2, 0), await child.light(4, 0)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y);
  await child.key('ControlOrMeta+z', 'Escape');
  await page.mouse.up();
  await child.key('ArrowRight', 'Space', 'ArrowRight', 'Shift+ArrowDown');
  await child.use('Flip', 'Add to my blocks');
  const rows = 'xx..x x..x. ..x.. .x... xx..x';
  expect(await child.text()).toBe(`picture happy [${rows}]\n\nhappy`);

  await child.pass(2000);
  await arrive(page);
  await page.getByText('Screen · dark').waitFor();
  await child.runWith('Magic Wand', child.block('happy'));
  await child.pass(500);
  expect(await child.lights()).toBe(rows);
});

test('a message is typed with any signs, scrolls on the table and in the Timeline, and leaves it dark', async () => {
  const child = await childWithScreen();
  const { page } = child;
  await child.start('My Blocks', 'New message');
  await page.keyboard.type('T ;] ね');
  expect(await child.window.innerText()).toMatch(/can't draw ね/);
  await child.key('Backspace');
  expect(await child.window.innerText()).toMatch(/It takes 2.4 s/);
  await child.use('Add to my blocks');
  expect(await child.text()).toBe('message message1 [T \\;\\]]\n\nmessage1');

  await child.runWith('Magic Wand', child.block('message1'));
  const seen = new Set();
  for (let tenth = 0; tenth < 10; tenth++) {
    await child.pass(100);
    seen.add(await child.lights());
  }
  expect(seen).toContain('xxxxx ..x.. ..x.. ..x.. ..x..');
  expect(await page.getByText('Screen · T ;]').count()).toBe(1);
  await child.pass(2000);
  expect(await page.getByText('Screen · dark').count()).toBe(1);

  await child.press('Timeline');
  const lane = page.getByRole('slider', { name: 'Screen in port' });
  await lane.press('Home');
  expect(await page.locator('.dock').innerText()).toMatch(/began to show “T ;]”/);
  await lane.press('End');
  expect(await page.locator('.dock').innerText()).toMatch(/At 2.4 s the screen was dark/);
});

test('a picture keeps its layout and comments through drawing, renaming, copying and deleting', async () => {
  const typed = (name: string, top: string) =>
    `picture ${name} [\n  ${top} ; top\n  .....\n  .....\n  .....\n  .....\n]\n\n${name}`;
  const child = await childWithScreen(typed('dot', '.....'));
  await child.open(child.block('dot'));
  await child.clickAt(await child.light(1, 0));
  const name = child.window.getByRole('textbox');
  await name.fill('message');
  await child.key('Enter');
  expect(await child.window.locator('.composition-refusal').innerText()).toMatch(/still called dot/);
  await name.fill('spot');
  await child.key('Enter');
  await child.use('Copy', 'Swap', 'Done');
  const copy = 'picture spot2 [x.xxx xxxxx xxxxx xxxxx xxxxx]';
  expect(await child.text()).toBe(`${typed('spot', '.x...')}\n\n${copy}`);

  await child.open(child.block('spot'));
  await child.use('Delete');
  expect(await child.notes()).toEqual(['spot is deleted, but this block still needs it.']);
  await child.press('Bring it back');
  expect(await child.text()).toBe(`${typed('spot', '.x...')}\n\n${copy}`);
});
