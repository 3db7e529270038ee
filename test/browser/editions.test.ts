import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/folder.ts';
import { LANGUAGES } from '../support/languages.ts';
import { SITE, serveUnder } from '../support/plain-server.ts';
import { Build } from './build.ts';
import { Pupil } from './lessons.ts';
import { Recording, tapeTime, withAudio } from './sound.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const SINGLE_FILE = join(SITE, 'katydid.html');

/** The page does the check itself if its worker fails, so the answer alone would not show that. */
async function checkInWorker(child: Pupil) {
  await child.page.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', () => Object.assign(window, { hasWorkerAnswered: true }));
      }
    };
  });
  await child.begin('Light the light');
  for (let step = 1; step < 5; step++) await child.next();
  expect(await child.check()).toContain('There are no blocks to try yet.');
  expect(await child.page.evaluate('window.hasWorkerAnswered')).toBe(true);
}

async function dropABall({ page }: Pupil) {
  const child = new Build(page);
  await child.open({ pieces: [{ name: 'ball', x: 100, y: 100, radius: 10 }] });
  await child.enter();
  await child.press('Try it');
  await child.pass(1000);
  expect((await child.poseOf('ball')).y).toBe(10);
}

async function licencesIn(child: Pupil) {
  await child.press('Projects');
  await child.press('Licences');
  const list = child.page.getByRole('textbox', { name: 'Licences' });
  await expect.poll(() => list.inputValue()).toContain('SIL OPEN FONT LICENSE');
}

test('the site works under a path of a plain server, gives katydid.html, and then works without the server', async () => {
  const server = await serveUnder('/year 4/katydid/');
  onTestFinished(server.stop);
  const child = new Pupil(
    await visit({ url: server.url, serviceWorkers: 'allow', provokedError: /ERR_CONNECTION_REFUSED/ }),
  );
  const { page } = child;
  expect(await child.text()).toContain('forever');
  await child.press('Projects');
  await child.press('Katydid on a memory stick');
  const { name, bytes } = await child.download('Download katydid.html');
  expect([name, bytes.equals(readFileSync(SINGLE_FILE))]).toEqual(['katydid.html', true]);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)).toBe(server.url);
  expect(server.missed).toEqual([]);

  server.stop();
  await child.press('Download katydid.html');
  await page.getByText("The file couldn't be fetched.").waitFor();
  await child.reload();
  await dropABall(child);
  await checkInWorker(child);
  await licencesIn(child);
});

test('katydid.html works alone on a disk, and asks for nothing', async () => {
  const path = join(folderWith({}), 'Zoë #1 katydid.html');
  copyFileSync(SINGLE_FILE, path);
  const url = pathToFileURL(path).href;
  const asked = new Set<string>();
  const page = await visit({
    url,
    prepare(page) {
      page.context().on('request', (request) => asked.add(request.url()));
      return withAudio().prepare(page);
    },
  });
  const child = new Pupil(page);
  await child.write('wait 2 note 60 3');
  await child.runWith('Magic Wand', child.block('wait'));
  const now = await tapeTime(page);
  await child.pass(600);
  const heard = await Recording.of(page);
  expect([heard.isAudible(now, now + 100), heard.isAudible(now + 250, now + 400)]).toEqual([false, true]);

  await child.saved();
  await child.reload();
  expect(await child.text()).toMatch(/^wait 2\snote 60 3$/);
  await dropABall(child);
  await child.press('Examples');
  await child.press('Birthday cake');
  await child.press('Blocks');
  await expect.poll(() => child.pass().then(() => child.stateOf('Light in port a'))).toMatch(/orange|yellow/);
  await checkInWorker(child);
  await licencesIn(child);
  await child.key('Escape');

  for (const { code, name } of LANGUAGES.slice(1, 2)) {
    await child.press('Settings');
    await page.getByRole('button', { name, exact: true }).click();
    await page.locator(`html[lang=${code}] main`).waitFor();
  }
  expect([...asked].filter((each) => !/^(?:blob|data):/.test(each))).toEqual([url]);
});
