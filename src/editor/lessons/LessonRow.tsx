import './row.css';
import { CircleCheckBig, Download, RotateCcw, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { PORTS } from '../../language/kit.ts';
import { messages } from '../messages/all.ts';
import { download } from '../projects/files/saving.ts';
import { leaveScreen } from '../projects/screen/screen.ts';
import { DEVICE_VIEWS } from '../table/devices/index.ts';
import { Words } from './card/Words.tsx';
import { beginLesson, type Offer, offers, takeUpLesson } from './course.ts';
import type { Lesson } from './format/lesson.ts';
import { bookmarkOf, dropBookmark } from './progress.ts';

const text = messages.lessons;
const MOST_PARTS = 2;

function Parts({ start }: Pick<Lesson, 'start'>): JSX.Element {
  const parts = start.flatMap(({ ports, dressing }) =>
    PORTS.flatMap((port) => (ports[port] ? { view: DEVICE_VIEWS[ports[port]], worn: dressing[port] } : [])),
  );
  return (
    <span class="lesson-parts" aria-hidden="true">
      {parts.slice(0, MOST_PARTS).map(({ view, worn }, index) => (
        <view.Picture key={index} costume={view.costumes?.find((each) => each === worn) ?? 'plain'} />
      ))}
    </span>
  );
}

function Tile({ offer }: { offer: Offer }): JSX.Element {
  const { id, number, lesson } = offer;
  const { title, about, steps } = lesson;
  const bookmark = bookmarkOf(id);
  const extras = [
    bookmark && {
      Icon: RotateCcw,
      label: text.again(title),
      act: () => {
        leaveScreen();
        beginLesson(offer);
      },
    },
    { Icon: Download, label: text.save(title), act: () => download(title, 'lesson', offer.text) },
    !number && { Icon: Trash2, label: text.remove(title), act: () => dropBookmark(id) },
  ];
  return (
    <li data-is-finished={!!bookmark?.isFinished}>
      <button type="button" class="lesson-tile" onClick={() => void takeUpLesson(offer).then(leaveScreen)}>
        <Parts start={lesson.start} />
        <strong>{number ? text.listed(number, title) : title}</strong>
        <span class="lesson-about">
          <Words text={about} />
        </span>
        <span class="lesson-state">
          {bookmark?.isFinished && <CircleCheckBig size={18} aria-hidden />}
          {!bookmark
            ? text.start
            : bookmark.isFinished
              ? text.finished
              : text.stepOf(bookmark.step + 1, steps.length)}
        </span>
      </button>
      <div class="lesson-extras">
        {extras.map(
          (extra) =>
            extra && (
              <button
                key={extra.label}
                type="button"
                class="icon-button"
                aria-label={extra.label}
                title={extra.label}
                onClick={extra.act}
              >
                <extra.Icon size={18} aria-hidden />
              </button>
            ),
        )}
      </div>
    </li>
  );
}

/** The course and any teacher's lessons, each with how far the child has got. */
export function LessonRow(): JSX.Element {
  return (
    <section class="lesson-row" aria-labelledby="lesson-row-title">
      <h3 id="lesson-row-title">{text.title}</h3>
      <ul>
        {offers().map((offer) => (
          <Tile key={offer.id} offer={offer} />
        ))}
      </ul>
    </section>
  );
}
