import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

export const LICENCES_FILE = 'licences.txt';
const RULE = '='.repeat(72);
const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
/** The bundler's own helpers are copied into the output, and have no path. */
const HELPER = /^\0(vite|rolldown)[/:]/;
const FIRMWARE = /\/firmware\/katydid\.hex\b/;

const read = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

function folderOf(id: string): string | undefined {
  if (FIRMWARE.test(id)) return 'firmware';
  const helper = HELPER.exec(id)?.[1];
  return helper ? join('node_modules', helper) : PACKAGE_FOLDER.exec(id.replace('\0', ''))?.[0];
}

function noticeOf(folder: string): { title: string; text: string } {
  if (folder === 'firmware') return { title: 'avr-libc (BSD-3-Clause)', text: read('firmware/NOTICE.txt') };
  const { name, version, license, repository } = JSON.parse(read(join(folder, 'package.json')));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  const text = files.map((file) => read(join(folder, file))).join('\n\n');
  // The Mozilla licence asks that whoever gets the code is told where its source is.
  const source =
    license === 'MPL-2.0'
      ? `Its source code, unchanged, is at ${repository.url.replace('git+', '')}\n\n`
      : '';
  // Vite's file goes on to list what Vite itself bundles, none of which reaches our output.
  return {
    title: `${name} ${version} (${license})`,
    text: source + text.split('\n# Licenses of bundled')[0],
  };
}

function listOf(folders: Iterable<string>): string {
  const titlesOf = new Map<string, Set<string>>();
  const notices = [...folders].map(noticeOf).sort((a, b) => (a.title < b.title ? -1 : 1));
  for (const { title, text } of [noticeOf('.'), ...notices])
    titlesOf.set(text, (titlesOf.get(text) ?? new Set<string>()).add(title));
  return [...titlesOf].map(([text, titles]) => [RULE, ...titles, RULE, '', text, ''].join('\n')).join('\n');
}

/**
 * `list` writes the licence of every package in the bundle. Vite's own list leaves out workers, which are
 * bundled apart: give them `watch`. `others` names packages that something else adds after the bundle is made.
 */
export function licences(others: readonly string[] = []): { list: Plugin; watch(): Plugin } {
  const folders = new Set(others.map((name) => join('node_modules', name)));
  const watch = (): Plugin => ({
    name: 'licences',
    apply: 'build',
    renderChunk(_code, { moduleIds }) {
      for (const folder of moduleIds.map(folderOf)) if (folder) folders.add(folder);
    },
  });
  const list: Plugin = {
    ...watch(),
    generateBundle() {
      // The mark tells a browser the encoding when the server does not.
      this.emitFile({ type: 'asset', fileName: LICENCES_FILE, source: `\ufeff${listOf(folders)}` });
    },
  };
  return { list, watch };
}
