import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { boundsOfPiece } from '../../src/invention/geometry/piece.ts';
import { MAX_PROJECT_BYTES } from '../../src/project/refusal.ts';
import { SITE } from '../support/plain-server.ts';
import { Build, card } from './build.ts';
import { watchMedia } from './media.ts';
import { accessibilityFaults, useBrowser, type VisitOptions } from './visit.ts';

const visit = useBrowser(['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream']);

class Photographer extends Build {
  readonly window = this.page.getByRole('dialog', { name: 'Photo' });

  async begin() {
    await this.enter();
    await this.press('Photo');
    await this.window.waitFor();
    return this;
  }

  async give(name: string, buffer: Buffer) {
    await this.window.locator('input[type=file]').setInputFiles({ name, mimeType: 'image/jpeg', buffer });
  }

  shows(words: string) {
    return this.window.getByText(words).waitFor();
  }
}

const start = async (options?: VisitOptions) => new Photographer(await visit(options));

/** Cream paper on a red table, with a wide pencil oval on it or not. */
async function jpegOf(page: Page, width: number, hasDrawing = true) {
  const url = await page.evaluate(
    (job) => {
      const canvas = Object.assign(document.createElement('canvas'), {
        width: job.width,
        height: job.width * 0.75,
      });
      const pen = canvas.getContext('2d');
      pen.scale(job.width / 400, job.width / 400);
      pen.fillStyle = '#a02010';
      pen.fillRect(0, 0, 400, 300);
      pen.fillStyle = '#e6dcc0';
      pen.fillRect(30, 20, 350, 260);
      pen.strokeStyle = '#666';
      pen.ellipse(200, 150, 120, 50, 0, 0.04, 6.24);
      if (job.hasDrawing) pen.stroke();
      return canvas.toDataURL('image/jpeg');
    },
    { width, hasDrawing },
  );
  return Buffer.from(url.split(',')[1], 'base64');
}

/** As a phone writes it: held upright (orientation 6), at 51° 28′ 38″ north, with its maker's name. */
function withExif(jpeg: Buffer) {
  const tiff = Buffer.from(
    [
      '4d4d002a 00000008 0003',
      '010f 0002 0000000c 00000032',
      '0112 0003 00000001 00060000',
      '8825 0004 00000001 0000003e 00000000',
      Buffer.from('SecretPhone\0').toString('hex'),
      '0002 0001 0002 00000002 4e000000',
      '0002 0005 00000003 0000005c 00000000',
      '00000033 00000001 0000001c 00000001 00000026 00000001',
    ]
      .join('')
      .replaceAll(' ', ''),
    'hex',
  );
  const marker = Buffer.from([0xff, 0xe1, 0, tiff.length + 8]);
  return Buffer.concat([jpeg.subarray(0, 2), marker, Buffer.from('Exif\0\0'), tiff, jpeg.subarray(2)]);
}

test('in katydid.html, a 40-megapixel photo is turned upright and cut out, and nothing hidden in it is kept', async () => {
  const child = await (await start({ url: pathToFileURL(join(SITE, 'katydid.html')).href })).begin();
  await child.give('IMG_1.jpg', withExif(await jpegOf(child.page, 7304)));
  await child.press('Cut it out');
  const { pieces = [], pictures = {} } = (await child.file()).project.invention ?? {};
  const { left, bottom, right, top } = boundsOfPiece(pieces[0]);
  expect([pieces.length, (top - bottom) / (right - left)]).toEqual([1, expect.closeTo(2.3, 0)]);
  const [url, ...others] = Object.values(pictures);
  const bytes = Buffer.from(url.split(',')[1], 'base64');
  expect([url.split(',')[0], others]).toEqual(['data:image/jpeg;base64', []]);
  expect(bytes.length).toBeLessThan(60_000);
  expect(['Exif', 'SecretPhone'].filter((secret) => bytes.includes(secret))).toEqual([]);
  await child.mat.locator('image').evaluate((image: SVGImageElement) => image.decode());

  await child.press('Shapes');
  await child.tap([60, 60]);
  await child.press('Scissors');
  await child.tap([210, 148]);
  expect((await child.file()).text).not.toContain('data:');
});

test('Photo comes only when it is opened, explains bad files, and a blank page is cut by the brushes', async () => {
  const fetched: string[] = [];
  const child = await start({
    prepare: async (page) => page.on('request', (each) => fetched.push(each.url())),
  });
  await child.enter();
  expect(fetched.join()).not.toContain('PhotoWindow');
  await child.begin();
  expect(fetched.join()).toContain('PhotoWindow');
  await child.give('IMG_2.jpg', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'));
  await child.shows('IMG_2.jpg is a HEIC photo');
  await child.give('cat.svg', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'));
  await child.shows("cat.svg can't be opened as a picture");
  await child.give('blank.jpg', await jpegOf(child.page, 800, false));
  await child.shows('No drawing was found');
  expect(await child.button('Cut it out').isDisabled()).toBe(true);

  const { x, y } = await child.middleOf(child.window.getByRole('application'));
  await child.dragPointer({ x: x - 150, y }, { x: x + 150, y });
  await child.press('Remove');
  await child.dragPointer({ x, y: y - 40 }, { x, y: y + 40 });
  await child.shows('will be 2 pieces');
  await child.key('Control+z');
  await child.shows('will be your piece');
  await child.key('Escape');
  await child.press('Photo');
  await child.shows('will be your piece');
  expect(await accessibilityFaults(child.page)).toEqual([]);
  await child.button('Cut it out').click();
  await expect.poll(() => child.pieces()).toEqual(['drawing']);
});

test('the camera is held only while it shows, and one that is refused or missing is explained', async () => {
  const child = await (await start()).begin();
  const held = await watchMedia(child.page);
  await child.press('Use the camera');
  await child.shows('Hold your drawing');
  expect(await held()).toBe(1);
  await child.key('Escape');
  await expect.poll(held).toBe(0);
  await child.press('Photo');
  await child.press('Use the camera');
  await child.press('Take the photo');
  await child.window.getByRole('application').waitFor();
  expect(await held()).toBe(0);

  await child.press('Back');
  for (const [name, words] of [
    ['NotAllowedError', 'not allowed to use the camera'],
    ['NotFoundError', 'No camera was found'],
  ]) {
    await child.page.evaluate((fault) => {
      navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', fault));
    }, name);
    await child.window.getByRole('button', { name: 'Use the camera' }).press('Enter');
    await child.shows(words);
  }
});

test('a photo that would take the project past its limit waits, and the project is left as it was', async () => {
  const child = await start();
  const decorations = [{ type: 'picture', id: 'big', x: 0, y: 0, width: 9, height: 9 }] as const;
  const big = `data:image/png;base64,${'A'.repeat(MAX_PROJECT_BYTES - 4000)}`;
  await child.open({ pieces: [card('old', [50, 50], [40, 40], { decorations })], pictures: { big } });
  await child.begin();
  await child.give('one-more.jpg', await jpegOf(child.page, 800));
  await child.press('Cut it out');
  await child.shows('a project holds 32 MB');
  expect(await child.pieces()).toEqual(['old']);
});
