import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { LICENCES_FILE } from './licences.ts';

const NEW_WORKER = /new Worker\(new URL\('([^']+)', import\.meta\.url\), \{ type: 'module' \}\)/g;

/** The scripts are named by their hashes, and nothing at all can be fetched. */
function policyFor(scripts: readonly string[]): string {
  const hashes = scripts.map((code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`);
  return [
    "default-src 'none'",
    `script-src ${hashes.join(' ')}`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** HTML's parser would end the script at a tag in it, and changes CR and NUL, which would spoil the hash. */
function embeddable(code: string): string {
  return code
    .replace(/<(?=\/script|!--)/gi, '\\x3C')
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', '\\x00');
}

/** A page on a disk may not start a worker from another file, so each is carried as text. */
const inlineWorkers: Plugin = {
  name: 'inline-workers',
  enforce: 'pre',
  transform: {
    filter: { code: 'new Worker(new URL(' },
    handler(code) {
      const imports: string[] = [];
      const body = code.replace(NEW_WORKER, (_, path) => {
        const name = `InlineWorker${imports.length}`;
        imports.push(`import ${name} from '${path}?worker&inline';`);
        return `new ${name}()`;
      });
      return { code: imports.join('') + body, map: null };
    },
  },
};

function inlineFiles(): Plugin {
  let publicDir = '';
  return {
    name: 'inline-files',
    enforce: 'post',
    config: () => ({
      build: {
        write: false,
        assetsInlineLimit: () => true,
        cssCodeSplit: false,
        modulePreload: false,
        chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
        // What the site loads on demand is still only run on demand, so the language is settled first here too.
        rolldownOptions: { output: { codeSplitting: false } },
      },
    }),
    configResolved(config) {
      publicDir = config.publicDir;
    },
    // Before Vite sees the icon. It would make a file of it, and point the top bar's logo there too.
    transformIndexHtml: {
      order: 'pre',
      handler: (html, { filename }) =>
        html
          .replace(/\s*<link rel="apple-touch-icon".*?>/, '')
          .replace(
            /(?<=rel="icon" href=")[^"]+/,
            (name) => `data:image/svg+xml;base64,${readFileSync(join(filename, '..', name), 'base64')}`,
          ),
    },
    generateBundle: {
      // After Vite has filled in its own placeholders in the code.
      order: 'post',
      handler(_options, bundle) {
        const page = bundle['index.html'];
        if (page?.type !== 'asset') throw new Error('The build made no page.');
        const take = (name: string): string => {
          const file = bundle[name];
          delete bundle[name];
          if (!file) return readFileSync(join(publicDir, name), 'utf8');
          return file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
        };
        const scripts: string[] = [];
        const tags: string[] = [];
        const notices = take(LICENCES_FILE).trim().replaceAll('&', '&amp;').replaceAll('<', '&lt;');
        page.source = String(page.source)
          .replace(/\s*<script([^>]*) src="\.\/(.+?)"><\/script>/g, (_, attributes, name) => {
            scripts.push(embeddable(take(name)));
            tags.push(
              `<script${attributes.includes('module') ? ' type="module"' : ''}>${scripts.at(-1)}</script>`,
            );
            return '';
          })
          .replace(
            /<link rel="stylesheet".*? href="\.\/(.+?)">/g,
            (_, name) => `<style>${take(name)}</style>`,
          )
          .replace(
            /<meta charset.*?>/,
            (charset) =>
              `${charset}<meta http-equiv="Content-Security-Policy" content="${policyFor(scripts)}">`,
          )
          .replace('</body>', () => `<template id="licences">${notices}</template>${tags.join('')}</body>`);

        const left = Object.keys(bundle).filter((name) => name !== 'index.html');
        if (left.length > 0) throw new Error(`katydid.html would lack ${left.join(', ')}.`);
      },
    },
  };
}

/** Makes the whole editor one page, which a browser can open from a disk. */
export function singleFile(): Plugin[] {
  return [inlineWorkers, inlineFiles()];
}
