import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND } from '../support/command.ts';
import { folderWith } from '../support/folder.ts';
import { frozen, Projects } from './projects.ts';
import { startServer } from './served.ts';
import { arrive, useBrowser } from './visit.ts';

const visit = useBrowser(['--host-resolver-rules=MAP school.test 127.0.0.1']);
const open = async () => new Projects(await visit());
const STARTER = 'My first invention';

async function ownServer() {
  const server = await startServer();
  onTestFinished(() => server.stop());
  return server;
}

test('a reload brings back text, positions, ports, dressing and the remembered program', async () => {
  const editor = await open();
  await editor.load('chirp\n\ndisplay 5');
  await editor.runWith('Magic Wand', editor.block('display'));
  await editor.take('Light', 'set light power', {
    ...(await editor.gripOf(editor.block('display'))).corner,
    y: 196,
  });
  await editor.drag(editor.block('chirp'), { x: 600, y: 400 });
  await editor.saved();
  await editor.press('Change the light in port a');
  await editor.choose('Lantern');
  expect(await editor.status()).toBe('Saving…');
  await editor.saved();
  const look = async () => [
    await editor.text(),
    Object.values((await editor.gripOf(editor.block('chirp'))).corner).map(Math.round),
    await editor.plugged(),
  ];
  const before = await look();

  await editor.reload();
  expect(await look()).toEqual(before);
  expect(await editor.notes()).toEqual([]);
  await editor.press('Cricket button');
  await editor.pass(300);
  expect(await editor.stateOf('Display in port c')).toBe('Display · 5');
  await editor.press('Change the light in port a');
  expect(await editor.page.getByRole('dialog').getByRole('button', { pressed: true }).innerText()).toBe(
    'Lantern',
  );
});

test('a number that is still being typed when the page goes is kept', async () => {
  const editor = await open();
  await editor.openNumber(editor.block('motor on for'));
  await editor.page.keyboard.type('77');
  await editor.reload();
  expect(await editor.text()).toContain('motoronfor 77');
});

test('a child makes, copies, renames, deletes and gets back projects', async () => {
  const editor = await open();
  await editor.start('Cat', 'playsound 24');
  await editor.press('Projects');
  await editor.press('Copy: Cat');
  await editor.press('Rename: Cat (copy)');
  await editor.type('Kitten');
  await editor.press('Delete: Cat');
  await expect.poll(() => editor.cards()).toEqual(['Kitten', STARTER]);
  expect(await editor.page.locator('.thumbnail [data-words="play sound 24"]').count()).toBe(1);
  await editor.press('Bin (1)');
  await editor.press('Put back: Cat');
  await editor.press('Back');
  await expect.poll(() => editor.cards()).toEqual(['Cat', 'Kitten', STARTER]);
  await editor.key('Escape');
  await editor.openProject('Kitten');
  expect(await editor.text()).toBe('playsound 24');
});

test('an earlier version can be looked at and restored', async () => {
  const editor = await open();
  const original = await editor.text();
  await editor.saved();
  await editor.page.clock.fastForward(5 * 60_000);
  await editor.clear();
  await editor.saved();
  await editor.press('Projects');
  await editor.press(`Versions: ${STARTER}`);
  expect((await editor.page.getByLabel('This version as text').inputValue()).trim()).toBe(original);
  await editor.press('Go back to this version');
  await expect.poll(() => editor.block('forever').count()).toBe(1);
  await editor.press('Undo');
  expect(await editor.block('forever').count()).toBe(0);
});

test('the file of all projects restores them, and overwrites no newer work', async () => {
  const editor = await open();
  await editor.start('Cat', 'playsound 24');
  await editor.press('Projects');
  const all = await editor.download('Save all to a file');
  await editor.key('Escape');
  await editor.paste('chirp');
  await editor.press('Projects');
  for (const news of ['1 project came', '0 projects came']) {
    await editor.pick(all.name, all.bytes);
    await expect.poll(() => editor.alert()).toContain(news);
  }
  await expect.poll(() => editor.cards()).toEqual(['Cat', 'Cat (from the file)', STARTER]);
  await editor.key('Escape');
  expect(await editor.text()).toBe('playsound 24\n\nchirp');
});

test('files are saved and opened, names stay text, and a foreign file changes nothing', async () => {
  const editor = await open();
  const name = '../../<img src=x onerror=alert(1)>';
  await editor.start(name, '; </text><img src=x>\nsetlightcolor 90');
  await editor.press('Share');
  expect(await editor.page.getByRole('dialog').innerText()).toContain("other people can't open a link");
  const project = await editor.download('Save to a file');
  const logo = await editor.download('Save as text (.logo)');
  const picture = await editor.download('Save a picture of the blocks');
  expect(project.name).toBe('img src=x onerror=alert(1).katydid');
  const blue = await editor.page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen?.drawImage(image, 0, 0);
      const pixels = new Uint32Array(pen?.getImageData(0, 0, image.width, image.height).data.buffer ?? []);
      return pixels.filter((pixel) => pixel === 0xffc66515).length / pixels.length;
    },
    [...picture.bytes],
  );
  expect(blue).toBeGreaterThan(0.05);

  const friend = await open();
  await friend.drop('cat.sb3', 'PK\x03\x04');
  await expect.poll(() => friend.alert()).toContain('Scratch project');
  expect(await friend.name()).toBe(STARTER);
  await friend.drop('Blue.logo', `${logo.bytes}`);
  await expect.poll(() => friend.name()).toBe('Blue');
  await friend.press('Projects');
  await friend.pick(project.name, project.bytes);
  await expect.poll(() => friend.name()).toBe(name);
  expect(await friend.text()).toBe('; </text><img src=x>\nsetlightcolor 90');
});

test('a share link makes a copy, reaches no server, and says when it was cut short', async () => {
  const url = (await ownServer()).url.replace('127.0.0.1', 'school.test');
  const editor = new Projects(await visit({ url }));
  await editor.callIt('Disco');
  await editor.press('Share');
  expect(await editor.page.getByRole('dialog').innerText()).toContain('gets a copy');
  const link = await editor.page.getByLabel('Link to this project').inputValue();
  expect(link.startsWith(`${url}#`)).toBe(true);

  const friend = new Projects(await visit({ url: link }));
  expect([await friend.name(), friend.page.url()]).toEqual(['Disco', url]);
  await friend.clear();
  await friend.page.goto(link.slice(0, -30));
  await expect.poll(() => friend.alert()).toContain('cut short');
  await friend.page.goto(link);
  await friend.press('Projects');
  await expect.poll(() => friend.cards()).toEqual(['Disco', 'Disco']);
});

test('browser storage from format version 1 opens whole', async () => {
  const editor = await open();
  const sample = JSON.parse(frozen('browser-storage.txt'));
  await editor.store('projects', sample.projects);
  await editor.store('versions', sample.versions);
  await editor.page.evaluate(([[key, value]]) => localStorage.setItem(key, value), sample.localStorage);
  await editor.reload();
  await editor.openProject('Unsaved');
  await editor.openProject('Lantern für Zoë');
  await editor.press('Cricket button');
  await editor.pass(300);
  expect([await editor.stateOf('Light in port a'), await editor.stateOf('Display in port c')]).toEqual([
    'Light · orange 100',
    'Display · 7',
  ]);
  await editor.press('Projects');
  await editor.press('Versions: Lantern für Zoë');
  expect(await editor.page.getByLabel('This version as text').first().inputValue()).toContain('display 6');
});

test.each(['hanging', 'gone'])(
  'it can be installed, and after one visit all of it works with the server %s',
  async (fate) => {
    const server = await ownServer();
    const editor = new Projects(await visit({ url: server.url, serviceWorkers: 'allow' }));
    const { page } = editor;
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    const browser = await page.context().newCDPSession(page);
    const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

    await browser.send('Network.clearBrowserCache');
    if (fate === 'gone') server.stop();
    else server.hang();
    await arrive(page);
    expect(await editor.text()).toContain('forever');
    await editor.runWith('Magic Wand', editor.block('chirp'));
    expect(await editor.badges()).toEqual(['1']);
  },
);

test('an update waits, and never reloads the page', async () => {
  const folder = folderWith({});
  cpSync(join(COMMAND, '../../editor'), folder, { recursive: true });
  const server = createServer(sirv(folder, { dev: true })).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const editor = new Projects(await visit({ url, serviceWorkers: 'allow' }));
  const { page } = editor;
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  await editor.doubleClick(editor.block('chirp'));

  appendFileSync(join(folder, 'sw.js'), '\n// a newer version');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
    .toBe('installed');
  await editor.pass(500);
  expect(await editor.badges()).toEqual(['1']);
});

test('the browser is asked to keep its storage once there is work to keep', async () => {
  const editor = await open();
  await editor.page.evaluate(() => {
    navigator.storage.persist = async () => Boolean(Object.assign(document, { title: 'asked' }));
  });
  await editor.paste('chirp');
  expect(await editor.page.title()).toBe('asked');
});
