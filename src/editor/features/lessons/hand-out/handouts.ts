import { readProject, writeProject } from '../../../../project/file-format.ts';
import { writeLessonFragment } from '../../../../project/lesson-link.ts';
import type { Project } from '../../../../project/project.ts';
import { readUnchecked } from '../../../../project/project-text.ts';
import { fragmentOf } from '../../../studio/ShareLink.tsx';
import type { Studio } from '../../../studio/studio.ts';
import type { ListedLesson } from '../course.ts';

/** What the class gets. */
export interface Handout {
  readonly project: Project;
  /** Nothing if it is too big for a link. */
  readonly fragment: string | undefined;
  readonly ending: 'lesson' | 'katydid';
  readonly file: string;
}

/** Packing takes time, so only the chosen one is made. */
export interface Choice {
  readonly id: string;
  readonly title: string;
  make(): Handout | undefined;
}

export function lessonChoice({ id, number, text, lesson }: ListedLesson): Choice {
  return {
    id,
    title: lesson.title,
    make: () => ({
      project: { name: lesson.title, crickets: lesson.start, invention: lesson.invention },
      fragment: writeLessonFragment(number === undefined ? { file: text } : { course: id }),
      ending: 'lesson',
      file: text,
    }),
  };
}

/** Whoever handed it in before is not the one who will hand it in next. */
function starterFrom(text: string): Handout | undefined {
  const read = readProject(text);
  if ('cause' in read) return undefined;
  const project = { ...read, handIn: undefined };
  return { project, fragment: fragmentOf(project), ending: 'katydid', file: writeProject(project) };
}

export async function projectChoices({ session }: Studio): Promise<Choice[]> {
  return (await session.store.list()).flatMap(({ id, text, isBinned }) => {
    const read = readUnchecked(text);
    return isBinned || 'cause' in read ? [] : { id, title: read.name, make: () => starterFrom(text) };
  });
}
