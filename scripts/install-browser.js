// Makes sure that the browser tests have a Chromium, or says exactly how to get one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.js';

const named = process.env.KATYDID_BROWSER;
const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
const installers = [
  ...(canUseApt ? ['apt-get update -qq && apt-get install -y -qq chromium-headless-shell'] : []),
  'npx playwright-core install chromium',
];

for (const command of named ? [] : installers) {
  if (findBrowser()) break;
  console.error(`The browser tests need Chromium. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

if (!findBrowser()) {
  console.error(`${named ? `KATYDID_BROWSER is ${named}, but there is no such file.` : 'No Chromium or Chrome was found or could be installed.'}
Do one of these, then run the tests again:
  Debian         sudo apt-get install chromium
  Fedora         sudo dnf install chromium
  anywhere       install Google Chrome, or run: npx playwright-core install chromium
  have one       set KATYDID_BROWSER to the full path of its program`);
  process.exit(1);
}
