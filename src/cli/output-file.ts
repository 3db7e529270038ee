import { closeSync, constants, fstatSync, ftruncateSync, openSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { KATYDID_ENDING } from '../project/open-file.ts';
import { CallError } from './exit.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EPIPE: 'the program that was reading it has stopped',
};

export function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new CallError(`${path} can't be written: ${REASONS[code] ?? message}.`);
  }
}

/** The same for every name and link that a file has. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives give every file the number 0.
    return ino ? `${dev} ${ino}` : resolve(path);
  } catch {
    return resolve(path);
  }
}

/** `inUse` are the other files of the call, which the output must not replace. */
export function checkOutputPath(flag: string, path: string, example: string, inUse: readonly string[]): void {
  if (path === '' || path === '-')
    throw new CallError(
      `${flag} needs the name of a file, such as ${example}. Standard output holds the trace.`,
    );
  // `run --wav *.logo` would otherwise put sound in place of the first program.
  if (KATYDID_ENDING.test(path))
    throw new CallError(`${flag} would write over the program ${path}. Give it a name such as ${example}.`);
  if (inUse.map(identityOf).includes(identityOf(path)))
    throw new CallError(`${flag} would write over ${path}, which this call also uses. Give it another name.`);
}

/** Opens a file now, so that a bad path is known before the work. What it holds stays until the result is saved. */
export function reserveFile(path: string): (text: string) => void {
  const descriptor = writing(path, () => openSync(path, constants.O_WRONLY | constants.O_CREAT));
  return (text) =>
    writing(path, () => {
      if (fstatSync(descriptor).isFile()) ftruncateSync(descriptor);
      writeFileSync(descriptor, text);
      closeSync(descriptor);
    });
}
