import { expect, test } from 'vitest';
import { fileNameFor } from '../../../project/file-name.ts';
import { blankProject } from '../../model/starter.ts';
import { fileTitleOf, labelsFor } from './labels.ts';

test('the task is the lesson, or else a name that she gave', () => {
  expect(labelsFor(blankProject('Fan 2'), 'Ana', 'Fan')).toEqual({ by: 'Ana', task: 'Fan' });
  for (const name of ['Owl', 'New project for Gran', '1066'])
    expect(labelsFor(blankProject(name))).toEqual({ by: '', task: name });
  for (const name of ['New project', 'new project 12', 'New project 2 (copy)', 'My first invention', '???'])
    expect(labelsFor(blankProject(name), 'Ana').task).toBe('');
});

test("a pair's labels are kept, and a friend's are not", () => {
  const project = { ...blankProject('Owl'), handIn: { by: 'Anabel and Ben', task: 'Week 3' } };
  expect(labelsFor(project, 'Ben')).toEqual(project.handIn);
  expect(labelsFor(project, 'Ana')).toEqual({ by: 'Ana', task: 'Owl' });
});

test('the file is named safely, and long namesakes stay apart', () => {
  const named = (by: string, task: string) => fileNameFor(fileTitleOf({ by, task }), 'katydid');
  expect(named('../Zoë', 'On/off: why?')).toBe('Zoë - On off why.katydid');
  const long = 'Maria del Carmen Fernández de la Torre y Mendoza';
  expect(named(long, 'Owl')).toMatch(/^Maria del Carmen.* - Owl\.katydid$/);
  expect(named(`${long} 2`, 'Owl')).not.toBe(named(long, 'Owl'));
  expect(Buffer.byteLength(named('𠮷'.repeat(80), '𠮷'.repeat(80)))).toBeLessThan(255);
});
