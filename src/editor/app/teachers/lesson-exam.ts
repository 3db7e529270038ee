// A lesson's challenge as the class's test. It is tried just as the lesson's card tries it.

import { isLessonText } from '../../../project/open-file.ts';
import { listedLessons } from '../../features/lessons/course.ts';
import { BadLesson, type Challenge, type Lesson } from '../../features/lessons/format/lesson.ts';
import { readLesson } from '../../features/lessons/format/read-lesson.ts';
import { type Miss, runOfMiss } from '../../features/lessons/format/try-challenge.ts';
import type { Job } from '../../features/lessons/jobs.ts';
import { failureWords, refusalWords } from '../../features/lessons/miss-words.ts';
import { type Exam, type Examiner, type Test, unusableExam } from '../../features/marking/class/exam.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';

function lessonIn({ text }: Test): Lesson | BadLesson | undefined {
  return isLessonText(text)
    ? readLesson(text, { cricketName: t('shell.cricketName', { number: 1 }) })
    : undefined;
}

function nameOf({ title }: Lesson, step: number): string {
  return t('marking.challenge', { title, step: step + 1 });
}

export function challenges(studio: Studio, chosen: Test | undefined): Test[] {
  // Her own come before the course's.
  const lessons: { text: string; lesson: Lesson }[] = listedLessons(studio).sort(
    (a, b) => (a.number ?? 0) - (b.number ?? 0),
  );
  const dropped = chosen && !lessons.some(({ text }) => text === chosen.text) && lessonIn(chosen);
  if (dropped && !(dropped instanceof BadLesson)) {
    // She may have changed her lesson since she chose it.
    const isTaken = lessons.some(({ lesson }) => lesson.title === dropped.title);
    const title = isTaken ? t('marking.otherVersion', { title: dropped.title }) : dropped.title;
    lessons.unshift({ text: chosen.text, lesson: { ...dropped, title } });
  }
  return lessons.flatMap(({ text, lesson }) =>
    lesson.steps.flatMap(({ challenge }, step) =>
      challenge ? { name: nameOf(lesson, step), text, step } : [],
    ),
  );
}

function examinerOf(challenge: Challenge): Examiner<{ result?: Miss }> {
  return {
    startWorker: () =>
      new Worker(new URL('../../features/lessons/checker.worker.ts', import.meta.url), { type: 'module' }),
    requestFor: ({ project: { crickets, invention } }): Job => ({
      name: 'check',
      request: { challenge, work: { crickets, invention } },
    }),
    markOf({ result: miss }, { project }) {
      if (!miss) return {};
      return {
        reason() {
          const plain = failureWords(miss);
          return { plain, exact: plain };
        },
        failedRun: () => runOfMiss(challenge, project, miss),
      };
    },
  };
}

export function lessonExam(test: Test): Exam | undefined {
  const lesson = lessonIn(test);
  if (!lesson) return undefined;
  if (lesson instanceof BadLesson) return unusableExam(() => refusalWords(test.name, lesson));
  const step = test.step ?? lesson.steps.findLastIndex(({ challenge }) => challenge);
  const { challenge, words = '' } = lesson.steps[step] ?? {};
  if (!challenge) return unusableExam(() => t('marking.noChallenge', { name: test.name }));
  return { describe: () => words, warnings: () => [], isFaulty: false, examiner: examinerOf(challenge) };
}
