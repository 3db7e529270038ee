import './row.css';
import { signal } from '@preact/signals';
import { CircleCheckBig, Download, type LucideIcon, RotateCcw, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { PORTS } from '../../../language/kit.ts';
import { t } from '../../i18n/translate.ts';
import { DevicePicture } from '../../parts/DevicePicture.tsx';
import { useStudio } from '../../studio/context.ts';
import { download } from '../../studio/download.ts';
import { Slot } from '../../studio/slots.tsx';
import type { Studio } from '../../studio/studio.ts';
import { Button, IconButton } from '../../ui/buttons.tsx';
import { Words } from './card/Words.tsx';
import { beginLesson, type ListedLesson, listedLessons, takeUpLesson } from './course.ts';
import type { Lesson } from './format/lesson.ts';
import { type Bookmark, LessonProgress } from './progress.ts';

const MOST_PARTS = 2;

interface Removed {
  readonly listed: ListedLesson;
  readonly bookmark: Bookmark;
}

/** Lessons from files that have been removed. Each keeps its place in the row, with a way back, until the page is closed. */
class RemovedLessons {
  readonly all = signal<readonly Removed[]>([]);

  /** The next child must not put back the last one's. */
  constructor({ session }: Studio) {
    session.child.subscribe(() => (this.all.value = []));
  }
}

/** What the lesson leads to, or else the parts that it uses. */
function Cover({ lesson }: { lesson: Lesson }): JSX.Element {
  const { start, steps } = lesson;
  const invention = steps.findLast(({ picture }) => picture)?.picture ?? lesson.invention;
  if (invention)
    return (
      <span class="lesson-cover" aria-hidden="true">
        <Slot name="inventionPicture" invention={invention} crickets={start} isCloseUp />
      </span>
    );
  const parts = start.flatMap(({ ports, dressing }) =>
    PORTS.flatMap((port) => (ports[port] ? { kind: ports[port], costume: dressing[port] } : [])),
  );
  return (
    <span class="lesson-parts" aria-hidden="true">
      {parts.slice(0, MOST_PARTS).map((part, index) => (
        <DevicePicture key={index} {...part} />
      ))}
    </span>
  );
}

function Tile({ listed }: { listed: ListedLesson }): JSX.Element {
  const studio = useStudio();
  const progress = studio.get(LessonProgress);
  const { id, number, lesson } = listed;
  const { title, about, steps } = lesson;
  const bookmark = progress.bookmarkOf(id);
  // Old news goes first, since the lesson may bring its own.
  const takeUp = (): void => {
    studio.notices.dismissAlert();
    void takeUpLesson(studio, listed).then(() => studio.windows.close());
  };
  const beginAgain = (): void => {
    studio.windows.leave();
    beginLesson(studio, listed);
  };
  const remove = (): void => {
    if (!bookmark) return;
    const { all } = studio.get(RemovedLessons);
    all.value = [...all.peek().filter((each) => each.listed.id !== id), { listed, bookmark }];
    progress.drop(id);
  };
  const extra = (label: string, icon: LucideIcon, act: () => void): JSX.Element => (
    <IconButton icon={icon} iconSize={18} label={label} title={label} onClick={act} />
  );
  return (
    <>
      <button type="button" class="lesson-tile" onClick={takeUp}>
        <Cover lesson={lesson} />
        <strong>{number ? t('lessons.listed', { number, title }) : title}</strong>
        <span class="lesson-about">
          <Words text={about} />
        </span>
        <span class="lesson-state">
          {bookmark?.isFinished && <CircleCheckBig size={18} aria-hidden />}
          {!bookmark
            ? t('lessons.start')
            : bookmark.isFinished
              ? t('lessons.finished')
              : t('lessons.stepOf', { step: bookmark.step + 1, steps: steps.length })}
        </span>
      </button>
      <div class="lesson-extras">
        {bookmark && extra(t('lessons.again', { title }), RotateCcw, beginAgain)}
        {extra(t('lessons.save', { title }), Download, () => download(title, 'lesson', listed.text))}
        {!number && bookmark && extra(t('lessons.remove', { title }), Trash2, remove)}
      </div>
    </>
  );
}

function RemovedTile({ listed, bookmark }: Removed): JSX.Element {
  const progress = useStudio().get(LessonProgress);
  return (
    <div class="lesson-removed">
      <p>{t('lessons.removed', { title: listed.lesson.title })}</p>
      <Button
        icon={Undo2}
        iconSize={18}
        label={t('projects.putBack')}
        onClick={() => progress.keep(bookmark)}
      />
    </div>
  );
}

function Item({ listed, gone }: { listed: ListedLesson; gone: Removed | undefined }): JSX.Element {
  const progress = useStudio().get(LessonProgress);
  const item = useRef<HTMLLIElement>(null);
  const wasGone = useRef(!!gone);
  // The button that was pressed has gone, and the keyboard's focus with it.
  useLayoutEffect(() => {
    if (wasGone.current !== !!gone) item.current?.querySelector('button')?.focus();
    wasGone.current = !!gone;
  }, [!gone]);
  return (
    <li ref={item} data-is-finished={!!progress.bookmarkOf(listed.id)?.isFinished}>
      {gone ? <RemovedTile {...gone} /> : <Tile listed={listed} />}
    </li>
  );
}

/** The course and any teacher's lessons, each with how far the child has got. */
export function LessonRow(): JSX.Element {
  const studio = useStudio();
  const progress = studio.get(LessonProgress);
  const removed = studio.get(RemovedLessons).all;
  const gone = removed.value.filter(({ listed }) => !progress.bookmarkOf(listed.id));
  // Pupils get a draft only once it is handed out.
  const all = [...listedLessons(studio).filter(({ isOwn }) => !isOwn), ...gone.map(({ listed }) => listed)];
  const fromFiles = all.filter(({ number }) => !number).sort((a, b) => (a.id < b.id ? -1 : 1));
  return (
    <section class="lesson-row" aria-labelledby="lesson-row-title">
      <h3 id="lesson-row-title">{t('lessons.title')}</h3>
      <ul>
        {[...all.filter(({ number }) => number), ...fromFiles].map((listed) => (
          <Item key={listed.id} listed={listed} gone={gone.find((each) => each.listed === listed)} />
        ))}
      </ul>
    </section>
  );
}
