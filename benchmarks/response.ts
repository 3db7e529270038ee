// How quickly a slow computer answers a wand click and follows a drag, in a project of 200 blocks.
import { bigCricket } from './support/big-project.ts';
import { projectOf, type Tab, withBrowser } from './support/page.ts';
import { median, percentile, report } from './support/report.ts';

const CLICKS = 60;
/** Longer than a double click, and than the table keeps a light from changing back. */
const BETWEEN_CLICKS = 600;
const DRAG_MOVES = 400;

/** From the release of the button until the frame with the light's new colour has been drawn. */
async function timeClicks(tab: Tab): Promise<number[]> {
  const { page } = tab;
  await tab.press('Magic Wand');
  const stacks = [await tab.placeOf('setlight', 0), await tab.placeOf('setlight', 1)];
  await page.evaluate(() => {
    const times: number[] = [];
    let clickedAt = 0;
    Reflect.set(window, 'times', times);
    addEventListener('pointerup', ({ timeStamp }) => (clickedAt = timeStamp), true);
    const caption = document.querySelector('[data-port="a"] .device-state') as Element;
    new MutationObserver(() =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => times.push(performance.now() - clickedAt);
        port2.postMessage(0);
      }),
    ).observe(caption, { characterData: true, childList: true, subtree: true });
  });
  for (let click = 0; click < CLICKS; click++) {
    const { x = 0, y = 0 } = stacks[click % 2] ?? {};
    await page.mouse.click(x, y, { delay: 80 });
    await page.waitForTimeout(BETWEEN_CLICKS);
  }
  const times = await page.evaluate<number[]>('times');
  if (times.length !== CLICKS)
    throw new Error(`The light changed ${times.length} times in ${CLICKS} clicks.`);
  return times;
}

async function timeDrag(tab: Tab): Promise<number[]> {
  const { page } = tab;
  await tab.press('Start all');
  const { x, y } = await tab.placeOf('repeat');
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 30, { steps: 5 });
  await page.locator('.blocklyDragging').first().waitFor();
  await page.evaluate(() => {
    const stamps: number[] = [];
    Reflect.set(window, 'stamps', stamps);
    requestAnimationFrame(function note(stamp) {
      stamps.push(stamp);
      requestAnimationFrame(note);
    });
  });
  for (let move = 0; move < DRAG_MOVES; move++)
    await page.mouse.move(x + 200 - 170 * Math.cos(move / 25), y + 30 + 120 * Math.sin(move / 25));
  const stamps = await page.evaluate<number[]>('stamps');
  const running = await page.getByRole('button', { name: ', running' }).count();
  if (running !== 8) throw new Error(`Only ${running} Crickets were running.`);
  return stamps.slice(1).map((stamp, index) => stamp - (stamps[index] ?? 0));
}

await withBrowser(async (newTab) => {
  const alone = await newTab();
  await alone.open(projectOf(bigCricket(200)));
  await alone.slowDown();
  const clicks = await timeClicks(alone);
  report('wand click to the light changing on screen, median', median(clicks), 'ms');
  report('the same, 95th percentile', percentile(clicks, 0.95), 'ms', 50);
  await alone.page.close();

  const room = await newTab();
  await room.open(projectOf(bigCricket(200), ...Array(7).fill(bigCricket(200))));
  await room.slowDown();
  const frames = await timeDrag(room);
  report('frame time while dragging, eight Crickets running, median', median(frames), 'ms');
  // Frames come on a 60 Hz grid, so two of them are 33.4 ms.
  report('the same, 95th percentile', percentile(frames, 0.95), 'ms', 33.5);
});
