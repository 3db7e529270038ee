import { LESSON_FILES } from '../features/lessons/entry-points.tsx';
import { isCommentFile, openCommentFile } from '../features/marking/comments/entry-points.tsx';
import type { OtherFiles } from '../features/projects/opening.ts';

/** Lessons, and the teacher's comments. */
export const OTHER_FILES: OtherFiles = {
  matches: async (file) => (await isCommentFile(file)) || LESSON_FILES.matches(file),
  open: async (studio, file) =>
    ((await isCommentFile(file)) ? openCommentFile : LESSON_FILES.open)(studio, file),
  openLink: (studio, lesson) => LESSON_FILES.openLink(studio, lesson),
};
