import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { english } from '../messages/english.ts';
import {
  ENOUGH_BYTES,
  isPassedOver,
  type ListingRefusal,
  listingsOf,
  sourceOf,
} from '../project/listings.ts';
import { explainRefusal } from '../project/refusal-messages.ts';
import type { Listing } from '../scenario/fitting.ts';
import type { Source } from '../scenario/script.ts';
import { CallError, Exit, worst } from './exit.ts';
import { printable, say } from './output.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
};

export function reasonFor(cause: unknown): string {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

function unreadable(name: string, cause: unknown): CallError {
  return new CallError(`${name} can't be read: ${reasonFor(cause)}.`);
}

/** A file that cannot be read or written is reported, and the others still get their turn. */
export async function forEachFile(
  files: readonly string[],
  handle: (file: string) => Promise<Exit>,
): Promise<Exit> {
  let exit: Exit = Exit.fine;
  for (const file of files) {
    try {
      exit = worst(exit, await handle(file));
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      say(`katydid: ${error.message}`);
      exit = Exit.wrongCall;
    }
  }
  return exit;
}

/** `-` is standard input. */
export async function readSource(path: string): Promise<Source> {
  const name = path === '-' ? '<stdin>' : path;
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    const stream: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
    for await (const chunk of stream) {
      chunks.push(chunk);
      length += chunk.length;
      if (length >= ENOUGH_BYTES) break;
    }
  } catch (cause) {
    throw unreadable(name, cause);
  }
  const source = sourceOf(name, Buffer.concat(chunks));
  if ('cause' in source) throw refused(name, source);
  return source;
}

/** The program in a `.logo` file, or that of each Cricket in a project. */
export async function readListings(path: string): Promise<Listing[]> {
  const source = await readSource(path);
  const listings = listingsOf(source, basename(source.name));
  if ('cause' in listings) throw refused(source.name, listings);
  return listings.map((listing) => ({ ...listing, cricket: printable(listing.cricket) }));
}

export function refused(name: string, refusal: ListingRefusal): CallError {
  return new CallError(
    refusal.cause === 'backup'
      ? `${name} holds all of someone's projects. Open it in the editor, and save the one you want.`
      : `${name} can't be read: ${explainRefusal(refusal, english)}.`,
  );
}

/** The path itself if it is a file, or else every file in and below it that is not hidden. */
export async function filesAt(path: string): Promise<string[]> {
  try {
    return path !== '-' && (await stat(path)).isDirectory() ? await filesIn(path) : [path];
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const found: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (isPassedOver(entry.name)) continue;
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) found.push(path);
    else for (const inner of await filesIn(path)) found.push(inner);
  }
  return found;
}
