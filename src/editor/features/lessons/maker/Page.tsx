import './page.css';
import { signal, useSignal } from '@preact/signals';
import { FolderOpen, Pencil, Plus, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { attempt } from '../../../browser/attempt.ts';
import { t } from '../../../i18n/translate.ts';
import type { Stored } from '../../../model/storage/sitting.ts';
import { useStudio } from '../../../studio/context.ts';
import { nameOf } from '../../../studio/project-names.ts';
import type { Studio } from '../../../studio/studio.ts';
import { Button } from '../../../ui/buttons.tsx';
import { FileButton } from '../../../ui/FileButton.tsx';
import { fileOf, listedLessons, textOfFile } from '../course.ts';
import { BadLesson } from '../format/lesson.ts';
import { refusalWords } from '../miss-words.ts';
import { type Bookmark, DRAFT, LessonProgress } from '../progress.ts';
import { readDraft, valueIn } from './draft.ts';
import { draftFromLesson, draftFromProject, takeUpDraft } from './drafts.ts';
import { lessonIn } from './study.ts';

/** Each keeps its place in the list, with a way back, until the page is closed. */
class RemovedDrafts {
  readonly all = signal<readonly Bookmark[]>([]);
}

async function openFile(studio: Studio, file: File | undefined): Promise<void> {
  if (!file) return;
  const read = await textOfFile(file).catch(() => t('projects.unreadableFile', { name: file.name }));
  if (typeof read === 'string') return studio.notices.showAlert(read);
  const lesson = lessonIn(read.text);
  if (lesson instanceof BadLesson) studio.notices.showAlert(refusalWords(file.name, lesson));
  else draftFromLesson(studio, read.text);
}

function FromProject(): JSX.Element {
  const studio = useStudio();
  const { session } = studio;
  const others = useSignal<readonly Stored[]>([]);
  const chosen = useSignal(session.openId.peek());
  useLayoutEffect(() => {
    void session.store
      .list()
      .then(
        (all) => (others.value = all.filter(({ id, isBinned }) => !isBinned && id !== session.openId.peek())),
      );
  }, []);
  const start = async (): Promise<void> => {
    if (chosen.value === session.openId.peek() || (await session.openById(chosen.value)))
      draftFromProject(studio);
    else studio.notices.showAlert(t('projects.damaged'));
  };
  return (
    <section>
      <h3 id="maker-from-project">{t('maker.fromProject')}</h3>
      <p>{t('maker.fromProjectHelp')}</p>
      <div>
        <select
          aria-labelledby="maker-from-project"
          value={chosen.value}
          onChange={({ currentTarget }) => (chosen.value = currentTarget.value)}
        >
          <option value={session.openId.value}>{studio.project.history.present.value.name}</option>
          {others.value.map(({ id, text }) => (
            <option key={id} value={id}>
              {nameOf(text)}
            </option>
          ))}
        </select>
        <Button icon={Plus} look="primary" label={t('maker.new')} onClick={() => void start()} />
      </div>
    </section>
  );
}

function FromLesson(): JSX.Element {
  const studio = useStudio();
  const all = listedLessons(studio);
  const chosen = useSignal(0);
  return (
    <section>
      <h3 id="maker-from-lesson">{t('maker.fromLesson')}</h3>
      <div>
        <select
          aria-labelledby="maker-from-lesson"
          value={chosen.value}
          onChange={({ currentTarget }) => (chosen.value = Number(currentTarget.value))}
        >
          {all.map(({ id, number, lesson: { title } }, index) => (
            <option key={id} value={index}>
              {number ? t('lessons.listed', { number, title }) : title}
            </option>
          ))}
        </select>
        <Button
          icon={Pencil}
          label={t('maker.copy')}
          onClick={() => draftFromLesson(studio, all[chosen.value]?.text ?? '')}
        />
        <FileButton
          icon={FolderOpen}
          takes="file"
          label={t('projects.openFile')}
          onPick={([file]) => void openFile(studio, file)}
        />
      </div>
    </section>
  );
}

function Row({ bookmark }: { bookmark: Bookmark }): JSX.Element | null {
  const studio = useStudio();
  const [progress, removed] = [studio.get(LessonProgress), studio.get(RemovedDrafts).all];
  const draft = attempt(() => readDraft(fileOf(studio, bookmark) ?? ''));
  if (!draft) return null;
  const title = valueIn(draft, 'title') || t('lessons.lesson');
  const isGone = !progress.bookmarkOf(bookmark.id);
  const open = (): void => void takeUpDraft(studio, bookmark).then(() => studio.windows.leave());
  const toggle = (): void => {
    removed.value = [...removed.peek().filter(({ id }) => id !== bookmark.id), bookmark];
    if (isGone) progress.keep(bookmark);
    else progress.drop(bookmark.id);
  };
  const label = isGone ? t('projects.putBack') : t('lessons.remove', { title });
  return (
    <li>
      {isGone ? (
        <p>{t('lessons.removed', { title })}</p>
      ) : (
        <Button icon={Pencil} iconSize={18} dir="auto" label={title} onClick={open} />
      )}
      {/* One button for both, so that it keeps the keyboard's focus. */}
      <button
        type="button"
        class={isGone ? 'button' : 'icon-button'}
        aria-label={label}
        title={label}
        onClick={toggle}
      >
        {isGone ? <Undo2 size={18} aria-hidden /> : <Trash2 size={18} aria-hidden />}
        {isGone && label}
      </button>
    </li>
  );
}

/** The teacher's drafts, and the ways to begin another. */
export function Page(): JSX.Element {
  const studio = useStudio();
  const progress = studio.get(LessonProgress);
  const drafts = [
    ...progress.bookmarks.value.filter(({ id }) => id.startsWith(DRAFT)),
    ...studio.get(RemovedDrafts).all.value.filter(({ id }) => !progress.bookmarkOf(id)),
  ].sort((a, b) => (a.id < b.id ? -1 : 1));
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    void openFile(studio, event.dataTransfer?.files[0]);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Open a file does the same by keys
    <div class="maker-page" data-takes-files onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      {drafts.length > 0 && (
        <section>
          <h3>{t('maker.yours')}</h3>
          <ul>
            {drafts.map((bookmark) => (
              <Row key={bookmark.id} bookmark={bookmark} />
            ))}
          </ul>
        </section>
      )}
      <FromProject />
      <FromLesson />
    </div>
  );
}
