import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The shell comes first: with no window to draw, it runs the tests sooner. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

/** The Chromium or Chrome for browser tests. KATYDID_BROWSER names one that is somewhere unusual. */
export function findBrowser() {
  const { KATYDID_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (KATYDID_BROWSER) return existsSync(KATYDID_BROWSER) ? KATYDID_BROWSER : undefined;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(Boolean);
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}
