// The main story in Firefox and WebKit. Arguments pick browsers, editions or chapters: `webkit site music`.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SITE, serveUnder } from '../support/plain-server.ts';
import { Child } from './child.ts';
import { firefox } from './firefox.ts';
import { silentSpeaker } from './speaker.ts';
import { CHAPTERS } from './story.ts';
import { webkit } from './webkit.ts';

const BROWSERS = { firefox, webkit };
const PROGRAMS = { firefox: ['firefox-esr'], webkit: ['WebKitWebDriver', 'Xvfb'] };
const PICTURES = join(tmpdir(), 'katydid-browsers');
const asked = process.argv.slice(2);

function chosen<Value>(all: Record<string, Value>): [string, Value][] {
  const named = Object.entries(all).filter(([name]) => asked.includes(name));
  return named.length > 0 ? named : Object.entries(all);
}

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const known = [...Object.keys({ ...BROWSERS, ...CHAPTERS }), 'site', 'file'];
if (asked.some((name) => !known.includes(name))) refuse(`Choose from: ${known.join(', ')}.`);
for (const program of ['pulseaudio', ...chosen(PROGRAMS).flatMap(([, programs]) => programs)]) {
  if (spawnSync('which', [program]).status !== 0)
    refuse(
      `${program} is missing. On Debian: sudo apt-get install firefox-esr webkit2gtk-driver xvfb pulseaudio gstreamer1.0-plugins-good`,
    );
}

const folder = mkdtempSync(join(tmpdir(), 'katydid-'));
mkdirSync(PICTURES, { recursive: true });
copyFileSync(join(SITE, 'katydid.html'), join(folder, 'katydid.html'));
const site = await serveUnder('/year 4/katydid/');
const editions = { site: site.url, file: pathToFileURL(join(folder, 'katydid.html')).href };

const stopped = new Set<string>();
const proxy = createServer((request, response) => {
  stopped.add(request.url);
  response.writeHead(403).end();
}).on('connect', (request, socket) => {
  stopped.add(request.url);
  socket.destroy();
});
await once(proxy.listen(0, '127.0.0.1'), 'listening');

const speaker = await silentSpeaker(folder);
const tally = { passed: 0, failed: 0 };
for (const [name, launch] of chosen(BROWSERS)) {
  const driver = await launch({
    home: mkdtempSync(join(folder, name)),
    proxyPort: proxy.address().port,
    speaker: speaker.address,
  });
  for (const [edition, url] of chosen(editions)) {
    const child = new Child(driver, url, join(PICTURES, `${name}-${edition}-`));
    for (const [title, chapter] of chosen(CHAPTERS)) {
      if (title === 'offline' && edition === 'file') continue;
      try {
        await driver.resize(1366, 768);
        await chapter(child);
        const errors = await child.ask('() => seen.errors');
        if (errors.length > 0) throw new Error(errors.join('\n'));
        console.log(`ok   ${driver.version}, ${edition}: ${title}`);
        tally.passed++;
      } catch (error) {
        console.log(`FAIL ${driver.version}, ${edition}: ${title}. ${error.message}`);
        tally.failed++;
      }
      await child.picture(title);
    }
  }
  await driver.quit();
}

await speaker.stop();
site.stop();
proxy.close();
rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
if (stopped.size > 0) console.log(`FAIL These were asked for, and refused: ${[...stopped].join(' ')}`);
console.log(`Screenshots are in ${PICTURES}\n${tally.passed} passed, ${tally.failed} failed`);
process.exit(tally.failed > 0 || stopped.size > 0 ? 1 : 0);
