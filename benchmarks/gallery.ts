// The class's work, from the drop of a Teams zip on a page that has never drawn an invention. The pupils have handed in the examples.
import { readdirSync, readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { readProject, writeProject } from '../src/project/file-format.ts';
import { type Tab, withBrowser } from './support/page.ts';
import { median, report } from './support/report.ts';

const RUNS = 3;
const TEST =
  ';; ports light lightsensor\n;; for 6\n;; at 2 brightness 5\n;; check 1.5 light a off\n;; check 2.5 light a on';
const EXAMPLES = readdirSync('examples').map((name) => {
  const project = readProject(readFileSync(`examples/${name}`, 'utf8'));
  if ('cause' in project) throw new Error(`${name} can't be read.`);
  return project;
});

/** A class of 30 is repeated, so that ten times the files are ten times the work. */
function zipOf(count: number): string {
  const files = Array.from({ length: count }, (_, at) => {
    const handIn = { by: `Child ${at}`, task: 'Machines', project: `p${at}` };
    const text = writeProject({ ...EXAMPLES[(at % 30) % EXAMPLES.length], handIn });
    return [`Submitted files/${handIn.by}/Machines/Version 1/work.katydid`, strToU8(text)];
  });
  return Buffer.from(zipSync(Object.fromEntries(files))).toString('base64');
}

type Times = Record<'shown' | 'drawn' | 'marked', number>;

async function timeInPage({
  zip,
  count,
  test,
}: {
  zip: string;
  count: number;
  test: string;
}): Promise<Times> {
  const frame = (): Promise<unknown> => new Promise(requestAnimationFrame);
  const until = async (isSo: () => unknown): Promise<void> => {
    while (!isSo()) await frame();
    await frame();
  };
  const drop = (file: File): number => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(file);
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    return performance.now();
  };
  const pictures = (): Element[] => [...document.querySelectorAll('.class-picture')];
  const firstBlank = (): Element | undefined =>
    pictures().find((each) => !each.querySelector('.invention-picture, .thumbnail'));
  const isScreenFull = (): boolean =>
    (firstBlank()?.getBoundingClientRect().top ?? innerHeight) >= innerHeight;

  const start = drop(new File([Uint8Array.from(atob(zip), (letter) => letter.charCodeAt(0))], 'class.zip'));
  await until(() => pictures().length === count && isScreenFull());
  const shown = performance.now() - start;
  await until(() => {
    firstBlank()?.scrollIntoView();
    return !firstBlank();
  });
  const drawn = performance.now() - start;
  const testStart = drop(new File([test], 'test.txt'));
  await until(() => document.querySelector('.marks-summary [role=status]')?.textContent);
  return { shown, drawn, marked: performance.now() - testStart };
}

async function measure(newTab: () => Promise<Tab>, count: number): Promise<Times> {
  const zip = zipOf(count);
  const runs: Times[] = [];
  while (runs.length < RUNS) {
    const tab = await newTab();
    await tab.open();
    for (const button of ['Projects', 'For teachers', "The class's work"]) await tab.press(button);
    await tab.page.locator('.marking-steps').waitFor();
    runs.push(await tab.page.evaluate(timeInPage, { zip, count, test: TEST }));
    await tab.page.close();
  }
  const of = (key: keyof Times): number => median(runs.map((run) => run[key]));
  return { shown: of('shown'), drawn: of('drawn'), marked: of('marked') };
}

await withBrowser(async (newTab) => {
  const [few, many] = [await measure(newTab, 30), await measure(newTab, 300)];
  for (const [key, what, most] of [
    ['shown', 'every card, and the pictures in sight', 3000],
    ['drawn', 'and scrolled through until every picture is drawn', 3000],
    ['marked', 'then marked by a test', undefined],
  ] as const) {
    report(`30 files: ${what}`, few[key], 'ms', most);
    report(`300 files, in ${many[key].toFixed(0)} ms`, many[key] / few[key], 'times', 12);
  }
});
