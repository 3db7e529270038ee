// The build lists what the bundler saw. This works the lists out another way, from the source's imports.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const read = (...path: string[]) => readFileSync(join(ROOT, ...path), 'utf8');
const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();
const manifestOf = (name: string) => JSON.parse(read('node_modules', name, 'package.json'));
const IMPORT = /(?:^(?:import|export)(?! type)[^;'(=]* from |^import |\bimport\(|new URL\()'([^']+)'/gm;
const PACKAGE = /^(?:@[^/]+\/)?[^/]+/;

/** The packages that a file reaches, by any number of imports. */
function packagesFrom(entry: string): Set<string> {
  const [files, packages] = [new Set([entry]), new Set<string>()];
  for (const file of files) {
    for (const [, target] of read(file).matchAll(IMPORT)) {
      if (/^\..*\.tsx?$/.test(target)) files.add(join(dirname(file), target));
      else if (!/^(?:\.|node:|virtual:)/.test(target)) packages.add(PACKAGE.exec(target)[0]);
    }
  }
  return packages;
}

function withTheirOwn(packages: Set<string>): string[] {
  for (const name of packages)
    for (const own of Object.keys(manifestOf(name).dependencies ?? {}))
      if (!own.startsWith('@types/')) packages.add(own);
  return [...packages];
}

function licenceOf(name: string): string {
  const file = readdirSync(join(ROOT, 'node_modules', name)).find((each) => /^licen[cs]e/i.test(each));
  return read('node_modules', name, file);
}

const { dependencies, optionalDependencies } = JSON.parse(read('package.json'));
const installedBeside = { ...dependencies, ...optionalDependencies };
const D3_COMMAND = ['commander', 'iconv-lite', 'rw', 'safer-buffer'];
/** Parts of CodeMirror, Lingui and d3 that the editor never calls, and that the bundler drops. */
const DROPPED = [
  '@codemirror/streamparser',
  '@lezer/lr',
  '@babel/runtime',
  'js-sha256',
  'internmap',
  ...D3_COMMAND,
];
const page = withTheirOwn(packagesFrom('src/editor/app/boot.ts')).filter((name) => !DROPPED.includes(name));
const workbox = read('dist/editor/sw.js')
  .match(/workbox:[a-z-]+/g)
  .map((mark) => mark.replace(':', '-'));
const inSingleFile = /<template id="licences">(.*?)<\/template>/s.exec(read('dist/editor/katydid.html'))[1];
const FIRMWARE = 'firmware/NOTICE.txt';

test.each([
  {
    product: 'the site',
    list: read('dist/editor/licences.txt'),
    packages: [...page, ...workbox],
    others: [FIRMWARE],
    sure: '@fontsource-variable/nunito',
  },
  {
    product: 'katydid.html',
    list: inSingleFile.replaceAll('&lt;', '<').replaceAll('&amp;', '&'),
    packages: page,
    others: [FIRMWARE],
    sure: 'uplot',
  },
  {
    product: 'the command',
    list: read('dist/cli/licences.txt'),
    packages: [...packagesFrom('src/cli/katydid.ts')].filter((name) => !installedBeside[name]),
    others: [FIRMWARE],
    sure: 'valibot',
  },
  {
    product: 'the library',
    list: read('dist/library/licences.txt'),
    packages: [...packagesFrom('src/library/index.ts')],
    others: [],
    sure: 'fastest-levenshtein',
  },
])('$product has the whole licence of all that is in it', ({ list, packages, others, sure }) => {
  const text = squeezed(list);
  expect(packages).toContain(sure);
  const isListed = (name) =>
    text.includes(`${name} ${manifestOf(name).version}`) && text.includes(squeezed(licenceOf(name)));
  expect(packages.filter((name) => !isListed(name))).toEqual([]);
  expect(['LICENSE', ...others].filter((file) => !text.includes(squeezed(read(file))))).toEqual([]);
});
