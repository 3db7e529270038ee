// What a running invention costs the page: 50 linked pieces in Build, and then pieces that have come to rest.
import { EMPTY_INVENTION } from '../src/invention/invention.ts';
import { EMPTY_PORTS } from '../src/language/kit.ts';
import { box } from '../test/support/inventions.ts';
import { linkedLegs } from './support/inventions.ts';
import { projectOf, type Tab, withBrowser } from './support/page.ts';
import { report } from './support/report.ts';

const SECONDS = 5;

/** Counts the frames in which the last gear was drawn somewhere new. */
function framesASecond({ page }: Tab): Promise<number> {
  return page.locator('[data-piece="gear9"]').evaluate(async (piece, seconds) => {
    let frames = 0;
    const observer = new MutationObserver(() => frames++);
    observer.observe(piece, { attributeFilter: ['transform'] });
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    observer.disconnect();
    return frames / seconds;
  }, SECONDS);
}

function framesAskedFor({ page }: Tab): Promise<number> {
  return page.evaluate(async (seconds) => {
    const request = window.requestAnimationFrame;
    let frames = 0;
    window.requestAnimationFrame = (draw) => {
      frames++;
      return request(draw);
    };
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    window.requestAnimationFrame = request;
    return frames;
  }, SECONDS);
}

await withBrowser(async (newTab) => {
  const tab = await newTab();
  await tab.open({
    ...projectOf({ source: 'motoron', ports: { ...EMPTY_PORTS, a: 'motor' } }),
    invention: linkedLegs(10),
  });
  await tab.press('Build');
  await tab.press('Try it');
  await tab.page.waitForTimeout(1000);

  let frames = 0;
  const cost = await tab.costOf(async () => (frames = await framesASecond(tab)));
  // A screen shows a frame every 16.7 ms, and one in twenty may be missed.
  report('from frame to frame, with 50 linked pieces turning', 1000 / frames, 'ms', 17.6);
  report('of the processor for each of those frames', cost / (frames * (SECONDS + 1.2)), 'ms');

  await tab.slowDown();
  await tab.press('Try it');
  await tab.page.waitForTimeout(1000);
  report(
    'from frame to frame, with the processor slowed four times',
    1000 / (await framesASecond(tab)),
    'ms',
    33.4,
  );
  await tab.page.close();

  const resting = await newTab();
  const pieces = Array.from({ length: 20 }, (_, n) => box(`card${n}`, 20 + 20 * n, 200, 16, 16));
  await resting.open({ ...projectOf({}), invention: { ...EMPTY_INVENTION, pieces } });
  await resting.press('Build');
  await resting.press('Try it');
  await resting.page.locator('[data-piece="card0"][transform*=" 8."]').waitFor();
  await resting.page.waitForTimeout(3000);
  report('frames in five seconds, once 20 pieces have fallen', await framesAskedFor(resting), '', 0);
});
