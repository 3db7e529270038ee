import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readProject, simulate, writeProject } from '../../src/library/index.ts';
import { katydidIn } from '../support/command.ts';
import { folderWith } from '../support/folder.ts';

const here = import.meta.dirname;
const run = (...args) => katydidIn(here, ['run', ...args]);
const linesOf = ({ stdout }) => stdout.trimEnd().split('\n');
const projectIn = (name) => readProject(readFileSync(join(here, `${name}.katydid`)));
const traceOf = (name, options) => simulate(projectIn(name), options).events.map(({ text }) => text);

test('--follow adds a line at 0 and every 100 ms, in order, and the library gives the same', () => {
  const lines = linesOf(run('arm-on-a-motor.katydid', '--for', '3.1', '--follow', 'ARM'));
  const followed = lines.filter((line) => line.includes(' piece '));
  expect(followed.map((line) => line.split(' ')[0])).toEqual(
    Array.from({ length: 31 }, (_, n) => (n / 10).toFixed(3)),
  );
  expect(followed[0]).toMatch(/^0\.000 piece arm x \d+\.0 y \d+\.0 angle 0\.0$/);
  const angleAt = (n) => Number(followed[n].split(' ').at(-1));
  expect(Math.abs(angleAt(30) - angleAt(10) + 720)).toBeLessThan(10);
  expect(traceOf('arm-on-a-motor', { seconds: 3.1, follow: ['arm'] })).toEqual(lines);
});

test('a run lasts until `for` when nothing moves any more, and following changes nothing else', () => {
  const trace = traceOf('falling-ball', { seconds: 20, follow: ['ball'] });
  expect(trace.at(-1)).toMatch(/^19\.900 piece ball/);
  expect(trace.filter((line) => !line.includes('piece'))).toEqual(traceOf('falling-ball', { seconds: 20 }));
});

test('a piece that is not there, or a second invention, is a wrong call', () => {
  expect(run('gears.katydid', '--follow', 'bigg')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--follow: there is no piece called "bigg". The pieces are .*big/),
  });
  expect(run('-e', 'chirp', '--follow', 'a').stderr).toContain('There is no invention.');
  expect(run('gears.katydid', 'falling-ball.katydid').stderr).toContain('a room can hold only one');
  expect(run('gears.katydid', '--at', '1 move ghost 1 1')).toMatchObject({ status: 1, stdout: '' });
  expect(() => traceOf('gears', { follow: ['bigg'] })).toThrow('options.follow: there is no piece');
});

test('daylight, an override and `auto` reach a placed sensor', () => {
  const project = projectIn('lamp-and-shutter');
  project.crickets[0].source = 'repeat 5 [print brightness wait 10]';
  const inputs = ['0.5 daylight 5', '1.5 brightness 90', '2.5 daylight 30', '3.5 brightness auto'];
  expect(simulate(project, { inputs }).events.map(({ value }) => value)).toEqual([50, 5, 90, 90, 30]);
});

test('the hand moves a piece, and a ringing piece is in the trace and the WAV file', () => {
  const project = projectIn('falling-ball');
  project.invention.pieces[0].rings = 1;
  project.crickets[0].source = '';
  const folder = folderWith({ 'a.katydid': writeProject(project) });
  const { stdout } = katydidIn(folder, [
    'run',
    'a.katydid',
    '--for',
    '4',
    '--at',
    '3 move ball 300 200',
    '--wav',
    'a.wav',
  ]);
  expect(stdout).toMatch(/^0\.2\d\d ring piece ball sound 1 volume \d+$/m);
  expect(stdout).toMatch(/^3\.[12]\d\d ring piece ball/m);
  const samples = readFileSync(join(folder, 'a.wav')).subarray(44);
  expect(samples.subarray(0, 4000).every((byte) => byte === 0)).toBe(true);
  expect(samples.some((byte) => byte > 0)).toBe(true);
});

test("the library keeps a project's invention, and refuses a changed one that makes no sense", () => {
  const project = projectIn('gears');
  expect(readProject(writeProject(project))).toEqual(project);
  project.invention.pieces.pop();
  expect(() => writeProject(project)).toThrow('that is not there');
});
