import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesLoadedWith } from '../../../scripts/build/message-uses.ts';
import { UNO_HARDWARE } from '../../board/uno/hardware.ts';
import { DEVICE_KINDS, PARTS, partOf } from '../../parts/index.ts';
import { COSTUMES } from './costumes.ts';
import { DEVICE_VIEWS } from './index.ts';
import { laneViewsOf } from './lanes.ts';
import { WIRINGS } from './wirings.ts';

const SOURCES = readdirSync('src/editor', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /(?<!\.test)\.(tsx?|css)$/.test(path));

/** In quotes, or between other `marks`. */
function kindsNamedIn(path: string, marks = `'"`): string[] {
  const text = readFileSync(`src/editor/${path}`, 'utf8');
  return DEVICE_KINDS.filter((kind) => new RegExp(`[${marks}]${kind}[${marks}]`).test(text));
}

test('each kind has a view and a lane, each that a board takes a wiring, and each sensor a graph and a view for a board', () => {
  expect(Object.keys(DEVICE_VIEWS).sort()).toEqual(PARTS.map(({ kind }) => kind).sort());
  expect(Object.keys(WIRINGS).sort()).toEqual(UNO_HARDWARE.parts.toSorted());
  expect(DEVICE_KINDS.filter((kind) => laneViewsOf(kind).length === 0)).toEqual([]);
  const sensors = DEVICE_KINDS.filter((kind) => partOf(kind).senses);
  expect(DEVICE_KINDS.filter((kind) => laneViewsOf(kind)[0]?.graphRange)).toEqual(sensors);
  expect(sensors.filter((kind) => !DEVICE_VIEWS[kind].OnBoard)).toEqual([]);
});

test('each costume that a part offers has a drawing', () => {
  for (const kind of DEVICE_KINDS)
    expect(['plain', ...Object.keys(COSTUMES[kind] ?? {})].sort()).toEqual(
      (DEVICE_VIEWS[kind].costumes ?? ['plain']).toSorted(),
    );
});

test('the table, the Timeline, the graph and the wiring name no kind, and a part names only its own', () => {
  const named = SOURCES.filter((path) =>
    /^(parts|features\/(table|timeline|data|board))\//.test(path),
  ).filter((path) => kindsNamedIn(path, `'"/`).some((kind) => !path.startsWith(`parts/${kind}/`)));
  // A micro:bit draws the screen that it has built in.
  expect(named.filter((path) => !/microbit/i.test(path))).toEqual(['parts/registry.ts']);
});

test('no other file lists kinds, but for the pictures of the examples', () => {
  // The first project has two parts plugged in.
  expect(SOURCES.filter((path) => kindsNamedIn(path).length > 2).sort()).toEqual([
    'features/examples/pictures/ExamplePicture.tsx',
  ]);
});

test('lanes, wiring, costumes and the newer parts come neither in the first load nor with the table', () => {
  const first = filesLoadedWith(
    'src/editor/app/boot.ts',
    'src/editor/app/main.tsx',
    'src/editor/features/table/Table.tsx',
  ).map((path) => path.replaceAll('\\', '/'));
  expect(first).toContain('src/editor/parts/motor/view.tsx');
  const newer = DEVICE_KINDS.filter((kind) => partOf(kind).since);
  expect(first.filter((path) => newer.some((kind) => path.includes(`editor/parts/${kind}/`)))).toEqual([]);
  expect(first.filter((path) => /parts\/.*microbit/i.test(path))).toEqual([]);
  expect(first.filter((path) => /editor\/parts\/.*\b(costumes|lanes?|wirings?)\b/.test(path))).toEqual([]);
});
