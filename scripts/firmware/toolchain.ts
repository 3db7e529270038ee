import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { header } from './header.ts';

export const ROOT = join(import.meta.dirname, '..', '..');
const FIRMWARE = join(ROOT, 'firmware');
/** Relative to the firmware's folder, as all paths are that reach a compiler, so that none can reach the hex. */
export const BUILD = 'build';
export const STRICT_C = ['-std=gnu11', '-Wall', '-Wextra', '-Wshadow', '-Werror', '-Ivm', `-I${BUILD}`];

export const pathOf = (name: string): string => join(FIRMWARE, name);

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Runs a program in the firmware's folder, and gives what it prints. */
export function tool(name: string, parameters: readonly string[]): string {
  const { error, status, stdout } = spawnSync(name, parameters, {
    cwd: FIRMWARE,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (error) fail(`Could not start ${name}. On Debian: apt-get install ${name.startsWith('avr') ? 'gcc-avr avr-libc' : 'gcc'}`);
  if (status !== 0) fail(`${name} failed.`);
  return stdout;
}

export function sourcesIn(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(pathOf(folder)).filter((name) => name.endsWith('.c')).sort().map((name) => `${folder}/${name}`),
  );
}

export function writeHeader(): void {
  mkdirSync(pathOf(BUILD), { recursive: true });
  writeFileSync(pathOf(`${BUILD}/generated.h`), header());
}
