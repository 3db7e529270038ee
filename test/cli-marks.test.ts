import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeProject } from '../src/project/file-format.ts';
import { blankCricket } from '../src/project/project.ts';
import { katydidIn } from './support/command.ts';
import { folderWith } from './support/folder.ts';

const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

test('run --csv saves what each Cricket still holds, up to an error', () => {
  const folder = folderWith({
    '=Zoë.logo': 'collect 1 erasedata wait 15 collect -2 print 1 / 0',
    '右.logo': 'collect 3 wait 1 collect 4',
    'data.csv': 'something longer that was here before'.repeat(9),
  });
  expect(katydidIn(folder, ['run', '=Zoë.logo', '右.logo', '--csv', 'data.csv']).status).toBe(1);
  expect(read(folder, 'data.csv')).toBe(
    "\ufeffCricket,Seconds,Value\r\n'=Zoë,1.5,-2\r\n右,0,3\r\n右,0.1,4\r\n",
  );
});

test('--csv-style writes for a spreadsheet, where a name stays text, and named columns have their units', () => {
  const folder = folderWith({
    '3-4.logo': 'columns [warmth double] wait 5 collectwarmth temperature collectdouble 2 * temperature',
  });
  const saved = (...args: string[]) => {
    expect(katydidIn(folder, [...args, '3-4.logo', '--csv', 'out.csv']).status).toBe(0);
    return read(folder, 'out.csv');
  };
  expect(saved('run', '--csv-style', 'semicolon')).toBe(
    `\ufeffCricket;Seconds;warmth (°C);double\r\n'3-4;"0,5";20;40\r\n`,
  );
  expect(katydidIn(folder, ['run', '3-4.logo', '--csv', 'out.csv', '--csv-style', 'tabs']).status).toBe(2);
  expect(saved('run')).toBe('\ufeffCricket,Seconds,warmth (°C),double\r\n3-4,0.5,20,40\r\n');
  expect(saved('test', '--csv-style', 'semicolon')).toMatch(/^\ufeffFile;Result;.*\r\n3-4.logo;passed;/);
});

test('test --csv has a row for each file, and a bad one fails alone', () => {
  const folder = folderWith({
    '=1+1.logo': 'waituntil [touch?] chirp',
    'bo.logo': 'forever []',
    'cy.katydid': '{"format',
    'task.txt': ';; at 1 touch 1\n;; check 0 0.9 no chirp\n;; check 1 2 chirp',
  });
  expect(katydidIn(folder, ['test', '.', '--scenario', 'task.txt', '--csv', 'marks.csv']).status).toBe(1);
  expect(read(folder, 'marks.csv').split('\r\n')).toEqual([
    '\ufeffFile,Result,Checks met,Checks,First difference,Detail',
    "'=1+1.logo,passed,2,2,,",
    'bo.logo,failed,1,2,"The touch sensor was pressed, but the Cricket did not chirp.","Between 1.000 s and 2.000 s, expected ""chirp"", but there was none."',
    expect.stringMatching(/^cy.katydid,failed,,,.*end is missing/),
    '',
  ]);
});

test.each([
  ['run a.logo --csv nowhere/data.csv', /no such folder/],
  ['run a.logo --csv-style semicolon', /needs --csv/],
  ['run a.logo --csv -', /needs the name of a file/],
  ['run a.logo --csv b.logo', /write over the program/],
  ['run a.logo --wav out --csv ./out', /also uses/],
  ['run a.logo --csv task.txt --wav nowhere/song.wav', /no such folder/],
  ['test a.logo --csv .', /it is a folder/],
  ['test a.logo --scenario task.txt --csv ./task.txt', /also uses/],
])('%s is refused before the run, and harms no file', (call, reason) => {
  const folder = folderWith({ 'a.logo': 'chirp', 'task.txt': ';; for 1' });
  const { status, stdout, stderr } = katydidIn(folder, call.split(' '));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^katydid: [^\n]+\n$/);
  expect(stderr).toMatch(reason);
  expect(read(folder, 'task.txt')).toBe(';; for 1');
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

test('a program that would take minutes is stopped by a count, and the next is still marked', () => {
  const folder = folderWith({
    'a.logo':
      'to tree :n if :n > 0 [tree :n - 1 tree :n - 1] end tree 150\n;; second tree 150\n;; for 100000',
    'b.logo': 'chirp',
  });
  expect(katydidIn(folder, ['test', '.']).stderr).toMatch(/^FAIL a.logo: .*too busy.*\nok +b.logo/);
});

test('a doubtful scenario is warned of once and still used, and other files are named', () => {
  const folder = folderWith({
    'ada.logo': 'chirp',
    'bo.logo': 'chirp',
    'cy.txt': 'chirp',
    'task.txt': ';; for 3\n;; chek 0 1 chirp',
  });
  const { status, stderr } = katydidIn(folder, ['test', '.', '--scenario', 'task.txt']);
  expect(status).toBe(0);
  expect(stderr.split('\n').filter((line) => /warning|left out/.test(line))).toEqual([
    'task.txt:2:1: warning: This line is skipped. Did you mean `;; check`?',
    'katydid: left out, as only .katydid and .logo files are marked: cy.txt',
    expect.stringContaining('It has no checks'),
  ]);
});

test('a project with several Crickets needs no scenario, and its misspelt lines are warned of', () => {
  const room = (lines: string) =>
    writeProject({
      name: 'room',
      crickets: [
        { ...blankCricket('left'), source: `beamir 5\n${lines}` },
        { ...blankCricket('right'), source: 'waituntil [newir?] print ir' },
      ],
    });
  const folder = folderWith({
    'a.katydid': room(''),
    'b.katydid': room(';; check 0 1 right: print 6'),
    'c.katydid': room(';; check 0 1 right: print 5\n;; chek 0 1 chirp'),
  });
  expect(katydidIn(folder, ['test', '.']).stderr).toMatch(
    /^ok +a.katydid.*\nFAIL b.katydid.*\nc.katydid\(left\):3:1: warning: This line is skipped[\s\S]*\n2 passed, 1 failed\n$/,
  );
});

test('a file that is named beside its folder is counted once', () => {
  const folder = folderWith({ 'class/ada.logo': 'chirp' });
  expect(katydidIn(folder, ['test', 'class', './class/ada.logo']).stderr).toMatch(/\n1 passed, 0 failed\n$/);
});
