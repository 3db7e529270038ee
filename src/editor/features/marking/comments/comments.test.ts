import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { english } from '../../../../messages/english.ts';
import { writeProject } from '../../../../project/file-format.ts';
import { blankCricket, type HandIn, type Project } from '../../../../project/project.ts';
import { speak } from '../../../i18n/translate.ts';
import { readComment } from './comment-file.ts';
import { projectAbout } from './opening.ts';
import { zipOfComments } from './saving.ts';

const project = (name: string, source: string, handIn?: HandIn): Project => ({
  name,
  handIn,
  crickets: [{ ...blankCricket('c'), source }],
});
const among = (work: Project | undefined, own: Record<string, Project>, file = '') =>
  projectAbout(
    work,
    file,
    Object.entries(own).map(([id, each]) => ({ id, text: writeProject(each) })),
  );
beforeAll(() => speak('en', english));
const ADA = { by: 'Ada', task: 'Bell', project: 'x' };

test('a comment finds the project that was handed in, however it has changed', () => {
  const work = project('Bell', 'chirp', ADA);
  expect(among(work, { copy: work, x: project('Renamed', 'wait 1') })).toBe('x');
  expect(among(work, { restored: project('Bell', 'wait 1', ADA) })).toBe('restored');
  expect(
    among(work, { y: project('Bell', 'chirp', { ...ADA, project: 'y' }), z: project('Bell', 'chirp') }),
  ).toBeUndefined();
  expect(among(undefined, { a: project('Fan', ''), b: work }, 'Ada - Bell.katydid')).toBe('b');
});

test('a file that was only saved goes by its name, if that is telling', () => {
  expect(among(project('Bell', 'chirp'), { a: project('Fan', 'chirp'), b: project('Bell', 'wait 1') })).toBe(
    'b',
  );
  expect(
    among(project('Bell', 'chirp'), { a: project('Bell', 'wait 2'), b: project('Bell', 'wait 1') }),
  ).toBeUndefined();
  expect(among(project('New project', 'chirp'), { a: project('New project', 'wait 1') })).toBeUndefined();
  expect(among(project('New project', 'chirp'), { a: project('New project', 'chirp') })).toBe('a');
});

test('the frozen sample is read, and a spoilt one says why not', () => {
  const text = readFileSync('test/formats/version-2/bell.katydid-comment', 'utf8');
  expect(readComment(text)).toEqual({
    to: 'Zoë',
    comment: 'Good!\nNow add a light.',
    file: 'bell.logo',
    work: 'chirp',
  });
  expect(readComment(text.slice(0, 80))).toEqual({ cause: 'cut-off' });
  expect(readComment(text.replace('1', '2'))).toEqual({ cause: 'newer', version: 2 });
  expect(readComment(text.replace('"Zoë"', '7'))).toEqual({ cause: 'damaged', where: 'to' });
});

test('each child with a comment gets a file of her own', () => {
  const lines = [
    ['Sam', 'a'],
    ['sam', 'b'],
    ['../Sam', 'c'],
    ['Bo', ' '],
  ].map(([child, comment]) => {
    const facts = { path: 'p.logo', child, task: '', isSigned: false, fingerprint: '' };
    return {
      label: child,
      card: { id: child, earlier: [], facts, contents: { cause: 'empty' as const } },
      note: { id: child, facts, comment },
    };
  });
  expect(Object.keys(unzipSync(zipOfComments(lines)))).toEqual([
    'Sam.katydid-comment',
    'sam.2.katydid-comment',
    'Sam.3.katydid-comment',
  ]);
});
