import { COURSE } from '../../../../lessons/index.ts';
import { fingerprintOf } from '../../../invention/format/fingerprint.ts';
import { keyOf } from '../../../language/spelling.ts';
import { decodeText } from '../../../project/decode-text.ts';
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
  if (text.length <= LONGEST_IN_BOOKMARK) return { file: text };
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

/** In a new project. The project of an earlier go stays in Projects. */
export function beginLesson(studio: Studio, wanted: ListedLesson): void {
  const { session, tools } = studio;
  const { id, number, lesson } = wanted;
  session.open({
    name: unusedName(studio, lesson.title),
    crickets: lesson.start,
    invention: lesson.invention,
  });
  tools.chosen.value = 'arrow';
  tools.openCategory.value = 'light';
  const progress = studio.get(LessonProgress);
  const isFinished = progress.bookmarkOf(id)?.isFinished ?? false;
  const file = number === undefined ? keepFile(studio, wanted) : {};
  progress.keep({ id, project: session.openId.peek(), step: 0, met: [], isOpen: true, isFinished, ...file });
  warnAbout(studio, wanted);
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

/** Gives the reason if the file cannot be opened. A changed file takes the place of the lesson with its title. */
export async function openLessonFile(studio: Studio, file: File): Promise<string | undefined> {
  if (file.size > MAX_PROJECT_BYTES) return refusedFile(file.name, tooBig(MAX_PROJECT_BYTES));
  const decoded = decodeText(new Uint8Array(await file.arrayBuffer()));
  if ('foreign' in decoded) return refusedFile(file.name, { cause: decoded.foreign });
  const { text } = decoded;
  const lesson = readLesson(text, { cricketName: cricketName(), triesAnswers: true });
  if (lesson instanceof BadLesson) return refusalWords(file.name, lesson);

  const opened = { id: `file ${keyOf(lesson.title)}`, text, lesson };
  if (fileOf(studio, studio.get(LessonProgress).bookmarkOf(opened.id)) === text)
    await takeUpLesson(studio, opened);
  else beginLesson(studio, opened);
  return undefined;
}
