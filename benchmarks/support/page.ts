import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type CDPSession, chromium, type Page } from 'playwright-core';
import sirv from 'sirv';
import { findBrowser } from '../../scripts/find-browser.js';
import { writeProject } from '../../src/project/file-format.ts';
import { blankCricket, type CricketSetup, type Project } from '../../src/project/project.ts';
import { writeFragment } from '../../src/project/share-link.ts';
import { startServer } from '../../test/browser/served.ts';

/** A school Chromebook is about this many times slower. */
const SLOWDOWN = 4;
/** Long enough for drawing and for the save that follows a change. */
const SETTLING = 1200;
/** Whatever a peer may ask for stays on this computer. */
const NO_OTHER_HOSTS = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';
export const BLOCK = '.workspace .blocklySvg .blocklyBlock:not(.blocklyShadow)';

export function projectOf(first: Partial<CricketSetup>, ...others: Partial<CricketSetup>[]): Project {
  const cricket = (setup: Partial<CricketSetup>, number: number): CricketSetup => ({
    ...blankCricket(`Cricket ${number}`),
    ...setup,
  });
  return {
    name: 'Benchmark',
    crickets: [cricket(first, 1), ...others.map((each, index) => cricket(each, index + 2))],
  };
}

/** As `katydid serve` serves the editor. It does not keep the benchmark from ending. */
export async function serve(folder: string): Promise<string> {
  const server = createServer(sirv(folder, { dev: true }))
    .listen(0, '127.0.0.1')
    .unref();
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** One tab of the built editor on the real clock, in a browser profile of its own. */
export class Tab {
  constructor(
    readonly page: Page,
    readonly devtools: CDPSession,
    readonly url: string,
  ) {}

  /** With a project, by its share link. */
  async open(project?: Project): Promise<void> {
    await this.page.goto(this.url + (project ? writeFragment(project) : ''));
    await this.page.locator('body[data-started]').waitFor({ state: 'attached' });
  }

  /** Opens a project as a file that is dropped on the page. */
  drop(project: Project): Promise<void> {
    return this.page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'benchmark.katydid'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, writeProject(project));
  }

  async slowDown(): Promise<void> {
    await this.devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  }

  press(name: string | RegExp): Promise<void> {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  /** The middle of a label on the workspace, in any of the three editors. */
  async placeOf(label: string, nth = 0): Promise<{ x: number; y: number }> {
    const box = await this.page
      .locator('.blocklySvg > .blocklyWorkspace .blocklyText', { hasText: label })
      .nth(nth)
      .boundingBox();
    if (!box) throw new Error(`No block says ${label}.`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  /** The processor time that the page's thread spends on `act` and what follows it, in milliseconds. */
  async costOf(act: () => Promise<unknown>): Promise<number> {
    const busy = async (): Promise<number> =>
      (await this.devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        ?.value ?? Number.NaN;
    const before = await busy();
    await act();
    await this.page.waitForTimeout(SETTLING);
    return ((await busy()) - before) * 1000;
  }
}

/** With no graphics card the processor draws too. The headless shell's hinting would make text wider than Blockly measures it. */
export async function withBrowser(measure: (newTab: () => Promise<Tab>) => Promise<void>): Promise<void> {
  const server = await startServer(undefined, 'dist/cli/katydid.js');
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-gpu', '--font-render-hinting=none', NO_OTHER_HOSTS],
  });
  try {
    await measure(async () => {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
      page.setDefaultTimeout(240_000);
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
      return new Tab(page, devtools, server.url);
    });
  } finally {
    await browser.close();
    server.stop();
  }
}
