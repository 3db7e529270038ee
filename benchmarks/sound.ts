// How soon a slow computer plays a note after its light, and how well it keeps time while a block is dragged.
import { bigCricket } from './support/big-project.ts';
import { projectOf, type Tab, withBrowser } from './support/page.ts';
import { median, percentile, report } from './support/report.ts';

const TARGET = 40;
/** In milliseconds: too little to hear. */
const MOST_SLIP = 5;
const FIRST_PRESSES = 3;
const LIT_NOTES = 40;
const DRAG_MOVES = 150;

/** Its lights are further apart than the table keeps one from changing back. */
const LIGHTS_AND_NOTES = `repeat ${LIT_NOTES / 2} [
  setlightcolor 20 note random 40 60 2 wait 4
  setlightcolor 90 note random 40 60 2 wait 4
]`;
/** With the milliseconds from each note to the next. */
const MUSIC = [
  ['a melody', 'settempo 100 forever [tune]', 125],
  ['a loop of notes', 'forever [note 50 1 note 54 1 note random 40 60 1]', 100],
] as const;

interface Note {
  /** On the audio clock. */
  readonly start: number;
  /** The same moment on the page's clock. */
  readonly pageTime: number;
}

/** Runs in the page. A note is the first buffer that is played into a gain node; one that is taken back never counts. */
const LISTENER = `{
  window.notes = [];
  const gains = new WeakSet();
  const { connect, start, stop } = AudioBufferSourceNode.prototype;
  Object.assign(AudioBufferSourceNode.prototype, {
    connect(gain) {
      this.isFirst = !gains.has(gain);
      gains.add(gain);
      return connect.call(this, gain);
    },
    start(when) {
      const begins = (this.begins = Math.max(when, this.context.currentTime));
      this.addEventListener('ended', () => {
        const pageTime = performance.now() - 1000 * (this.context.currentTime - begins);
        if (this.isFirst) notes.push({ start: 1000 * begins, pageTime });
      });
      start.call(this, when);
    },
    stop(when = this.context.currentTime) {
      if (when <= this.begins) this.isFirst = false;
      stop.call(this, when);
    },
  });
}`;

/** Notes when each frame that shows a change of the light begins to be drawn. */
const WATCHER = `{
  window.lights = [];
  addEventListener('pointerup', ({ timeStamp }) => (window.releasedAt = timeStamp), true);
  const drawn = new ResizeObserver(() => {
    drawn.disconnect();
    lights.push(performance.now());
  });
  new MutationObserver(() => drawn.observe(document.body)).observe(
    document.querySelector('[data-port="a"] .device-state'),
    { characterData: true, childList: true, subtree: true },
  );
}`;

/** Opens 200 blocks, and starts this stack with the page's very first press. */
async function start(tab: Tab, stack: string): Promise<Tab> {
  const big = bigCricket(200);
  const source = `${big.source?.replace('setlightcolor 20', stack)}\nmelody tune [c5 d5 e5 g5 a5 g5 e5 d5]\n`;
  await tab.page.addInitScript(LISTENER);
  await tab.open(
    projectOf({
      ...big,
      source,
      ports: { a: 'light', b: 'soundbox', c: 'display', d: 'lightsensor' },
      wands: { first: 0 },
    }),
  );
  await tab.page.evaluate(WATCHER);
  await tab.slowDown();
  await tab.page.getByRole('button', { name: 'Cricket button' }).click({ delay: 80 });
  return tab;
}

async function waitForNotes({ page }: Tab, count: number): Promise<void> {
  await page.waitForFunction((least) => Reflect.get(window, 'notes').length >= least, count, {
    polling: 500,
  });
}

async function notesOf({ page }: Tab): Promise<Note[]> {
  const notes = await page.evaluate<Note[]>('notes');
  await page.close();
  return notes.sort((a, b) => a.start - b.start);
}

async function lagsOf(tab: Tab, count: number): Promise<number[]> {
  await waitForNotes(tab, count);
  const lights = await tab.page.evaluate<number[]>('lights');
  if (lights.length !== count) throw new Error(`There were ${lights.length} lights for ${count} notes.`);
  return (await notesOf(tab)).map(({ pageTime }, index) => pageTime - (lights[index] ?? 0));
}

/** The time from each note to the next, and the longest frame, while a block is picked up, carried about and dropped. */
async function timeDrag(tab: Tab): Promise<{ gaps: number[]; longestFrame: number }> {
  const { page } = tab;
  const { x, y } = await tab.placeOf('part3');
  await waitForNotes(tab, 4);
  await page.evaluate(`{
    notes.length = 0;
    window.longestFrame = 0;
    let last = performance.now();
    requestAnimationFrame(function time() {
      longestFrame = Math.max(longestFrame, performance.now() - last);
      last = performance.now();
      requestAnimationFrame(time);
    });
  }`);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 30, { steps: 5 });
  await page.locator('.blocklyDragging').first().waitFor();
  for (let move = 0; move < DRAG_MOVES; move++)
    await page.mouse.move(x + 200 - 170 * Math.cos(move / 25), y + 30 + 120 * Math.sin(move / 25));
  await page.mouse.up();
  await page.waitForTimeout(2000);
  const longestFrame = await page.evaluate<number>('longestFrame');
  const notes = await notesOf(tab);
  return { gaps: notes.slice(1).map(({ start }, index) => start - (notes[index]?.start ?? 0)), longestFrame };
}

await withBrowser(async (newTab) => {
  const firsts: number[] = [];
  const waits: number[] = [];
  for (let visit = 0; visit < FIRST_PRESSES; visit++) {
    const tab = await start(await newTab(), 'setlightcolor 20 chirp');
    await waitForNotes(tab, 1);
    waits.push(await tab.page.evaluate<number>('notes[0].pageTime - releasedAt'));
    firsts.push(...(await lagsOf(tab, 1)));
  }
  report("a page's first chirp after its light, median", median(firsts), 'ms', TARGET);
  report("the same, after the button's release", median(waits), 'ms');

  const lags = await lagsOf(await start(await newTab(), LIGHTS_AND_NOTES), LIT_NOTES);
  report('a note after its light, median', median(lags), 'ms');
  report('the same, 95th percentile', percentile(lags, 0.95), 'ms', TARGET);

  for (const [name, stack, apart] of MUSIC) {
    const { gaps, longestFrame } = await timeDrag(await start(await newTab(), stack));
    const slip = percentile(
      gaps.map((gap) => Math.abs(gap - apart)),
      1,
    );
    report(`largest gap or slip in ${name} during a drag, of ${gaps.length}`, slip, 'ms', MOST_SLIP);
    report('the longest frame meanwhile', longestFrame, 'ms');
  }
});
