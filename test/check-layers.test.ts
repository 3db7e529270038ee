import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Files, folderWith } from './support/folder.ts';

function checkLayers(files: Files) {
  const script = join(import.meta.dirname, '../scripts/check-layers.js');
  return spawnSync(process.execPath, [script, folderWith(files)], { encoding: 'utf8' });
}

test('imports may run downward, sideways and to packages', () => {
  const text = "import '../../language/a.ts';\nimport '../b.ts';\nimport 'editor';";
  expect(checkLayers({ 'cricket/devices/light.ts': text }).status).toBe(0);
});

test.each([
  "import type { A } from '../cli/a.ts';",
  'export * from "../cli/a.ts";',
  "await import('../cli/a.ts');",
])('%s runs upward', (text) => {
  const { status, stderr } = checkLayers({ 'language/lexer.ts': text });
  expect(stderr).toContain('lexer.ts imports from cli, which is above language');
  expect(status).toBe(1);
});

test('a new folder must be given its place', () => {
  const { status, stderr } = checkLayers({ 'utils/a.tsx': '' });
  expect(stderr).toContain('is in no layer');
  expect(status).toBe(1);
});

test.each([
  ['another feature', 'editor/features/music/a.ts', "import type { A } from '../text/a.ts';"],
  ['blockly/core', 'editor/features/music/a.ts', "import type { Block } from 'blockly/core';"],
  ['preact/hooks', 'editor/runtime/a.ts', "import { useRef } from 'preact/hooks';"],
  ['editor/ui must know nothing of', 'editor/ui/a.ts', "import '../../cricket/a.ts';"],
  ['runs a statement', 'editor/studio/a.ts', 'start();'],
  ['makes state, `count`', 'editor/studio/a.ts', 'let count = 0;'],
  ['makes state, `views`', 'editor/studio/a.ts', 'export const views = [signal(0)];'],
  ['fixes the language of `TITLE`', 'editor/studio/a.ts', "const TITLE = t('shell.title');"],
])('%s is found', (fault, path, text) => {
  const { status, stderr } = checkLayers({ [path]: text });
  expect(stderr).toContain(fault);
  expect(status).toBe(1);
});

test.each([
  ['color: #fff', 'use a colour'],
  ['box-shadow: 0 0 2px rgb(9 9 9 / 50%)', 'use a colour'],
  ['font: 700 14px / 1.2 serif', 'in rem'],
  ['margin-left: 4px', 'start and end'],
  ['text-align: right', 'start and end'],
  ['padding: 0 calc(1px + 2em) 0 4px', '-block and -inline'],
])('%s is found in a style sheet', (declaration, advice) => {
  const { status, stderr } = checkLayers({ 'editor/ui/a.css': `a {\n  ${declaration};\n}` });
  expect(stderr).toContain(advice);
  expect(status).toBe(1);
});

test('a style sheet may name a colour, cast a black shadow and pad both sides alike', () => {
  const sheet = 'a { --own: #123; box-shadow: 0 0 2px rgb(0 0 0 / 9%); padding: 1px 4px 2px 4px; }';
  expect(checkLayers({ 'editor/ui/a.css': sheet }).status).toBe(0);
});

test('the app may import features, and functions and classes may make state', () => {
  const text =
    "import '../features/text/a.ts';\nconst make = () => signal(t('a'));\nclass A { b = signal(0); }";
  expect(checkLayers({ 'editor/app/a.ts': text }).status).toBe(0);
});

test('a folder may not lead back to itself, even by types and through other files', () => {
  const files = {
    'language/parser/a.ts': "import '../tree.ts';",
    'language/tree.ts': "import type { B } from './parser/b.ts';",
  };
  const { status, stderr } = checkLayers(files);
  expect(stderr).toContain('language/parser/ → language/tree.ts → language/parser/');
  expect(status).toBe(1);
  expect(checkLayers({ ...files, 'language/tree.ts': '' }).status).toBe(0);
});
