// Times the built command, start-up included, as it marks a class.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeProject } from '../src/project/file-format.ts';
import { blankCricket } from '../src/project/project.ts';
import { median, report } from './support/report.ts';

const TARGET_MILLISECONDS = 2000;
const TARGET_FOR_ROBOTS = 15_000;
const RUNS = 5;

/** Night lights: seven that work, two that do not, and one with a misspelt word. One divides, so it has to be run to the end. */
const PROGRAMS = [
  'forever [ifelse dark? [setlightcolor 20] [lightoff]]',
  'forever [waituntil [dark?] setlightcolor 50 waituntil [not dark?] lightoff]',
  'forever [ifelse brightness < 20 [setlightcolorc 70] [lightoffc] wait 1]',
  'to glow\n  setlightcolor random 0 100\n  wait 2\nend\nforever [ifelse dark? [glow] [lightoff]]',
  'to watch\n  ifelse dark? [setlightcolor 40] [lightoff]\n  watch\nend\nwatch',
  'launch [forever [display brightness]]\nforever [ifelse dark? [setlightcolor 100 / brightness] [lightoff]]',
  'forever [waituntil [dark?] setlightcolor 10 repeat 3 [note 60 2] waituntil [not dark?] lightoff]',
  'forever [if dark? [setlightcolor 20]]',
  'repeat 10 [setlightcolor 20 wait 5 lightoff wait 5]',
  'forever [ifelse drak? [setlightcolor 20] [lightoff]]',
];
const LINES = [
  'ports light lightsensor display',
  'at 2 brightness 5',
  'at 6 brightness 80',
  'check 1.5 light a off',
  'check 2.5 light a color',
  'check 7 light a off',
];

/** Line followers at thirty powers, on the teacher's ring. Each has to pass its far side and keep off the post in its middle. */
const ROBOTS = Array.from(
  { length: 30 },
  (_, n) => `setpower ${20 + n} forever [ifelse brightness < 45 [motorona motoroffb] [motoronb motoroffa]]`,
);

function robotLines(): string[] {
  const { invention } = JSON.parse(readFileSync('test/inventions/line-follower.katydid', 'utf8'));
  invention.pieces.push(
    { name: 'flag', x: 600, y: 650, radius: 30, fixed: true, layer: 2 },
    { name: 'post', x: 600, y: 400, radius: 60, fixed: true },
  );
  return [
    'ports motor motor lightsensor',
    'for 60',
    'check 0 59.9 piece car touches flag',
    'check 0 59.9 no piece car touches post',
    `invention ${JSON.stringify(invention)}`,
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'katydid-'));

function writeClass(name: string, programs: readonly string[]): void {
  mkdirSync(join(folder, name));
  programs.forEach((source, index) => {
    const isProject = Math.floor(index / PROGRAMS.length) % 2 === 1;
    const text = isProject
      ? writeProject({ name, crickets: [{ ...blankCricket('Cricket'), source }] })
      : source;
    writeFileSync(join(folder, name, `${index}.${isProject ? 'katydid' : 'logo'}`), text);
  });
}

/** The median, in milliseconds. */
function timeMarking(name: string, lines: readonly string[], summary: string): number {
  const scenario = join(folder, 'test.txt');
  writeFileSync(scenario, lines.map((line) => `;; ${line}\n`).join(''));
  const args = ['test', join(folder, name), '--scenario', scenario, '--csv', join(folder, 'marks.csv')];
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const { stderr } = spawnSync(process.execPath, ['dist/cli/katydid.js', ...args], { encoding: 'utf8' });
    if (!stderr.endsWith(`${summary}\n`)) throw new Error(`The marks are wrong:\n${stderr}`);
    return performance.now() - start;
  });
  return median(times);
}

try {
  writeClass('class', Array.from({ length: 10 }, () => PROGRAMS).flat());
  writeClass('busy', ['forever [ifelse dark? [setlightcolor 100 / brightness] [lightoff]]']);
  const marks = '70 passed, 30 failed';
  report(
    '100 files, a 10-second test',
    timeMarking('class', [...LINES, 'for 10'], marks),
    'ms',
    TARGET_MILLISECONDS,
  );
  report('100 files, a 60-second test', timeMarking('class', LINES, marks), 'ms', TARGET_MILLISECONDS);
  report(
    'giving up on 1 endless file',
    timeMarking('busy', [...LINES, 'for 1000000'], '0 passed, 1 failed'),
    'ms',
  );
  writeClass('robots', ROBOTS);
  report(
    '30 robots, a 60-second test',
    timeMarking('robots', robotLines(), '30 passed, 0 failed'),
    'ms',
    TARGET_FOR_ROBOTS,
  );
} finally {
  rmSync(folder, { recursive: true });
}
