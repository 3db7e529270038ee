import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Hardware } from '../../src/board/profile.ts';
import { type Constants, header } from './header.ts';

export const ROOT = join(import.meta.dirname, '..', '..');
const FIRMWARE = join(ROOT, 'firmware');
/** Relative to the firmware's folder, as all paths are that reach a compiler, so that none can reach the hex. */
export const BUILD = 'build';
export const STRICT_C = ['-std=gnu11', '-Wall', '-Wextra', '-Wshadow', '-Werror', '-Ivm', `-I${BUILD}`];

/** By the start of a tool's name. */
const PACKAGES: Readonly<Record<string, string>> = {
  avr: 'gcc-avr avr-libc',
  arm: 'gcc-arm-none-eabi',
  gcc: 'gcc',
};

/** How one board's firmware is built. Its two files are named from the root. */
export interface Target {
  readonly hardware: Hardware;
  readonly hexFile: string;
  readonly versionFile: string;
  /** In bytes. */
  readonly room: Readonly<Record<'flash' | 'flashToSpare' | 'ram' | 'cStack', number>>;
  /** For its drivers, beyond what every board gets. */
  constants(): Constants;
  /** Gives the file that it wrote, and the bytes that are used. */
  compile(version: number): { hex: string; flash: number; ram: number };
}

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
  if (error) fail(`Could not start ${name}. On Debian: apt-get install ${PACKAGES[name.slice(0, 3)]}`);
  if (status !== 0) fail(`${name} failed.`);
  return stdout;
}

/** The machine and all of `folders`, then the file of each of the board's parts in `parts/` and in `partFolders`. */
export function sourcesFor(
  { parts }: Hardware,
  { folders, partFolders = [] }: { folders: readonly string[]; partFolders?: readonly string[] },
): string[] {
  return [
    ...['vm', ...folders].flatMap((folder) =>
      readdirSync(pathOf(folder))
        .filter((name) => name.endsWith('.c'))
        .sort()
        .map((name) => `${folder}/${name}`),
    ),
    ...['parts', ...partFolders].flatMap((folder) => parts.map((kind) => `${folder}/${kind}.c`)),
  ];
}

export function writeHeader(target: Target): void {
  mkdirSync(pathOf(BUILD), { recursive: true });
  writeFileSync(pathOf(`${BUILD}/generated.h`), header(target.hardware, target.constants()));
}
