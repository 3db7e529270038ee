import { COURSE } from '../../../../lessons/index.ts';
import { fingerprintOf } from '../../../invention/format/fingerprint.ts';
import { keyOf } from '../../../language/spelling.ts';
import { NO_NAME } from '../../../project/child.ts';
import { decodeText } from '../../../project/decode-text.ts';
import type { LinkedLesson } from '../../../project/lesson-link.ts';
import type { Project } from '../../../project/project.ts';
import { MAX_PROJECT_BYTES, tooBig } from '../../../project/refusal.ts';
import { t } from '../../i18n/translate.ts';
import { unusedName } from '../../studio/project-names.ts';
import { refusedFile } from '../../studio/refused-file.ts';
import type { Studio } from '../../studio/studio.ts';
import { BigFiles } from './big-files.ts';
import { BadLesson, type Lesson } from './format/lesson.ts';
import { readLesson } from './format/read-lesson.ts';
import { refusalWords, warningWords } from './miss-words.ts';
import { type Bookmark, DRAFT, LessonProgress, OWN } from './progress.ts';

/** In letters. Local storage is small, so a longer lesson is kept apart from its bookmark. */
export const LONGEST_IN_BOOKMARK = 256 * 1024;
const cricketName = (): string => t('shell.cricketName', { number: 1 });

/** A lesson that can be begun. */
export interface ListedLesson {
  readonly id: string;
  /** Its place in the course, from 1. A teacher's lesson has none. */
  readonly number?: number;
  /** It is a draft in the lesson maker. */
  readonly isOwn?: boolean;
  readonly text: string;
  readonly lesson: Lesson;
}

const alreadyRead = new Map<string, { readonly cricketName: string; readonly lesson: Lesson | BadLesson }>();

/** Empty if the text is not a sound lesson. A draft's answers are tried too, or one that pupils cannot open could be handed out. */
function listing(id: string, text: string, number?: number): ListedLesson[] {
  const [known, options] = [
    alreadyRead.get(text),
    { cricketName: cricketName(), triesAnswers: id.startsWith(OWN) },
  ];
  const lesson = known?.cricketName === options.cricketName ? known.lesson : readLesson(text, options);
  alreadyRead.set(text, { ...options, lesson });
  return lesson instanceof BadLesson ? [] : [{ id, number, text, lesson }];
}

export function fileOf(studio: Studio, bookmark: Bookmark | undefined): string | undefined {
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

/** The course, and then the lessons that have been opened from files or made here. */
export function listedLessons(studio: Studio): ListedLesson[] {
  const { bookmarks } = studio.get(LessonProgress);
  return [
    ...COURSE.flatMap(({ id, write }, index) => listing(id, write(t), index + 1)),
    ...bookmarks.value.flatMap((bookmark) => {
      const file = fileOf(studio, bookmark);
      if (file === undefined) return [];
      if (!bookmark.id.startsWith(DRAFT)) return listing(bookmark.id, file);
      return listing(bookmark.id.replace(DRAFT, OWN), file).map((listed) => ({ ...listed, isOwn: true }));
    }),
  ];
}

export async function titleOfLesson(studio: Studio, id: string): Promise<string | undefined> {
  await studio.get(BigFiles).loaded();
  return listedLessons(studio).find((listed) => listed.id === id)?.lesson.title;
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
  const file = number === undefined && !wanted.isOwn ? keepFile(studio, wanted) : {};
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

export function projectOf({ title, start, invention, sounds }: Lesson): Project {
  return { name: title, crickets: start, invention, sounds };
}

/** False if it has gone. */
export async function openProjectOf({ session }: Studio, { project }: Bookmark): Promise<boolean> {
  const isThere = (await session.store.list()).some(({ id, isBinned }) => id === project && !isBinned);
  return isThere && session.openById(project);
}

/** In a new project. The project of an earlier go stays in Projects. */
export function beginLesson(studio: Studio, wanted: ListedLesson, step = 0): void {
  const { session, tools } = studio;
  const { lesson } = wanted;
  session.open({ ...projectOf(lesson), name: unusedName(studio, lesson.title) });
  tools.chosen.value = 'arrow';
  tools.openCategory.value = 'light';
  bookmarkOpenProject(studio, wanted, step);
}

/** Goes on from where it was left, or begins if its project has gone. */
export async function takeUpLesson(studio: Studio, wanted: ListedLesson): Promise<void> {
  const progress = studio.get(LessonProgress);
  const bookmark = progress.bookmarkOf(wanted.id);
  if (!bookmark || !(await openProjectOf(studio, bookmark))) return beginLesson(studio, wanted);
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
  await studio.get(BigFiles).loaded();
  const known = fileOf(studio, studio.get(LessonProgress).bookmarkOf(wanted.id));
  if (wanted.number !== undefined || known === wanted.text) await takeUpLesson(studio, wanted);
  else beginLesson(studio, wanted);
}

/** Or the reason why it has none. */
export async function textOfFile(file: File): Promise<{ readonly text: string } | string> {
  if (file.size > MAX_PROJECT_BYTES) return refusedFile(file.name, tooBig(MAX_PROJECT_BYTES));
  const decoded = decodeText(new Uint8Array(await file.arrayBuffer()));
  return 'foreign' in decoded ? refusedFile(file.name, { cause: decoded.foreign }) : decoded;
}

/** Gives the reason if the file cannot be opened. */
export async function openLessonFile(studio: Studio, file: File): Promise<string | undefined> {
  const read = await textOfFile(file);
  const wanted = typeof read === 'string' ? read : teachersLesson(file.name, read.text);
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
