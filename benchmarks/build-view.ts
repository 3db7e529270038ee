// What a running invention costs the page: 50 linked pieces in Build, and then the same at rest.
import type { Invention, Joint, Piece } from '../src/invention/invention.ts';
import { EMPTY_PORTS } from '../src/language/kit.ts';
import { projectOf, type Tab, withBrowser } from './support/page.ts';
import { report } from './support/report.ts';

const SECONDS = 5;
const [ROWS, COLUMNS, RADIUS] = [5, 5, 20];

/** A train of 25 belted wheels that snakes over the mat, each with a flag glued on, so that all 50 pieces turn. */
function wheelTrain(): Invention {
  const pieces: Piece[] = [];
  const joints: Joint[] = [];
  for (let n = 0; n < ROWS * COLUMNS; n++) {
    const row = Math.floor(n / COLUMNS);
    const column = row % 2 ? COLUMNS - 1 - (n % COLUMNS) : n % COLUMNS;
    const spot = { x: 100 + column * 52, y: 40 + row * 52 };
    const [wheel, flag] = [`wheel${n}`, `flag${n}`];
    pieces.push(
      { name: wheel, ...spot, radius: RADIUS, material: n % 2 ? 'wood' : 'card' },
      {
        name: flag,
        ...spot,
        layer: 2,
        colour: '#e5484d',
        outline: [
          [-20, -4],
          [24, 0],
          [-20, 4],
        ],
      },
    );
    joints.push({ type: 'glue', between: [flag, wheel] });
    if (n > 0)
      joints.push(
        { type: 'pin', between: [wheel, null], ...spot },
        { type: 'belt', between: [wheel, `wheel${n - 1}`] },
      );
  }
  return { view: 'side', pieces, joints, parts: [{ port: 'a', x: 100, y: 40, turns: 'wheel0' }] };
}

/** Counts the frames in which the last piece was drawn somewhere new. */
function framesASecond({ page }: Tab): Promise<number> {
  return page.locator('[data-piece="flag24"]').evaluate(async (piece, seconds) => {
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
    invention: wheelTrain(),
  });
  await tab.press('Build');
  await tab.press('Try it');
  await tab.page.waitForTimeout(1000);

  let frames = 0;
  const cost = await tab.costOf(async () => (frames = await framesASecond(tab)));
  // A screen shows a frame every 16.7 ms, and one in twenty may be missed.
  report('from frame to frame, with 50 linked pieces turning', 1000 / frames, 'ms', 17.6);
  report('of the processor for each of those frames', cost / (frames * (SECONDS + 1.2)), 'ms');

  await tab.press('Stop');
  await tab.page.waitForTimeout(3000);
  report('frames in five seconds, once they have come to rest', await framesAskedFor(tab), '', 0);

  await tab.slowDown();
  await tab.press('Try it');
  await tab.page.waitForTimeout(1000);
  report(
    'from frame to frame, with the processor slowed four times',
    1000 / (await framesASecond(tab)),
    'ms',
    33.4,
  );
});
