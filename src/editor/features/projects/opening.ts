import { isLessonFragment, type LinkedLesson, readLessonFragment } from '../../../project/lesson-link.ts';
import { openFile, sizeLimitOf } from '../../../project/open-file.ts';
import { tooBig } from '../../../project/refusal.ts';
import { explainRefusal } from '../../../project/refusal-messages.ts';
import { isShareFragment, openingOf } from '../../../project/share-link.ts';
import { t } from '../../i18n/translate.ts';
import { Names } from '../../studio/names.ts';
import { refusedFile } from '../../studio/refused-file.ts';
import type { Studio } from '../../studio/studio.ts';
import { restoreBackup } from './restore.ts';
import { takeSharedProject } from './shared-project.ts';

/** A kind of file that is not a project, and that another feature opens. */
export interface OtherFiles {
  matches(file: File): Promise<boolean>;
  /** Gives the reason if it cannot be opened. */
  open(studio: Studio, file: File): Promise<string | undefined>;
  openLink(studio: Studio, lesson: LinkedLesson): Promise<string | undefined>;
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** Each file becomes a new project, so the open one is never touched. True if any was opened. */
export async function openFiles(
  studio: Studio,
  files: readonly File[],
  others: OtherFiles,
): Promise<boolean> {
  const news: string[] = [];
  let isOpened = false;
  studio.notices.dismissAlert();
  for (const file of files) {
    if (await others.matches(file).catch(() => false)) {
      const refusal = await others.open(studio, file);
      if (refusal) news.push(refusal);
      else isOpened = true;
      continue;
    }
    const contents = await (async () => {
      const limit = sizeLimitOf(await bytesOf(file.slice(0, 256)));
      return file.size > limit
        ? tooBig(limit)
        : openFile(file.name, await bytesOf(file), t('shell.cricketName', { number: 1 }));
    })().catch(() => undefined);
    if (!contents) news.push(t('projects.unreadableFile', { name: file.name }));
    else if ('cause' in contents) news.push(refusedFile(file.name, contents));
    else if ('backup' in contents) news.push(await restoreBackup(studio, contents));
    else {
      studio.session.open(contents.project);
      isOpened = true;
    }
  }
  if (news.length > 0) studio.notices.showAlert(news.join(' '));
  return isOpened;
}

async function openSharedLesson(studio: Studio, others: OtherFiles): Promise<void> {
  const { hash, pathname, search } = location;
  if (!isLessonFragment(hash)) return;
  window.history.replaceState(null, '', pathname + search);
  const lesson = readLessonFragment(hash);
  studio.windows.close();
  const refusal =
    'cause' in lesson
      ? t('projects.refusedLink', { reason: explainRefusal(lesson, t) })
      : await others.openLink(studio, lesson);
  if (refusal) studio.notices.showAlert(refusal);
}

export function listenForFilesAndLinks(studio: Studio, others: OtherFiles): void {
  const { windows } = studio;
  const { isAsking, present, waitingFiles } = studio.get(Names);
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => !!dataTransfer?.types.includes('Files');
  /** Marking and the Recording editor have their own use for a file. */
  const isForOther = ({ target }: DragEvent): boolean =>
    (windows.shown.peek() === 'teachers' && windows.teachers.peek().page === 'work') ||
    (target instanceof Element && !!target.closest('[data-takes-files]'));
  const markDropping = (isDropping: boolean): void => {
    if (isDropping) document.body.dataset.dropHint = t('projects.dropHere');
    else delete document.body.dataset.dropHint;
  };
  const open = (files: readonly File[]): void =>
    void openFiles(studio, files, others).then((isOpened) => isOpened && windows.close());
  const onDragOver = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    markDropping(!isForOther(event));
  };
  const onDrop = (event: DragEvent): void => {
    markDropping(false);
    if (!hasFiles(event)) return;
    // Or the browser would leave the page for the file, or the text view would paste it in.
    event.preventDefault();
    if (isForOther(event)) return;
    event.stopPropagation();
    open([...(event.dataTransfer?.files ?? [])]);
  };
  const openWhatWaits = (): void => {
    if (isAsking.peek() || openingOf(location.hash) !== 'editor') return;
    const project = takeSharedProject(studio);
    if (project) {
      studio.session.open(project);
      windows.close();
    }
    void openSharedLesson(studio, others);
    if (waitingFiles.peek().length > 0) open(waitingFiles.peek());
    waitingFiles.value = [];
  };
  const onLink = (): void => {
    const { hash } = location;
    // Show takes the page in place of the editor, which saves its work as it goes.
    if (openingOf(hash) !== 'editor') location.reload();
    // The next child may have come to the last one's tab, with the class's link.
    else if (present.peek().length > 0 && (isLessonFragment(hash) || isShareFragment(hash)))
      isAsking.value = true;
    else openWhatWaits();
  };
  studio.listen('dragover', onDragOver);
  studio.listen('dragleave', (event) => event.relatedTarget || markDropping(false));
  studio.listen('drop', onDrop);
  studio.listen('hashchange', onLink);
  isAsking.subscribe(openWhatWaits);
}
