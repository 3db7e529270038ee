import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';

/** What the story needs of a browser. WebDriver and WebDriver BiDi write input in the same way. */
export interface Driver {
  readonly version: string;
  go(url: string): Promise<unknown>;
  /** The value of an expression that gives a string, or a promise of one. */
  evaluate(expression: string): Promise<string>;
  perform(actions: object[]): Promise<unknown>;
  resize(width: number, height: number): Promise<unknown>;
  /** A PNG, in base64. */
  screenshot(): Promise<string>;
  quit(): Promise<unknown>;
}

export interface Setting {
  /** An empty folder, for all that the browser writes. */
  readonly home: string;
  /** The port of a proxy on this computer that passes nothing on. */
  readonly proxyPort: number;
  /** The address of a PulseAudio server. */
  readonly speaker: string;
}

const running = new Set<ChildProcess>();

function killGroup(child: ChildProcess) {
  try {
    if (running.delete(child) && child.pid) process.kill(-child.pid, 'SIGTERM');
  } catch {
    // It has gone already.
  }
}
process.on('exit', () => running.forEach(killGroup));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** In a process group of its own, so that its children end with it. */
export function start(command: string, args: string[], home: string, options: SpawnOptions = {}) {
  const env = {
    PATH: process.env.PATH,
    LANG: 'en_GB.UTF-8',
    HOME: home,
    XDG_RUNTIME_DIR: home,
    ...options.env,
  };
  const child = spawn(command, args, { ...options, env, detached: true });
  running.add(child);
  const ended = once(child, 'exit');
  return {
    child,
    stop: () => {
      killGroup(child);
      return ended;
    },
  };
}

export function heard(stream: Readable, pattern: RegExp): Promise<string> {
  let said = '';
  return new Promise((resolve, reject) => {
    stream.on('data', (text) => {
      said += text;
      const found = pattern.exec(said);
      if (found) resolve(found[0]);
    });
    stream.on('end', () => reject(new Error(`It ended before it was ready:\n${said}`)));
  });
}

/** These browsers run on real time, so the story looks again until something is so. */
export async function until<Value>(what: string, look: () => Promise<Value>): Promise<NonNullable<Value>> {
  const deadline = Date.now() + 90_000;
  let last: unknown;
  while (Date.now() < deadline) {
    try {
      const value = await look();
      if (value) return value;
    } catch (error) {
      last = error;
    }
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Waited in vain for ${what}. ${last ?? ''}`);
}
