import { build } from 'vite';
import { expect, test } from 'vitest';
import { catalogues } from '../../scripts/build/catalogues.ts';
import { folderWith } from '../support/folder.ts';
import { Editor } from './editor.ts';
import { serveFolder } from './served.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();

test('two projects in one page share nothing', async () => {
  const outDir = folderWith({});
  await build({
    configFile: false,
    root: 'test/browser/side-by-side',
    logLevel: 'error',
    plugins: [catalogues()],
    build: { outDir, minify: false, rolldownOptions: { external: ['virtual:playable-page'] } },
  });
  const page = await visit({ url: await serveFolder(outDir), viewport: { width: 2732, height: 768 } });
  const [left, right] = ['#left', '#right'].map((id) => new Editor(page, page.locator(id)));
  const look = async (editor: Editor) => ({
    blocks: await editor.root.locator('.workspace .blocklySvg .blocklyBlock').count(),
    running: await editor.badges(),
    pressed: await editor.root.locator('[aria-pressed="true"]').allInnerTexts(),
    parts: await editor.root.locator('.device-state').allInnerTexts(),
    canUndo: await editor.root.getByRole('button', { name: 'Undo' }).isEnabled(),
  });
  const untouched = await look(left);
  expect(await look(right)).toEqual(untouched);

  await left.runWith('Magic Wand', left.block('chirp'));
  await left.pass(500);
  await left.paste('forever [display 7]');
  await left.runWith('Second Wand', left.block('display'));
  await left.press('Pause');
  await left.press('Sound');
  await left.root.locator('.blocklyFlyoutButton', { hasText: 'New melody' }).click();
  await left.pass(400);
  await left.press('Done');
  const busy = await look(left);
  expect(busy).toMatchObject({ running: ['1', '2'], canUndo: true });
  expect(busy.parts).toContain('Display · 7');
  expect(await look(right)).toEqual(untouched);

  const { grip } = await right.gripOf(right.block('reverse'));
  await page.mouse.click(grip.x, grip.y, { button: 'right' });
  await page.getByRole('menuitem', { name: /Scissors/ }).click();
  await right.pass(600);
  expect(await right.block('reverse').count()).toBe(0);
  await right.click(right.block('chirp'));
  await right.key('r');
  await right.pass(500);
  expect(await right.stateOf('Motor in port b')).toBe('Motor · this way 100');
  await right.key('ControlOrMeta+z', 'Escape');
  await right.press('Stop');
  expect([await right.block('reverse').count(), await right.badges()]).toEqual([1, []]);
  expect(await right.text()).not.toContain('display');
  expect(await look(left)).toEqual(busy);
});
