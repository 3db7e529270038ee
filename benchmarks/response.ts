// How quickly a slow computer answers a click and follows a drag in a project of 200 blocks, beside Scratch and bare Blockly.
import { bigCricket } from './support/big-project.ts';
import { writeFloor } from './support/floor.ts';
import { linkedLegs } from './support/inventions.ts';
import { projectOf, serve, type Tab, withBrowser } from './support/page.ts';
import { median, percentile, report } from './support/report.ts';
import { loadBlocks, writeScratch } from './support/scratch.ts';

const CLICKS = 60;
/** Longer than a double click, and than the table keeps a light from changing back. */
const BETWEEN_CLICKS = 600;
const DRAG_MOVES = 400;
const FRAME = 1000 / 60;

/** These run in the page, and call `changed` when the light's colour, or the cat's place, is ready to be drawn. */
const WATCHERS = {
  katydid: `new MutationObserver(changed).observe(document.querySelector('[data-port="a"] .device-state'), {
    characterData: true, childList: true, subtree: true,
  });`,
  scratch: `let drawn = vm.editingTarget.x;
  const draw = vm.renderer.draw.bind(vm.renderer);
  vm.renderer.draw = () => {
    draw();
    if (drawn !== vm.editingTarget.x) changed();
    drawn = vm.editingTarget.x;
  };`,
};

/** From the release of the button until the frame with the change has been drawn. */
async function timeClicks(tab: Tab, label: string, watcher: string): Promise<number[]> {
  const { page } = tab;
  const stacks = [await tab.placeOf(label, 0), await tab.placeOf(label, 1)];
  await page.evaluate(`{
    window.times = [];
    let clickedAt = 0;
    addEventListener('pointerup', ({ timeStamp }) => (clickedAt = timeStamp), true);
    const changed = () => requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => times.push(performance.now() - clickedAt);
      port2.postMessage(0);
    });
    ${watcher}
  }`);
  await tab.slowDown();
  for (let click = 0; click < CLICKS; click++) {
    const { x = 0, y = 0 } = stacks[click % 2] ?? {};
    await page.mouse.click(x, y, { delay: 80 });
    await page.waitForTimeout(BETWEEN_CLICKS);
  }
  const times = await page.evaluate<number[]>('times');
  if (times.length !== CLICKS) throw new Error(`There were ${times.length} changes in ${CLICKS} clicks.`);
  await page.close();
  return times;
}

async function timeDrag(tab: Tab): Promise<number[]> {
  const { page } = tab;
  const { x, y } = await tab.placeOf('repeat');
  await tab.slowDown();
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
  return stamps.slice(1).map((stamp, index) => stamp - (stamps[index] ?? 0));
}

await withBrowser(async (newTab) => {
  const big = bigCricket(200);
  const alone = await newTab();
  await alone.open(projectOf(big));
  await alone.press('Magic Wand');
  const clicks = await timeClicks(alone, 'set light', WATCHERS.katydid);

  const scratch = await newTab();
  await scratch.page.goto(await serve(writeScratch()));
  await scratch.page.waitForFunction('vm.editingTarget');
  await loadBlocks(scratch.page, 200);
  const scratchClicks = await timeClicks(scratch, 'set x', WATCHERS.scratch);
  const slowClick = percentile(clicks, 0.95);
  report('wand click to the light changing on screen, median', median(clicks), 'ms');
  report('the same, 95th percentile', slowClick, 'ms', Math.round(3 * FRAME));
  report("Scratch's", slowClick / percentile(scratchClicks, 0.95), 'times', 0.5);

  const running = await newTab();
  const turning = { ...big, source: big.source?.replace('forever', 'motoron\nforever') };
  await running.open({ ...projectOf(turning), invention: linkedLegs(2, 'b') });
  await running.press('Try it');
  const frames = await timeDrag(running);
  const poses = (): Promise<string> => running.page.locator('.table-room').innerHTML();
  const before = await poses();
  await running.page.waitForFunction(
    (was) => document.querySelector('.table-room')?.innerHTML !== was,
    before,
  );
  await running.page.close();

  const floor = await newTab();
  await floor.page.goto(`${await serve(writeFloor('big', big))}big.html`);
  const floorFrames = await timeDrag(floor);
  report('frame time while dragging, with an invention running, median', median(frames), 'ms');
  report('the same, 95th percentile', percentile(frames, 0.95), 'ms');
  report('the floor', percentile(frames, 0.95) / percentile(floorFrames, 0.95), 'times', 1.2);
});
