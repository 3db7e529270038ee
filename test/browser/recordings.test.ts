import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { readProject, writeProject } from '../../src/project/file-format.ts';
import { blankCricket } from '../../src/project/project.ts';
import { decodeSound, encodeSound, STORED_RATE } from '../../src/synth/adpcm.ts';
import { COMMAND } from '../support/command.ts';
import { hertzOf, tones, wavOf } from '../support/sounds.ts';
import { Build } from './build.ts';
import { Composer } from './music.ts';
import { Projects } from './projects.ts';
import { RATE, Recording, tapeTime, withAudio } from './sound.ts';
import { accessibilityFaults, arrive, useBrowser } from './visit.ts';

const folder = mkdtempSync(join(tmpdir(), 'katydid-voice-'));
const HUM = join(folder, 'hum.wav');
writeFileSync(HUM, wavOf(tones(48_000, [440, 5]), 48_000));
afterAll(() => rmSync(folder, { recursive: true }));
const visit = useBrowser([
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream',
  `--use-file-for-fake-audio-capture=${HUM}`,
]);
const LOW_THEN_HIGH = wavOf(tones(44_100, [400, 0.5], [1000, 0.5]), 44_100);

/** Keeps each track for the test to see. `window.fault` names an error to give, or `silent`. */
const watchMicrophone = (page: Page) =>
  page.addInitScript(`{
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    window.tracks = [];
    navigator.mediaDevices.getUserMedia = async (wanted) => {
      if (window.fault?.endsWith('Error')) throw new DOMException('', window.fault);
      const stream = await ask(wanted);
      for (const track of stream.getTracks()) tracks.push(Object.assign(track, { enabled: !window.fault }));
      return stream;
    };
  }`);

class Singer extends Composer {
  readonly projects = new Projects(this.page);

  async start() {
    await this.clear();
    await this.press('Sound');
    await this.clickAt(await this.centreOf(this.paletteButton('New recording')));
    await this.pass(400);
    return this;
  }

  tracks() {
    return this.page.evaluate('tracks.map((track) => track.readyState)');
  }

  /** The microphone runs on real time, so this goes by the clock of an audio context. */
  async sing(seconds = 0.8) {
    await expect.poll(() => this.pass().then(() => this.window.getByRole('timer').count())).toBe(1);
    await this.page.evaluate(async (length) => {
      const context = new AudioContext();
      const source = new ConstantSourceNode(context, { offset: 0 });
      source.connect(context.destination);
      source.start();
      source.stop(length);
      await new Promise((resolve) => source.addEventListener('ended', resolve));
      await context.close();
    }, seconds);
  }

  async give(name: string, buffer: Buffer) {
    await this.window.locator('input[type=file]').setInputFiles({ name, buffer, mimeType: '' });
  }

  handle(name: 'Start' | 'End') {
    return this.window.getByRole('slider', { name });
  }

  says(words: string) {
    return this.window.getByText(words).filter({ visible: true }).waitFor();
  }

  async file() {
    await this.press('Share');
    const { bytes } = await this.projects.download('Save to a file');
    await this.key('Escape');
    return readProject(bytes.toString());
  }
}

test.each([
  ['the site', undefined],
  ['katydid.html', pathToFileURL(join(COMMAND, '../../editor/katydid.html')).href],
])('on %s, a double click records once, and the sound is kept at its pitch', async (_, url) => {
  const child = await new Singer(await visit({ prepare: watchMicrophone, ...(url && { url }) })).start();
  await child.button('Record').dblclick();
  await child.sing();
  expect(await child.tracks()).toEqual(['live']);
  await child.use('Stop recording');
  expect(await child.tracks()).toEqual(['ended']);
  await child.handle('End').waitFor();
  await child.use('Add to my blocks');
  await child.projects.saved();

  await arrive(child.page);
  const { sounds, crickets } = await child.file();
  const [[key, sound], ...others] = Object.entries(sounds);
  expect([others, crickets[0].source]).toEqual([[], expect.stringContaining(`recording sound1 [${key} `)]);
  expect(hertzOf(decodeSound(sound), STORED_RATE, 0.35, 0.6) / 440).toBeCloseTo(1, 1);
});

test('a recording ends at ten seconds or with its window, and one that fails loses nothing', async () => {
  const child = await new Singer(await visit({ prepare: watchMicrophone })).start();
  const { page } = child;
  await child.use('Record');
  await child.sing(0.4);
  await page.clock.fastForward(10_000);
  await child.handle('End').waitFor();
  expect(await child.tracks()).toEqual(['ended']);
  await child.use('Undo', 'Record');
  await child.sing(0.4);
  await child.key('Escape');
  expect(await child.tracks()).toEqual(['ended', 'ended']);
  await expect.poll(() => child.text()).toMatch(/sound1 \[s\w{8} /);
  const before = await child.text();

  await child.open(child.paletteBlock('sound1'));
  for (const [fault, words] of [
    ['NotAllowedError', 'not allowed to use the microphone'],
    ['NotFoundError', 'No microphone was found'],
    ['NotReadableError', 'Another app may be using it'],
  ]) {
    await page.evaluate(`window.fault = '${fault}'`);
    await child.use('Record again');
    await child.says(words);
  }
  await page.evaluate("window.fault = 'silent'");
  await child.use('Record again');
  await child.sing(0.4);
  await child.use('Stop recording');
  await child.says('The microphone heard nothing');
  for (const [bytes, words] of [
    [Buffer.alloc(0), '“<b>.wav” is empty'],
    [Buffer.from('RIFF and no more'), 'is not a sound that this browser can open'],
    [Buffer.alloc(13 * 2 ** 20), 'smaller than 12 MB'],
    [wavOf(tones(8000, [0, 1]), 8000), 'There is nothing to hear'],
  ]) {
    await child.give('<b>.wav', bytes);
    await child.says(words);
  }
  await child.projects.saved();
  await page.evaluate('window.fault = undefined');
  await child.use('Record again');
  await child.sing(0.2);
  await arrive(page);
  expect(await child.text()).toBe(before);
});

test('a sound file is trimmed, raised and turned round, and its block plays just that', async () => {
  const child = await new Singer(await visit(withAudio())).start();
  const { page } = child;
  await child.give('long.wav', wavOf(tones(8000, [300, 12]), 8000));
  await child.says('only its beginning was kept');
  await child.give('cat.wav', LOW_THEN_HIGH);
  await child.says('It lasts 1 s');
  await child.use('Backwards');
  const wave = await child.window.locator('.wave').boundingBox();
  const grip = await child.centreOf(child.handle('Start'));
  await child.dragPointer(grip, { x: grip.x + wave.width / 5, y: grip.y });
  await child.handle('End').focus();
  await child.key('ArrowLeft', 'ArrowLeft');
  await child.says('It lasts 0.76 s');
  await child.use('Undo');
  await child.says('It lasts 0.8 s');
  for (let click = 0; click < 6; click++) await child.use('Higher');
  expect(await child.button('Higher').getAttribute('aria-disabled')).toBe('true');
  await child.use('Add to my blocks');
  expect(await child.text()).toMatch(/sound1 \[s\w{8} 0 800 higher 12 backwards\]/);

  await child.pass(500);
  await child.runWith('Magic Wand', child.block('sound1'));
  const now = await tapeTime(page);
  expect(await child.stateOf('Sound Box')).toContain('sound1');
  await child.pass(800);
  const heard = await Recording.of(page);
  const [start] = heard.onsets(now - 100, now + 400);
  const samples = heard.between(now - 100 + start, now + 800);
  expect(hertzOf(samples, RATE, 0.03, 0.12) / 2000).toBeCloseTo(1, 1);
  expect(hertzOf(samples, RATE, 0.2, 0.35) / 800).toBeCloseTo(1, 1);
  expect(Object.keys((await child.file()).sounds)).toHaveLength(1);
});

test('pasted text whose sound is not here says so at its block, and in its editor', async () => {
  const child = new Singer(await visit());
  await child.load('recording meow [s1a2b3c4d 0 500]\n\nchirp meow');
  await child.runWith('Magic Wand', child.block('chirp'));
  expect(await child.notes()).toEqual([expect.stringContaining('The sound of meow is not here')]);
  await child.key('Escape');
  await child.press('Arrow');
  await child.open(child.block('meow'));
  await child.says('is not in this project');
  const dataTransfer = await child.page.evaluateHandle(
    (bytes) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([new Uint8Array(bytes)], 'cat.wav'));
      return dropped;
    },
    [...LOW_THEN_HIGH],
  );
  await child.window.dispatchEvent('drop', { dataTransfer });
  await child.says('It lasts 1 s');
  expect(await accessibilityFaults(child.page)).toEqual([]);
});

test('a piece is given a recording in its Sound menu, and plays it when it lands', async () => {
  const child = new Build(await visit(withAudio()));
  const { page } = child;
  await child.drop(
    'cat.katydid',
    writeProject({
      name: 'Cat',
      crickets: [{ ...blankCricket('A'), source: 'recording meow [s1a2b3c4d 0 1000]' }],
      sounds: { s1a2b3c4d: encodeSound(tones(STORED_RATE, [700, 1])) },
      invention: {
        view: 'side',
        pieces: [{ name: 'ball', x: 100, y: 200, radius: 20 }],
        joints: [],
        parts: [],
      },
    }),
  );
  await page.locator('.table-invention .build-viewport[data-has-world="true"]').waitFor();
  await child.enter();
  await child.tap([100, 200]);
  await page
    .locator('.piece-bar')
    .getByRole('button', { name: /^Sound/ })
    .click();
  await child.press('meow');
  await child.key('Escape');
  await child.pass(1500);
  await child.press('Try it');
  const now = await tapeTime(page);
  await child.pass(1200);
  const heard = await Recording.of(page);
  expect(heard.isAudible(now, now + 100)).toBe(false);
  expect(hertzOf(heard.between(now, now + 1200), RATE, 0.6, 0.9) / 700).toBeCloseTo(1, 1);
});
