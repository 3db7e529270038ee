import jsQR from 'jsqr';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { Random } from '../../src/cricket/random.ts';
import { serveUnder } from '../support/plain-server.ts';
import { Pupil } from './lessons.ts';
import { frozen } from './projects.ts';
import { useBrowser } from './visit.ts';

const visit = useBrowser();
const FAN = frozen('fan.lesson');

/** What a camera reads that sees the whole screen only 320 pixels high. */
async function scanFromAfar(page: Page) {
  const { pixels, width, height } = await page.evaluate(
    async (bytes) => {
      const screen = new Blob([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))]);
      const small = await createImageBitmap(screen, { resizeHeight: 320, resizeQuality: 'high' });
      const { width, height } = small;
      const canvas = new OffscreenCanvas(width, height).getContext('2d');
      canvas.drawImage(small, 0, 0);
      return { pixels: new Uint8Array(canvas.getImageData(0, 0, width, height).data), width, height };
    },
    (await page.screenshot()).toString('base64'),
  );
  return jsQR(new Uint8ClampedArray(pixels), width, height)?.data;
}

async function handOut(teacher: Pupil) {
  for (const name of ['Projects', 'For teachers', 'Hand out']) await teacher.press(name);
  await teacher.page.getByLabel('What to hand out').waitFor();
  await teacher.pass(200);
}

const linkIn = ({ page }: Pupil) => page.getByRole('textbox', { name: 'Link to this project' }).inputValue();

test("a lesson reaches a child by its code, by its project's link and as a file, and a big one says what is left", async () => {
  const school = await serveUnder('/year 4/katydid/');
  onTestFinished(school.stop);
  const teacher = new Pupil(await visit({ url: school.url }));
  const { page } = teacher;
  await teacher.drop('fan.lesson', FAN);
  await teacher.arrivedAt('Clap for a breeze');
  await teacher.next();
  await teacher.press('Share');
  const atStepTwo = await linkIn(teacher);
  await teacher.key('Escape');

  await handOut(teacher);
  expect(await page.getByRole('img', { name: 'QR code' }).count()).toBe(0);
  await page.getByLabel('The address where the class').fill('school.example/year4');
  expect(await linkIn(teacher)).toMatch(/^https:\/\/school\.example\/year4\/#lesson\.1\./);
  const { name, bytes } = await teacher.download('Save to a file');
  expect([name, String(bytes)]).toEqual(['Clap for a breeze.lesson', FAN]);
  await teacher.press('Fill the screen');
  const scanned = await scanFromAfar(page);
  await page.locator('.big-code').getByRole('button', { name: 'Close' }).click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBe(null);
  expect(scanned).toBe(await linkIn(teacher));

  await page.getByLabel('What to hand out').selectOption({ label: 'Night light' });
  const ofCourse = await linkIn(teacher);
  expect(ofCourse.length).toBeLessThan(100);
  await teacher.key('Escape');

  const random = new Random(1);
  const noise = Array.from({ length: 4000 }, () => random.between(0, 35).toString(36)).join('');
  await teacher.drop('long.lesson', FAN.replace('Clap for a breeze', `Long\n# ${noise}`));
  await teacher.arrivedAt('Long');
  await handOut(teacher);
  await page.getByText('This is too big for a QR code. Give the class the link or the file.').waitFor();
  expect(await linkIn(teacher)).toContain('#lesson.');

  const atSchool = (link: string) => school.url + new URL(link).hash;
  const child = new Pupil(await visit({ url: atSchool(scanned) }));
  await child.arrivedAt('Clap for a breeze');
  expect([await child.text(), child.page.url()]).toEqual(['motoronfor 20', school.url]);
  await child.page.goto(atSchool(ofCourse));
  await child.arrivedAt('Night light');
  await child.page.goto(atSchool(scanned).slice(0, -5));
  await expect.poll(() => child.alert()).toContain('it was cut short');
  await child.page.goto(atStepTwo);
  await child.arrivedAt('Clap for a breeze');
  await child.saved();
  await child.reload();
  await child.lesson.getByText('Make the fan wait for a clap.').waitFor();
  expect(school.missed).toEqual([]);
});
