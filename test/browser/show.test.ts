import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { expect, test } from 'vitest';
import { EMPTY_PORTS } from '../../src/language/kit.ts';
import { readProject, writeProject } from '../../src/project/file-format.ts';
import { blankCricket, type Project } from '../../src/project/project.ts';
import { writeFragment } from '../../src/project/share-link.ts';
import { katydidIn } from '../support/command.ts';
import { folderWith } from '../support/folder.ts';
import { SITE } from '../support/plain-server.ts';
import { Build } from './build.ts';
import { started, useBrowser } from './visit.ts';

const visit = useBrowser();
const NASTY = '</script></title><img src=x onerror=alert(1)><!-- $& &amp;\u0001\u2028 \u202eשלום';
const DOT =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

const COUNTER: Project = {
  name: 'Counter',
  about: { maker: 'Amira', instructions: 'Press the button.' },
  crickets: [
    {
      ...blankCricket('Cricket 1'),
      source:
        'display 0 forever [waituntil [touch?] storeinbox1 box1 + 1 display box1 waituntil [not touch?]]',
      ports: { ...EMPTY_PORTS, a: 'display', b: 'touch', c: 'thermometer' },
    },
  ],
};
const BALL: Project = {
  name: 'Ball',
  crickets: [{ ...blankCricket('Cricket 1'), source: 'wait 5 note 69 5' }],
  invention: {
    view: 'side',
    pieces: [{ name: 'ball', x: 210, y: 240, radius: 40, colour: '#ff0000' }],
    joints: [],
    parts: [],
  },
};

class Audience extends Build {
  reading(device = 'Display') {
    return this.page.locator(`.show [aria-label^="${device}"] .device-state`).innerText();
  }

  async pressSensor() {
    await this.page.locator('.show [aria-label^="Touch"] button.stage').click();
    await this.pass(600);
  }

  words() {
    return this.page.locator('.show :is(h1, .about-maker, .about-instructions)').allTextContents();
  }

  stored() {
    return this.page.evaluate(async () => [
      ...(await indexedDB.databases()),
      ...Object.keys(localStorage),
      ...Object.keys(sessionStorage),
    ]);
  }

  async load(project: Project) {
    await this.drop('made.katydid', writeProject(project));
    await expect.poll(() => this.name()).toBe(project.name);
    await this.pass();
  }

  async enterShow() {
    await this.press('Share');
    await this.press('Show it, or make a video');
    await this.page.locator('.show').waitFor();
  }
}

function onDisk(page: string | Buffer): string {
  return pathToFileURL(join(folderWith({ 'page.html': page }), 'page.html')).href;
}

async function follow(project: Project, opening: 'show' | 'kiosk'): Promise<Audience> {
  const page = await visit();
  await page.clock.runFor(1000);
  await page.goto(page.url() + writeFragment(project, opening));
  await page.locator('.show').waitFor();
  return new Audience(await started(page));
}

test('she writes in Show and in Share, with Undo, and her words are saved and printed', async () => {
  const child = new Audience(await visit());
  const { page } = child;
  await child.load(BALL);
  await child.enterShow();
  await child.press('Add your name and instructions');
  await page.getByLabel('Made by').pressSequentially('Amira');
  await page.getByLabel('Instructions').pressSequentially('Drop it.');
  await child.press('Done');
  expect(await child.words()).toEqual(['Ball', 'Made by Amira', 'Drop it.']);
  await child.press('Close');
  await child.press('Undo');
  await child.press('Share');
  expect(await page.getByLabel('Made by').inputValue()).toBe('Amira');
  expect(await page.getByLabel('Instructions').inputValue()).toBe('');
  await page.getByLabel('Instructions').fill('<b>Catch</b> it.');
  await child.saved();
  await child.reload();
  await child.key('ControlOrMeta+p');
  expect(await page.locator('.print-text').innerText()).toMatch(/^Ball\s+Made by Amira\s+<b>Catch<\/b> it\./);
});

test('a mistake in the program is told in Show', async () => {
  const child = new Audience(await visit());
  await child.load({ ...COUNTER, crickets: [{ ...COUNTER.crickets[0], source: 'chirp flibble' }] });
  await child.enterShow();
  await child.press('Play');
  expect(await child.page.locator('.show .toast').innerText()).toContain('flibble');
});

test('a link in Show runs nothing until Play, and stores nothing until See inside', async () => {
  const { page: own } = new Audience(await visit());
  const friend = new Audience(await visit({ url: own.url() + writeFragment(COUNTER, 'show') }));
  await friend.pressSensor();
  expect(await friend.reading()).not.toMatch(/\d/);
  await friend.press('Play');
  await friend.pressSensor();
  expect([await friend.reading(), ...(await friend.words())]).toEqual([
    'Display · 1',
    'Counter',
    'Made by Amira',
    'Press the button.',
  ]);
  expect(await friend.stored()).toEqual([]);

  await friend.page.getByRole('button', { name: 'See inside' }).click();
  await friend.page.locator('.top-bar').waitFor();
  await started(friend.page);
  await friend.saved();
  expect(await friend.name()).toBe('Counter');
});

test('a kiosk starts by itself, starts afresh only after a quiet minute, and has no way out', async () => {
  const visitor = await follow(COUNTER, 'kiosk');
  const { page } = visitor;
  const resting = await visitor.reading('Thermometer');
  await page.getByRole('slider').fill('40');
  await visitor.pressSensor();
  await page.clock.fastForward(50_000);
  await visitor.pressSensor();
  await page.clock.fastForward(50_000);
  expect(await visitor.reading()).toBe('Display · 2');
  expect(await visitor.reading('Thermometer')).not.toBe(resting);
  await page.clock.fastForward(10_000);
  await visitor.pass(1000);
  expect([await visitor.reading(), await visitor.reading('Thermometer')]).toEqual(['Display · 0', resting]);

  await visitor.key('Escape', 'ControlOrMeta+z');
  await visitor.drop('ball.katydid', writeProject(BALL));
  expect(await page.locator(':is(button, a):not(.mat *):visible').allInnerTexts()).toEqual(['Start again']);
  expect((await visitor.words())[0]).toBe('Counter');
  await page.goto(page.url().slice(0, -20));
  await page.getByText('cut short').waitFor();
  expect(await page.getByRole('button').count()).toBe(0);
});

test("katydid.html and the command save the same page, which plays from a disk and keeps a child's words as text", async () => {
  const decorations = [{ type: 'picture', id: 'dot', x: 0, y: 0, width: 9, height: 9 }];
  const project = {
    ...BALL,
    name: NASTY,
    about: { maker: NASTY, instructions: `${NASTY}\n\0` },
    invention: {
      ...BALL.invention,
      pieces: [{ ...BALL.invention.pieces[0], decorations }],
      pictures: { dot: DOT },
    },
  };
  const child = new Audience(await visit({ url: pathToFileURL(join(SITE, 'katydid.html')).href }));
  await child.load(project);
  await child.press('Share');
  await child.page.getByText('This project holds a photo.').waitFor();
  const { bytes } = await child.download('Save a playable page');
  const folder = folderWith({ 'ball.katydid': (await child.download('Save to a file')).bytes });
  expect(katydidIn(folder, ['export', 'ball.katydid', 'ball.html']).stderr).toContain('holds a photo');
  expect(bytes.equals(readFileSync(join(folder, 'ball.html')))).toBe(true);
  expect(bytes.toString()).toMatch(/content="default-src 'none'; script-src( 'sha256-[^']+')+;/);

  const friend = new Audience(await visit({ url: onDisk(bytes), offline: true }));
  expect(await friend.words()).toEqual([
    NASTY,
    `Made by \u2068${NASTY.replace('\u202e', '')}\u2069`,
    `${NASTY}\n\0`,
  ]);
  expect(await friend.page.locator('img').count()).toBe(0);
  await friend.pass(1000);
  expect((await friend.poseOf('ball')).y).toBe(240);
  await friend.press('Play');
  await friend.pass(1500);
  expect((await friend.poseOf('ball')).y).toBe(40);
  const saved = readProject((await friend.download('Save the project')).bytes.toString());
  expect(saved).toMatchObject({ name: NASTY, about: project.about });
  expect(await friend.stored()).toEqual([]);
});

test('the command exports a program as a kiosk, and writes nothing after a wrong call', async () => {
  const folder = folderWith({ 'seven.logo': 'display 7', 'bad.katydid': '{"format":"katydid"' });
  writeFileSync(join(folder, 'page.html'), 'kept');
  for (const call of [
    'bad.katydid page.html',
    'gone.logo page.html',
    'page.html seven.logo',
    'seven.logo no/page.html',
  ])
    expect(katydidIn(folder, ['export', ...call.split(' ')]).status, call).toBe(2);
  expect(readFileSync(join(folder, 'page.html'), 'utf8')).toBe('kept');
  expect(katydidIn(folder, ['export', 'seven.logo', 'page.html', '--kiosk'])).toMatchObject({
    status: 0,
    stderr: '',
  });
  const visitor = new Audience(await visit({ url: pathToFileURL(join(folder, 'page.html')).href }));
  await visitor.pass(1000);
  expect(await visitor.reading()).toBe('Display · 7');
});

test('a video has the run in its picture and its sound', async () => {
  const child = new Audience(await visit());
  const { page } = child;
  await child.load(BALL);
  await child.enterShow();
  await child.press('Make a video');
  await expect
    .poll(() => child.pass(100).then(() => page.getByRole('timer').innerText()), {
      interval: 0,
      timeout: 20_000,
    })
    .toMatch(/^1 /);
  await child.pass(300);
  await page.clock.resume();
  const { name, bytes } = await child.download('Finish');
  await page.getByText('Your video is in your downloads.').waitFor();

  const file = new Input({ source: new BufferSource(bytes), formats: ALL_FORMATS });
  const picture = await file.getPrimaryVideoTrack();
  expect([name, picture?.displayWidth, picture?.displayHeight]).toEqual([
    picture?.codec === 'avc' ? 'Ball.mp4' : 'Ball.webm',
    1280,
    720,
  ]);
  // The editor's own policy would not let it play.
  const player = await page.context().browser().newPage();
  const seen = await player.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const video = Object.assign(document.createElement('video'), {
      src: URL.createObjectURL(new Blob([data])),
    });
    await new Promise((resolve) => video.addEventListener('loadeddata', resolve));
    const pen = new OffscreenCanvas(1280, 720).getContext('2d');
    const isRed = [];
    for (const time of [0.01, 1.2]) {
      video.currentTime = time;
      await new Promise((resolve) => video.addEventListener('seeked', resolve));
      pen.drawImage(video, 0, 0);
      isRed.push([130, 530].map((y) => pen.getImageData(640, y, 1, 1).data[1] < 100));
    }
    const samples = (await new OfflineAudioContext(1, 1, 8000).decodeAudioData(data.buffer)).getChannelData(
      0,
    );
    return { isRed, noteAt: samples.findIndex((sample) => Math.abs(sample) > 0.02) / 8000 };
  }, bytes.toString('base64'));
  expect(seen).toEqual({
    isRed: [
      [true, false],
      [false, true],
    ],
    noteAt: expect.closeTo(0.5, 1),
  });
});

test('a browser with no video encoder says so', async () => {
  const child = new Audience(
    await visit({ prepare: (page) => page.addInitScript('delete window.VideoEncoder') }),
  );
  await child.enterShow();
  await child.press('Make a video');
  await child.page.getByText("This browser can't make videos here.").waitFor();
});
