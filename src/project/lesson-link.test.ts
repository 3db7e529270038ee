import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lessonAfter, readLessonFragment, writeLessonFragment } from './lesson-link.ts';
import { pack } from './link-packing.ts';
import { readFragment } from './share-link.ts';

const frozen = (name: string) => readFileSync(`test/formats/${name}`, 'utf8');
const file = frozen('version-1/fan.lesson');
const project = frozen('version-1/link.txt').trim().replace(/.*#/, '#');

test('the frozen link opens its project, and its lesson at its step', () => {
  const link = frozen('version-2/lesson-link.txt').trim();
  expect(readFragment(link)).toEqual(readFragment(project));
  expect(readLessonFragment(lessonAfter(link))).toEqual({ file, step: 1 });
});

test('a lesson comes through a mail program, alone or after a project', () => {
  const mailed = (link: string) => `${link.replace(/.{70}/g, '$&%0D%0A')}).`;
  expect(readLessonFragment(mailed(writeLessonFragment({ file })))).toEqual({ file });
  const both = mailed(writeLessonFragment({ course: 'night', step: 2 }, project));
  expect(readLessonFragment(lessonAfter(both))).toEqual({ course: 'night', step: 2 });
  expect(lessonAfter(mailed(project))).toBe('');
});

test('a link that is cut, changed, newer or no lesson says which', () => {
  const link = writeLessonFragment({ file });
  expect(readLessonFragment(link.slice(0, -1))).toEqual({ cause: 'link-cut-off' });
  expect(readLessonFragment(`${link.slice(0, -9)}AAAA${link.slice(-5)}`)).toEqual({ cause: 'link-damaged' });
  expect(readLessonFragment(link.replace('.1.', '.2.'))).toEqual({ cause: 'newer', version: 2 });
  for (const text of ['{', '{}', '{"course":"night","step":-1}'])
    expect(readLessonFragment(pack('lesson', 1, text))).toEqual({ cause: 'link-damaged' });
});
