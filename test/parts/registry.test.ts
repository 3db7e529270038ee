import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { MOST_KINDS } from '../../src/board/protocol.ts';
import { WORDS } from '../../src/language/words/index.ts';
import { DEVICE_KINDS, kindWithNumber, PARTS, partOf } from '../../src/parts/index.ts';
import { MARKINGS } from '../../src/parts/markings.ts';

const SOURCE = join(import.meta.dirname, '../../src');
const read = (file: string): string => readFileSync(join(SOURCE, file), 'utf8');

test('the released parts keep the numbers that boards know them by', () => {
  expect([0, 1, 2, 3, 4, 5, 6, 7, 8].map(kindWithNumber)).toEqual([
    undefined,
    'light',
    'display',
    'motor',
    'soundbox',
    'touch',
    'lightsensor',
    'soundsensor',
    'resistance',
  ]);
});

test('no two parts share a number, and no two words an opcode', () => {
  const numbers: number[] = PARTS.map(({ number }) => number);
  expect(numbers.filter((number) => number < 1 || number > MOST_KINDS)).toEqual([]);
  expect(numbers).toEqual([...new Set(numbers)]);
  const opcodes = WORDS.flatMap(({ opcode }) => opcode ?? []);
  expect(opcodes).toEqual([...new Set(opcodes)]);
});

test('every folder is a registered part with its marking, named after its kind', () => {
  const folders = readdirSync(join(SOURCE, 'parts')).filter(
    (name) => !name.includes('.') && name !== 'shared',
  );
  expect(folders.map((folder) => partOf(folder as never).kind)).toEqual(folders);
  expect(MARKINGS.map(({ kind }) => kind).sort()).toEqual(folders.sort());
});

test('no file of the core but the registry lists the kinds', () => {
  const allowed = [join('parts', 'registry.ts'), join('invention', 'world', 'parts', 'registry.ts')];
  // A file may deal with two, as the parser does with the names of colours and of sounds.
  const kindsIn = (file: string): string[] => {
    const code = read(file).replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '');
    return DEVICE_KINDS.filter((kind) => new RegExp(`['"./]${kind}['"./]|\\b${kind}:`).test(code));
  };
  const listing = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter(
      (file) => /(?<!\.test)\.ts$/.test(file) && !['editor', 'board'].includes(file.split(sep)[0] ?? ''),
    )
    .filter((file) => kindsIn(file).length > 2);
  expect(listing.sort()).toEqual(allowed.sort());
});

test('the registry brings no marking code with it, since the page loads it at the start', () => {
  const files = new Set([join('cricket', 'room.ts'), join('compiler', 'compile.ts')]);
  for (const file of files)
    for (const [, path = ''] of read(file).matchAll(/^(?:import|export) (?!type )[^;]*?from '(\.[^']*)';/gm))
      files.add(join(file, '..', path));
  expect(files).toContain(join('parts', 'motor', 'shaft.ts'));
  expect([...files].filter((file) => /marking|scenario/.test(file))).toEqual([]);
});
