import { COURSE } from '../../../../lessons/index.ts';
import { fingerprintOf } from '../../../invention/format/fingerprint.ts';
import { keyOf } from '../../../language/spelling.ts';
import { NO_NAME } from '../../../project/child.ts';
import { decodeText } from '../../../project/decode-text.ts';
import type { LinkedLesson } from '../../../project/lesson-link.ts';
import { MAX_PROJECT_BYTES, tooBig } from '../../../project/refusal.ts';
import { t } from '../../i18n/translate.ts';
import { unusedName } from '../../studio/project-names.ts';
import { refusedFile } from '../../studio/refused-file.ts';
import type { Studio } from '../../studio/studio.ts';
import { BigFiles } from './big-files.ts';
import { BadLesson, type Lesson } from './format/lesson.ts';
import { readLesson } from './format/read-lesson.ts';
import { refusalWords, warningWords } from './miss-words.ts';
import { type Bookmark, LessonProgress } from './progress.ts';

/** In letters. Local storage is small, so a longer lesson is kept apart from its bookmark. */
const LONGEST_IN_BOOKMARK = 256 * 1024;
const cricketName = (): string => t('shell.cricketName', { number: 1 });

/** A lesson that can be begun. */
export interface ListedLesson {
  readonly id: string;
  /** Its place in the course, from 1. A teacher's lesson has none. */
  readonly number?: number;
  readonly text: string;
  readonly lesson: Lesson;
}

const alreadyRead = new Map<string, { readonly cricketName: string; readonly lesson: Lesson | BadLesson }>();

/** Empty if the text is not a sound lesson. */
function listing(id: string, text: string, number?: number): ListedLesson[] {
  const [known, options] = [alreadyRead.get(text), { cricketName: cricketName() }];
  const lesson = known?.cricketName === options.cricketName ? known.lesson : readLesson(text, options);
  alreadyRead.set(text, { ...options, lesson });
  return lesson instanceof BadLesson ? [] : [{ id, number, text, lesson }];
}

function fileOf(studio: Studio, bookmark: Bookmark | undefined): string | undefined {
  return bookmark?.bigFile ? studio.get(BigFiles).texts.value.get(bookmark.bigFile) : bookmark?.file;
}

/** What a bookmark holds of a teacher's lesson. */
function keepFile(
  studio: Studio,
  { text, lesson: { title } }: ListedLesson,
): Pick<Bookmark, 'file' | 'bigFile'> {
  // The children of a class share one copy.
  if (text.length <= LONGEST_IN_BOOKMARK && studio.session.child.peek() === NO_NAME) return { file: text };
  const bigFile = fingerprintOf(text);
  studio
    .get(BigFiles)
    .keep(bigFile, text)
    .catch(() => studio.notices.showAlert(t('lessons.notKept', { title })));
  return { bigFile };
}

/** The course, and then the lessons that have been opened from files. */
export function listedLessons(studio: Studio): ListedLesson[] {
  const { bookmarks } = studio.get(LessonProgress);
  return [
    ...COURSE.flatMap(({ id, write }, index) => listing(id, write(t), index + 1)),
    ...bookmarks.value.flatMap((bookmark) => {
      const file = fileOf(studio, bookmark);
      return file === undefined ? [] : listing(bookmark.id, file);
    }),
  ];
}

/** A teacher's lesson may have been stored by a Katydid that asked less of its answers. */
function warnAbout({ notices }: Studio, { number, text }: ListedLesson): void {
  if (number !== undefined) return;
  const tried = readLesson(text, { cricketName: cricketName(), triesAnswers: true });
  const warning = tried instanceof BadLesson ? undefined : warningWords(tried);
  if (warning) notices.showAlert(warning);
}

function bookmarkOpenProject(studio: Studio, wanted: ListedLesson, step: number): void {
  const { id, number } = wanted;
  const progress = studio.get(LessonProgress);
  const isFinished = progress.bookmarkOf(id)?.isFinished ?? false;
  const file = number === undefined ? keepFile(studio, wanted) : {};
  progress.keep({
    id,
    project: studio.session.openId.peek(),
    step,
    met: [],
    isOpen: true,
    isFinished,
    ...file,
  });
  warnAbout(studio, wanted);
}

/** In a new project. The project of an earlier go stays in Projects. */
export function beginLesson(studio: Studio, wanted: ListedLesson): void {
  const { session, tools } = studio;
  const { lesson } = wanted;
  session.open({
    name: unusedName(studio, lesson.title),
    crickets: lesson.start,
    invention: lesson.invention,
  });
  tools.chosen.value = 'arrow';
  tools.openCategory.value = 'light';
  bookmarkOpenProject(studio, wanted, 0);
}

/** Goes on from where it was left, or begins if its project has gone. */
export async function takeUpLesson(studio: Studio, wanted: ListedLesson): Promise<void> {
  const progress = studio.get(LessonProgress);
  const bookmark = progress.bookmarkOf(wanted.id);
  const isThere =
    bookmark &&
    (await studio.session.store.list()).some(({ id, isBinned }) => id === bookmark.project && !isBinned);
  if (!isThere || !(await studio.session.openById(bookmark.project))) return beginLesson(studio, wanted);
  progress.keep({ ...bookmark, isOpen: true });
  warnAbout(studio, wanted);
}

export async function takeUpFirstLesson(studio: Studio): Promise<void> {
  const [first] = listedLessons(studio);
  if (first) await takeUpLesson(studio, first);
}

/** Or the reason why it cannot be opened. */
function teachersLesson(name: string, text: string): ListedLesson | string {
  const lesson = readLesson(text, { cricketName: cricketName(), triesAnswers: true });
  if (lesson instanceof BadLesson) return refusalWords(name, lesson);
  return { id: `file ${keyOf(lesson.title)}`, text, lesson };
}

/** A changed file takes the place of the lesson with its title. */
async function openLesson(studio: Studio, wanted: ListedLesson): Promise<undefined> {
  const known = fileOf(studio, studio.get(LessonProgress).bookmarkOf(wanted.id));
  if (wanted.number !== undefined || known === wanted.text) await takeUpLesson(studio, wanted);
  else beginLesson(studio, wanted);
}

/** Gives the reason if the file cannot be opened. */
export async function openLessonFile(studio: Studio, file: File): Promise<string | undefined> {
  if (file.size > MAX_PROJECT_BYTES) return refusedFile(file.name, tooBig(MAX_PROJECT_BYTES));
  const decoded = decodeText(new Uint8Array(await file.arrayBuffer()));
  if ('foreign' in decoded) return refusedFile(file.name, { cause: decoded.foreign });
  const wanted = teachersLesson(file.name, decoded.text);
  return typeof wanted === 'string' ? wanted : openLesson(studio, wanted);
}

/** Gives the reason if it cannot be opened. One that came with a project goes on in that project, which is open. */
export async function openLinkedLesson(studio: Studio, linked: LinkedLesson): Promise<string | undefined> {
  const wanted =
    'file' in linked
      ? teachersLesson(t('lessons.lesson'), linked.file)
      : (listedLessons(studio).find(({ id }) => id === linked.course) ?? t('lessons.notInCourse'));
  if (typeof wanted === 'string') return wanted;
  if (linked.step === undefined) return openLesson(studio, wanted);
  bookmarkOpenProject(studio, wanted, linked.step);
  return undefined;
}
