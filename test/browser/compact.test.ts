import { expect, test } from 'vitest';
import { Pupil } from './lessons.ts';
import { accessibilityFaults, useBrowser } from './visit.ts';

const visit = useBrowser();

/** What the devices say whose words can be seen without scrolling. */
function captionsInSight({ page }: Pupil) {
  return page.locator('.device-state').evaluateAll((captions) =>
    captions.flatMap((caption) => {
      const { x, y, width, height } = caption.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === caption ? caption.textContent : [];
    }),
  );
}

test('zoomed to 200%, the ring leads from pane to pane, and the light is seen to come on', async () => {
  const child = new Pupil(await visit({ viewport: { width: 683, height: 384 } }));
  await child.press('Menu');
  await child.begin('Secret signal');
  await child.write('waituntil [touch?] beamir 0');
  await child.next();
  await child.follow('Pip', 'Dot', 'Blocks', 'Flow');
  await child.press('Timeline');
  await child.follow('Timeline');
  await child.seesPointerAt('wait until in the palette');

  await child.write('setlightcolor 50');
  await child.runWith('Magic Wand', child.block('set light color'));
  await child.pass(500);
  expect(await captionsInSight(child)).toEqual(['Light · green 100']);

  await child.write('lightoff waituntil [newir?] setlightcolor 20');
  await child.next();
  await child.follow('Dot', 'Start all', 'See all');
  await child.press('Press the touch sensor');
  await child.pass(1000);
  expect(await captionsInSight(child)).toEqual([expect.stringContaining('Touch sensor'), 'Light · red 100']);
  await child.press('Back to the program');
  await child.block('wait until').click({ trial: true, position: { x: 20, y: 20 } });
});

test('on a phone, trouble at the table is told, and the project outlasts turning and more room', async () => {
  const child = new Pupil(await visit({ viewport: { width: 360, height: 640 } }));
  const { page } = child;
  await child.write('');
  await child.take('Light', 'display', await child.spot());
  await child.setNumber(child.block('display'), '7');
  await page.setViewportSize({ width: 640, height: 360 });
  await page.locator('[data-compact="wide"]').waitFor();
  await child.take('Light', 'light off', await child.under(child.block('display')));
  expect(await child.text()).toBe('display 7\nlightoff');

  await child.write('wait 10 display 1 / 0');
  await child.runWith('Magic Wand', child.block('wait'));
  await child.press('Cricket 1');
  await child.pass(1500);
  expect(await child.toast()).toBe('Cricket 1 has a problem. Open its program to see where.');
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect.poll(() => child.notes()).toEqual([expect.stringMatching(/divide/i)]);
  expect(await child.button('Blocks').getAttribute('aria-pressed')).toBe('true');
});

test('on a phone no hint lies over a block, and a number takes the digits of her keyboard', async () => {
  const child = new Pupil(await visit({ viewport: { width: 360, height: 640 } }));
  const { page } = child;
  const hint = await page.locator('.note.hint').boundingBox();
  const { corner } = await child.gripOf(child.block('chirp'));
  expect(hint?.x).toBeGreaterThan(corner.x + corner.width);

  const hints = page.locator('.lesson-invitation, .blocklyToast');
  await child.key('Digit6');
  expect(await accessibilityFaults(page, 'aria-required-children')).toEqual([]);
  await child.key('Digit1', 'Enter');
  expect(await hints.count()).toBe(2);
  await child.key('Enter');
  await expect.poll(() => hints.count()).toBe(0);

  await child.write('wait 1');
  await child.setNumber(child.block('wait'), '٥٠');
  expect(await child.text()).toBe('wait 50');
});
