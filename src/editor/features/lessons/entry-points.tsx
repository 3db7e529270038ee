// With `progress.ts`, this is the only part of the lessons that every visit loads.
import './entry-points.css';
import { GraduationCap } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { decodeText } from '../../../project/decode-text.ts';
import type { LinkedLesson } from '../../../project/lesson-link.ts';
import { isLessonText } from '../../../project/open-file.ts';
import { t } from '../../i18n/translate.ts';
import { holdsOnlyStarterStack } from '../../model/starter.ts';
import { useStudio } from '../../studio/context.ts';
import type { Studio } from '../../studio/studio.ts';
import { OnDemand } from '../../ui/OnDemand.tsx';
import { LessonProgress } from './progress.ts';

const load = (): Promise<typeof import('./index.ts')> => import('./index.ts');

/** The open lesson's card, which has a row of the page to itself. */
export function LessonPlace(): JSX.Element | null {
  const bookmark = useStudio().get(LessonProgress).openBookmark.value;
  if (!bookmark) return null;
  return (
    <section class="lesson" aria-label={t('lessons.lesson')}>
      <OnDemand load={load} loading="lessons.loading" failed="lessons.loadFailed">
        {({ LessonCard }) => <LessonCard key={bookmark.project} bookmark={bookmark} />}
      </OnDemand>
    </section>
  );
}

/** The step's words again, for a window that hides the card. */
export function LessonReminder(): JSX.Element | null {
  const bookmark = useStudio().get(LessonProgress).openBookmark.value;
  if (!bookmark) return null;
  return (
    <OnDemand load={load} loading="lessons.loading" failed="lessons.loadFailed">
      {({ StepReminder }) => <StepReminder bookmark={bookmark} />}
    </OnDemand>
  );
}

export function LessonList(): JSX.Element {
  return (
    <OnDemand load={load} loading="lessons.loading" failed="lessons.loadFailed">
      {({ LessonRow }) => <LessonRow />}
    </OnDemand>
  );
}

/** The lesson whose card is showing, for a link to its project. One that is too big for a bookmark is too big for that. */
export function useLinkedLesson(): LinkedLesson | undefined {
  const bookmark = useStudio().get(LessonProgress).openBookmark.value;
  return useMemo(() => {
    if (!bookmark || bookmark.bigFile) return undefined;
    const { id, file, step } = bookmark;
    return file === undefined ? { course: id, step } : { file, step };
  }, [bookmark]);
}

/** It stands by the first visit's stack until a lesson has been begun, or there are other blocks that it could cover. */
export function LessonInvitation(): JSX.Element | null {
  const studio = useStudio();
  if (
    studio.get(LessonProgress).bookmarks.value.length > 0 ||
    !holdsOnlyStarterStack(studio.project.setup.value)
  )
    return null;
  const begin = (): void =>
    void load().then(
      ({ takeUpFirstLesson }) => takeUpFirstLesson(studio),
      () => studio.notices.showAlert(t('lessons.loadFailed')),
    );
  return (
    <button type="button" class="button primary lesson-invitation" onClick={begin}>
      <GraduationCap size={22} aria-hidden />
      {t('lessons.invitation')}
    </button>
  );
}

/** Of the lesson that the open project was begun for, whether or not its card is showing. */
export async function openLessonTitle(studio: Studio): Promise<string | undefined> {
  const bookmarks = studio.get(LessonProgress).bookmarks.peek();
  const bookmark = bookmarks.find(({ project }) => project === studio.session.openId.peek());
  return bookmark && (await load().catch(() => undefined))?.titleOfLesson(studio, bookmark.id);
}

/** By its ending, or by its heading whatever it has been renamed to. */
async function isLessonFile(file: File): Promise<boolean> {
  if (/\.lesson(?:\.txt)?$/i.test(file.name)) return true;
  const start = decodeText(new Uint8Array(await file.slice(0, 4096).arrayBuffer()));
  return 'text' in start && isLessonText(start.text);
}

/** Gives the reason if it cannot be opened. */
function openLesson(studio: Studio, file: File): Promise<string | undefined> {
  return load().then(
    ({ openLessonFile }) =>
      openLessonFile(studio, file).catch(() => t('projects.unreadableFile', { name: file.name })),
    () => t('lessons.loadFailed'),
  );
}

function openLink(studio: Studio, linked: LinkedLesson): Promise<string | undefined> {
  return load().then(
    ({ openLinkedLesson }) => openLinkedLesson(studio, linked),
    () => t('lessons.loadFailed'),
  );
}

export const LESSON_FILES = { matches: isLessonFile, open: openLesson, openLink };
