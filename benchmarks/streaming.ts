// Reads long traces from the built command, and compares its peak memory with that of a short one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { report } from './support/report.ts';

/** 1,000 events in each second of the Cricket's time. */
const PROGRAM = 'forever [setbox1 box1 + 1 print box1]';
const SHORT = 1_000_000;
const LONG = 10_000_000;
const MOST_GROWTH_MB = 10;
/** Makes the command tell its own peak, in kilobytes, on a channel of its own. */
const PROBE = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

interface Reader {
  /** In milliseconds, after each 100,000 lines. */
  readonly rest?: number;
  /** It closes the pipe after this many lines. */
  readonly enough?: number;
  readonly flags?: readonly string[];
}

async function read(events: number, { rest = 0, enough = events + 1, flags = [] }: Reader = {}) {
  const args = ['dist/cli/katydid.js', 'run', '-e', PROGRAM, '--for', String(events / 1000), ...flags];
  const start = performance.now();
  const command = spawn(process.execPath, ['--import', PROBE, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const ended = once(command, 'close');
  const [said, peak] = [command.stderr.toArray(), command.stdio[3].toArray()];
  let lines = 0;
  for await (const chunk of command.stdout) {
    const before = Math.floor(lines / 100_000);
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
    if (lines >= enough) break;
    if (rest > 0 && Math.floor(lines / 100_000) > before) await pause(rest);
  }
  const closedAt = performance.now();
  const [status] = await ended;
  const complaint = (await said).join('');
  if (status !== 0 || complaint) throw new Error(`It did not end quietly: exit ${status}\n${complaint}`);
  if (lines < enough && lines !== events) throw new Error(`${lines} lines came, not ${events}.`);
  return {
    megabytes: Number((await peak).join('')) / 1024,
    seconds: (closedAt - start) / 1000,
    msToEnd: performance.now() - closedAt,
  };
}

for (const [what, reader] of Object.entries<Reader>({
  'a quick reader': {},
  'a slow reader': { rest: 200 },
  '--json': { flags: ['--json'] },
})) {
  const [short, long] = [await read(SHORT, reader), await read(LONG, reader)];
  report(`peak for 1 million events, ${what}`, short.megabytes, 'MB');
  report(`more for 10 million, ${what}`, long.megabytes - short.megabytes, 'MB', MOST_GROWTH_MB);
  report(`for 10 million, ${what}`, long.seconds, 's');
}
report(
  'to end, with exit 0 and no message, after the pipe closes',
  (await read(1e12, { enough: 1000 })).msToEnd,
  'ms',
  1000,
);
