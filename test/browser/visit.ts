import axe from 'axe-core';
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Page,
} from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findBrowser } from '../../scripts/find-browser.js';
import { startServer } from './served.ts';

export interface VisitOptions extends BrowserContextOptions {
  /** Runs before the page loads. */
  prepare?(page: Page): Promise<unknown>;
  /** In place of the file's own server. */
  url?: string;
  /** An error that the test causes on purpose. */
  provokedError?: RegExp;
}

/** A test's page lives for a second or two, so what Chromium does for the long run never pays. */
const FOR_SHORT_VISITS = [
  // Otherwise it starts a spare renderer beside each page.
  '--disable-site-isolation-trials',
  '--js-flags=--no-maglev --min-semi-space-size=32',
];

export function launchOptions(args: string[] = []) {
  return {
    executablePath: findBrowser(),
    args: ['--disable-gpu', '--disable-quic', ...FOR_SHORT_VISITS, ...args],
  };
}

/**
 * Shrinks the surface that the page is drawn on, since filling it without a graphics card is much of a test's work.
 * The page cannot tell: it is laid out, and takes the mouse, at the size of its viewport.
 */
async function drawOnlyACorner(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  const shrink = () => devtools.send('Emulation.setVisibleSize', { width: 16, height: 16 });
  const resize = page.setViewportSize.bind(page);
  page.setViewportSize = async (size) => {
    await resize(size);
    await shrink();
  };
  await shrink();
}

/** Closes the context after the test, which fails if a page logged an error or asked another origin for anything. */
export function watchForComplaints(context: BrowserContext, url: string, provokedError?: RegExp): void {
  context.setDefaultTimeout(15_000);
  const complaints: string[] = [];
  context.on('weberror', (report) => complaints.push(report.error().stack ?? report.error().message));
  context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  context.on(
    'request',
    (request) => new URL(request.url()).origin === new URL(url).origin || complaints.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(complaints.filter((complaint) => !provokedError?.test(complaint))).toEqual([]);
  });
}

export async function stopClock(page: Page): Promise<void> {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

/**
 * Gives a test file one server and one browser, and each test a first visit.
 * The page's clock stands still until the test moves it with `page.clock.runFor`.
 */
export function useBrowser(args: string[] = []): (options?: VisitOptions) => Promise<Page> {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer();
    browser = await chromium.launch(launchOptions(args));
  });
  afterAll(async () => {
    await browser?.close();
    server?.stop();
  });

  return async ({ prepare, url = server.url, provokedError, ...options } = {}) => {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      serviceWorkers: 'block',
      ...options,
    });
    watchForComplaints(context, url, provokedError);
    const page = await context.newPage();
    // A finger scrolls only what is drawn under it.
    if (!options.hasTouch) await drawOnlyACorner(page);
    await stopClock(page);
    await prepare?.(page);
    return arrive(page, url);
  };
}

/** Goes to an address, or reloads, and waits for the editor. */
export async function arrive(page: Page, url?: string): Promise<Page> {
  await (url ? page.goto(url) : page.reload());
  return started(page);
}

/** Waits for the parts that are fetched after the first screen, too. */
export async function started(page: Page): Promise<Page> {
  await page.locator('body[data-started]').waitFor({ state: 'attached' });
  await page.clock.runFor(100);
  return page;
}

/** What axe finds on the page as it is now, by all its rules or by some. */
export async function accessibilityFaults(page: Page, ...rules: string[]): Promise<string[]> {
  // axe takes breaths on a timer, and the page's clock stands still.
  const withOwnTimer = `((setTimeout) => { ${axe.source} })((act, ms) => ms || void Promise.resolve().then(act))`;
  const isLoaded = await page.evaluate(() => {
    // Something that is still fading in has too little contrast.
    for (const animation of document.getAnimations())
      if (animation instanceof CSSTransition) animation.finish();
    return 'axe' in window;
  });
  if (!isLoaded) await page.evaluate(withOwnTimer);
  const options = {
    resultTypes: ['violations'],
    preload: false,
    ...(rules.length > 0 && { runOnly: rules }),
  };
  const violations = await page.evaluate<axe.Result[]>(
    `axe.run(${JSON.stringify(options)}).then(({ violations }) => violations)`,
  );
  // axe cannot see a block's fill, and may take the page behind it for the background of its words.
  const isMistaken = (id: string, html: string) =>
    id === 'color-contrast' && html.startsWith('<text class="blocklyText');
  return violations.flatMap(({ id, nodes }) =>
    nodes
      .filter(({ html }) => !isMistaken(id, html))
      .map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
