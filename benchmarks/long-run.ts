// The heap after an hour of the Cricket's time, run at the fastest speed, and what is still going on after Stop.
import { projectOf, type Tab, withBrowser } from './support/page.ts';
import { report } from './support/report.ts';

/** The display counts the minutes. */
const SOURCE = `forever [
  setlightcolor random 0 100
  collect random 0 100
  print timer
  motoronfor 2
  reverse
  note random 40 60 2
]

forever [wait 600 storeinbox1 box1 + 1 display box1]
`;
/** The longest that anything lingers by design: a message takes this long to fade. */
const SETTLING = 6000;
const WATCHING = 5000;

async function heapAt({ page, devtools }: Tab, minute: number): Promise<number> {
  await page.waitForFunction(
    (wanted) =>
      Number(document.querySelector('[data-port="c"] .device-state')?.textContent?.split('·')[1]) >= wanted,
    minute,
    { polling: 250 },
  );
  await devtools.send('HeapProfiler.collectGarbage');
  const {
    usedSize,
    backingStorageSize = 0,
    embedderHeapUsedSize = 0,
  } = await devtools.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
}

function countCallbacks(): void {
  const counts = { callbacks: 0 };
  Reflect.set(window, 'counts', counts);
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval', 'requestIdleCallback']) {
    const ask = Reflect.get(window, name);
    const counted = (callback: (...all: unknown[]) => void, ...rest: unknown[]): unknown =>
      ask(
        (...all: unknown[]) => {
          counts.callbacks++;
          callback(...all);
        },
        ...rest,
      );
    Reflect.set(window, name, counted);
  }
}

await withBrowser(async (newTab) => {
  const tab = await newTab();
  const { page } = tab;
  await page.addInitScript(countCallbacks);
  const ports = { a: 'light', b: 'motor', c: 'display', d: 'soundbox' } as const;
  await tab.open(projectOf({ source: SOURCE, ports, wands: { first: 0, second: 1, ranTogether: true } }));
  await tab.press(/^Speed/);
  await tab.press(/^Very fast/);
  await tab.press('Cricket button');
  const first = await heapAt(tab, 1);
  const last = await heapAt(tab, 60);
  report(
    `heap growth from the first minute (${first.toFixed(1)} MB) to the sixtieth`,
    last - first,
    'MB',
    10,
  );

  await tab.press('Stop');
  await page.waitForTimeout(SETTLING);
  const before = await page.evaluate<number>('counts.callbacks');
  if (before === 0) throw new Error('Nothing was counted while the program ran.');
  await page.waitForTimeout(WATCHING);
  const stirrings = await page.evaluate<number>(
    `counts.callbacks - ${before} + document.getAnimations().filter((each) => each.playState === 'running').length`,
  );
  report(`frames, timers and animations in ${WATCHING / 1000} s with nothing running`, stirrings, '', 0);
});
