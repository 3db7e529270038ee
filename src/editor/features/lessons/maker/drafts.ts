// A draft is kept as a bookmark with the lesson's text, so Save all carries it. Its project is the teacher's workbench.
import { type Signal, signal } from '@preact/signals';
import { blankCricket, type Project } from '../../../../project/project.ts';
import { labelsFor } from '../../../../scenario/recorded-run.ts';
import { t } from '../../../i18n/translate.ts';
import { beginSitting } from '../../../model/storage/sitting.ts';
import { unusedName } from '../../../studio/project-names.ts';
import type { Studio } from '../../../studio/studio.ts';
import { BigFiles } from '../big-files.ts';
import { fileOf, LONGEST_IN_BOOKMARK, openProjectOf, projectOf } from '../course.ts';
import { BadLesson } from '../format/lesson.ts';
import { LONGEST_NAME } from '../format/read-lesson.ts';
import { type Bookmark, DRAFT, LessonProgress, OWN } from '../progress.ts';
import { type Draft, readDraft, section, valueIn, writeDraft } from './draft.ts';
import { lessonWith } from './study.ts';
import { withoutStartBlocks, withStart } from './taking.ts';

/** Stores one draft's text. */
export class DraftFile {
  readonly status: Signal<'saved' | 'saving' | 'failed'> = signal('saved');
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly studio: Studio,
    private readonly id: string,
    public text: string,
  ) {}

  /** `tab` is 0 for the start, or the number of the step that is shown. */
  keep(text: string, tab: number): void {
    const { id, studio } = this;
    const progress = studio.get(LessonProgress);
    const project = studio.session.openId.peek();
    const bookmark = { id, project, step: tab, met: [], isOpen: true, isFinished: false };
    const isBig = text.length > LONGEST_IN_BOOKMARK;
    this.text = text;
    const isKept = progress.keep({ ...bookmark, ...(isBig ? { bigFile: id } : { file: text }) });
    this.status.value = !isKept ? 'failed' : isBig ? 'saving' : 'saved';
    if (!isBig) return;
    const files = studio.get(BigFiles);
    files.hold(id, text);
    // One at a time, and only the newest, since a lesson with photos is too big to store at every letter.
    this.writing = this.writing.then(async () => {
      if (this.text !== text) return;
      const status = await files.keep(id, text).then(
        () => 'saved' as const,
        () => 'failed' as const,
      );
      if (this.text === text && isKept) this.status.value = status;
    });
  }
}

/** A test's lines have no way to write some names, such as one with a comma. */
export function nameCrickets({ project }: Studio): void {
  labelsFor(project.crickets.peek().map(({ name }) => name)).forEach((label, index) => {
    const crickets = project.crickets.peek();
    if (!label?.startsWith('#') || !crickets[index]) return;
    let number = index + 1;
    while (crickets.some(({ name }) => name === t('shell.cricketName', { number }))) number++;
    project.changeCricket(crickets[index], { name: t('shell.cricketName', { number }) });
  });
}

function openWorkbench(studio: Studio, title: string, project: Project): void {
  studio.session.open({ ...project, name: unusedName(studio, t('maker.workbench', { title })) });
}

function openWorkbenchFor(studio: Studio, draft: Draft): void {
  const lesson = lessonWith(draft);
  const project: Project =
    lesson instanceof BadLesson
      ? { name: '', crickets: [blankCricket(t('shell.cricketName', { number: 1 }))] }
      : projectOf(lesson);
  openWorkbench(studio, valueIn(draft, 'title'), project);
}

function keepNew(studio: Studio, draft: Draft): void {
  const id = `${DRAFT}${studio.session.openId.peek()}`;
  new DraftFile(studio, id, '').keep(writeDraft(draft), 0);
  studio.windows.leave();
}

/** In a copy of the open project. Its blocks are most likely the answer, so pupils start without them. */
export function draftFromProject(studio: Studio): void {
  const { name, invention, sounds } = studio.project.settled();
  const title = [...name].slice(0, LONGEST_NAME).join('');
  openWorkbench(studio, title, { name, crickets: studio.project.crickets.peek(), invention, sounds });
  nameCrickets(studio);
  const blank = section('lesson', '', [section('title', title), section('step')]);
  keepNew(studio, withoutStartBlocks(withStart(blank, studio.project.settled())));
}

/** The text has to be a sound lesson. */
export function draftFromLesson(studio: Studio, text: string): void {
  const draft = readDraft(text);
  openWorkbenchFor(studio, draft);
  keepNew(studio, draft);
}

/** Goes on with a draft, on a new workbench if its own has gone. */
export async function takeUpDraft(studio: Studio, bookmark: Bookmark): Promise<void> {
  if (!(await openProjectOf(studio, bookmark)))
    openWorkbenchFor(studio, readDraft(fileOf(studio, bookmark) ?? writeDraft(section('lesson'))));
  studio.get(LessonProgress).keep({ ...bookmark, project: studio.session.openId.peek(), isOpen: true });
}

/** The try's project goes to the bin, or each would be left in Projects. */
export async function comeBackFrom(studio: Studio, { id, project }: Bookmark): Promise<void> {
  const progress = studio.get(LessonProgress);
  const draft = progress.bookmarkOf(id.replace(OWN, DRAFT));
  if (draft) await takeUpDraft(studio, draft);
  progress.drop(id);
  studio.notices.clearToast();
  const { store } = studio.session;
  const entry = draft && (await store.list()).find((each) => each.id === project);
  if (entry) store.put(beginSitting(entry), { ...entry, isBinned: true, isIncidental: true });
}
