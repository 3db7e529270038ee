import { expect, test } from 'vitest';
import { Composer } from './music.ts';
import { useBrowser, type VisitOptions } from './visit.ts';

const visit = useBrowser();

async function childWith(program: string, options?: VisitOptions) {
  const child = new Composer(await visit(options));
  await child.load(program);
  return child;
}

test('with a mouse, notes are placed, stretched, moved and rubbed out, and each drag is one Undo', async () => {
  const child = await childWith('melody tune [. . . . . . . .]\n\ntune');
  const { page } = child;
  const picture = () => child.pictureOn(child.block('tune')).getAttribute('xlink:href');
  const blank = await picture();
  // A double click must not leave a note behind.
  const { x, y } = await child.centreOf(child.pictureOn(child.block('tune')));
  await page.mouse.dblclick(x, y);
  await child.pass(400);

  await child.clickAt(await child.square('C4', 1));
  await child.dragPointer(await child.square('E4', 2), await child.square('E4', 3));
  await child.clickAt(await child.square('F♯4', 5));
  await child.dragPointer(await child.square('F♯4', 5, 35), await child.square('F♯4', 6));
  await child.dragPointer(await child.square('F♯4', 5), await child.square('A4', 7));
  await child.clickAt(await child.square('C4', 1));
  await child.dragPointer(await child.square('E4', 2), await child.square('C5', 6));
  await child.use('Undo');

  const from = await child.square('G4', 1);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 300, from.y);
  await child.key('Escape');
  await page.mouse.up();
  await child.use('Done');
  expect(await child.text()).toBe('melody tune [. e4 - . . . a4 -]\n\ntune');
  expect(await picture()).not.toBe(blank);

  for (let edits = 0; edits < 6; edits++) await child.key('ControlOrMeta+z');
  expect(await picture()).toBe(blank);
});

test('a melody and a rhythm are made by keyboard alone', async () => {
  const child = new Composer(await visit());
  const { page } = child;
  const focused = () =>
    page.evaluate("document.activeElement.getAttribute('aria-label') ?? document.activeElement.textContent");
  const keyUntil = async (key: string, name: RegExp): Promise<void> => {
    for (let tries = 0; tries < 40 && !name.test(String(await focused())); tries++)
      await page.keyboard.press(key);
    expect(await focused()).toMatch(name);
  };
  await keyUntil('Tab', /^Sound$/);
  await child.key('Enter');
  await keyUntil('Tab', /^chirp/);
  await keyUntil('ArrowDown', /^New melody/);
  await child.key('Enter', 'a', 's', 'ControlOrMeta+z', 'd', '+', '.', 'x', 'a', 'w', 'Backspace');
  await child.key('ArrowRight', 'ArrowUp', 'Enter', 'Shift+ArrowRight', 'Shift+ArrowUp', '+');
  expect(await child.window.getByRole('status').allTextContents()).toContain(
    'Note D♯5 at step 8, 2 steps long.',
  );
  await child.key('Delete', 'ControlOrMeta+z', 'Escape');
  await expect.poll(() => child.notes()).toContain('Here is melody1. Drag it out to use it.');
  expect(await focused()).toMatch(/^melody1/);

  await keyUntil('ArrowUp', /^New rhythm/);
  await child.key('Enter', 'Enter', 'ArrowDown', 'End', 'Space', 'Control+Enter');
  expect(await child.button('Stop').count()).toBe(1);
  await child.key('Escape');

  // The block's menu leads back in.
  await child.key('Control+Enter');
  await page.getByRole('menuitem', { name: 'Edit this rhythm' }).waitFor();
  await child.key('Enter');
  expect(await focused()).toBe('maracas, step 1');
  await child.key('Escape');

  const text = await child.text();
  expect(text).toContain('melody melody1 [c4 e4 - . c5 . . d#5 - . . . . . . .]');
  expect(text).toMatch(/maracas \[x( \.){15}\]\n {2}cowbell \[(\. ){15}x\]/);
});

test('by touch, a finger writes, draws and moves notes, and scrolls without making any', async () => {
  const child = await childWith(
    'melody tune [. . . . . . . .]\n\nrhythm beat [claps [. . . .]]\n\ntune\nbeat',
    {
      viewport: { width: 820, height: 1180 },
      hasTouch: true,
    },
  );
  const tap = async (name: string) => child.touch(await child.centreOf(child.button(name)));
  const open = async (name: string): Promise<void> => {
    await child.touch(await child.centreOf(child.pictureOn(child.block(name))));
    await child.pass(400);
  };
  await open('tune');
  await tap('G4');
  await tap('Longer');
  await tap('Keys write');
  await tap('B4');
  await child.touch(await child.square('C4', 3));
  await child.touch(await child.square('C4', 3), await child.square('F4', 4));
  await child.touch(await child.square('A4', 6), await child.square('A4', 8));

  const before = await child.square('C4', 1);
  await child.touch(before, { ...before, y: before.y - 200 });
  await expect.poll(async () => (await child.square('C4', 1)).y).toBeLessThan(before.y - 100);
  await child.use('Done');

  await open('beat');
  await child.touch(
    await child.centreOf(child.button('claps, step 1')),
    await child.centreOf(child.button('claps, step 3')),
  );
  await tap('claps, step 2');
  await child.use('Done');
  expect(await child.text()).toContain('melody tune [g4 - . f4 . a4 - -]\n\nrhythm beat [claps [x . x .]]');
});

test('opening and closing changes nothing, whatever the text holds', async () => {
  const compositions = {
    odd: 'melody odd [- - 0  Bb4 ; low\n  $64 -- ... c10]',
    long: `melody long [${'c5 . '.repeat(400)}]`,
    empty: 'melody empty []',
    ragged: 'rhythm ragged [Claps [X.x] dog [] claps [. . . . x]]',
    bare: 'rhythm bare []',
  };
  const program = `${Object.keys(compositions).join('\n')}\n\n${Object.values(compositions).join('\n')}`;
  const child = await childWith(program);
  for (const name of Object.keys(compositions)) {
    await child.open(child.block(name));
    await child.use('Play');
    await child.key('Escape');
  }
  expect(await child.text()).toBe(program);
  await child.press('Undo');
  expect(await child.text()).toBe('');
});

test('a melody is renamed, copied and deleted, and all of it can be undone', async () => {
  const child = await childWith('melody tune [c5]\n\nrepeat 2 [tune]\ntune');
  const name = child.window.getByRole('textbox', { name: 'Name' });
  await child.open(child.block('tune'));
  await name.click();
  await child.type('chirp');
  expect(await child.window.getByRole('alert').first().innerText()).toContain(
    "one of the Cricket's own words",
  );
  await child.use('Use my-chirp', 'Undo');
  expect(await name.inputValue()).toBe('tune');
  await child.use('Copy');
  expect(await name.inputValue()).toBe('tune2');
  await child.use('Undo');
  await name.fill('happy song');
  await child.key('Enter', 'Escape');
  const renamed = 'melody happy-song [c5]\n\nrepeat 2 [happy-song]\nhappy-song';
  expect(await child.text()).toBe(renamed);

  await child.open(child.block('happy-song'));
  await child.use('Delete');
  expect(await child.notes()).toEqual(['happy-song is deleted, but 2 blocks still need it.']);
  await child.press('Bring it back');
  expect(await child.text()).toBe(renamed);
});

test('rows and lengths are changed, and the blocks that are added play it as it sounded', async () => {
  const child = await childWith('rhythm beat [claps [x . x] slap [. x]]\n\nbeat');
  await child.open(child.block('beat'));
  await child.use('Add a sound', 'dog', 'kitten', 'Done', 'kitten, step 2');
  await child.use('slap: change this sound', 'Remove this row');
  await child.use('One step fewer', 'One step more', 'Double');
  await child.window.getByLabel('Steps', { exact: true }).click();
  await child.type('65');
  expect(await child.window.innerText()).toContain('It can have from 1 to 64 steps.');
  await child.page.getByRole('slider', { name: 'Tempo' }).press('End');
  await child.use('Add to my blocks');
  expect(await child.text()).toBe(
    '; settempo 100\nrhythm beat [claps [x . x x . x]\n  kitten [. x . . x .]]\n\nbeat\n\nsettempo 100\nbeat',
  );
});

test('in both editors, controls are big enough and in view on each screen', async () => {
  const child = await childWith('melody tune [c4 f#4 - a4]\n\nrhythm beat [claps [x . x]]\n\ntune\nbeat');
  const { page } = child;
  for (const name of ['tune', 'beat']) {
    await child.open(child.block(name));
    for (const [width, height] of [
      [1024, 600],
      [820, 1180],
      [1180, 820],
      [1366, 768],
    ] as const) {
      await page.setViewportSize({ width, height });
      const misfits = await child.window
        .locator(':is(button, input):not(.piano-key)')
        .evaluateAll((controls) =>
          controls.flatMap((control) => {
            const box = control.getBoundingClientRect();
            const fits =
              Math.min(box.width, box.height) >= 44 && box.right <= innerWidth && box.bottom <= innerHeight;
            return fits ? [] : control.outerHTML;
          }),
        );
      expect(misfits).toEqual([]);
    }
    await child.key('Escape');
  }
});
