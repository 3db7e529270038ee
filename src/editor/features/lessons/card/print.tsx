import './print.css';
import type { JSX } from 'preact';
import { PORTS } from '../../../../language/kit.ts';
import { t } from '../../../i18n/translate.ts';
import { DevicePicture } from '../../../parts/DevicePicture.tsx';
import { StudioContext } from '../../../studio/context.ts';
import type { Printable } from '../../../studio/printing.ts';
import type { Studio } from '../../../studio/studio.ts';
import type { ListedLesson } from '../course.ts';
import { BlockPicture } from './BlockPicture.tsx';
import { InventionPicture } from './InventionPicture.tsx';
import { Words } from './Words.tsx';

/** In points. Everything on the sheet is sized from its text. */
const LARGEST_TEXT = 14;
const SMALLEST_TEXT = 4;

function Sheet({ listed: { number, lesson } }: { listed: ListedLesson }): JSX.Element {
  const parts = lesson.start.flatMap(({ ports }) => PORTS.flatMap((port) => ports[port] ?? []));
  return (
    <article class="lesson-sheet">
      <header>
        <div>
          <h1>{number ? t('lessons.numbered', { number, title: lesson.title }) : lesson.title}</h1>
          <p>
            <Words text={lesson.about} />
          </p>
        </div>
        <ul>
          {[...new Set(parts)].map((kind) => (
            <li key={kind}>
              <DevicePicture kind={kind} />
              {t(`part.${kind}.short`)}
            </li>
          ))}
        </ul>
      </header>
      <ol>
        {lesson.steps.map(({ words, blocks, picture, challenge }, index) => (
          <li key={index} data-is-challenge={!!challenge}>
            <p>
              <b>{index + 1}</b>
              <span>
                {challenge && <strong class="lesson-kind">{t('lessons.challenge')}</strong>}{' '}
                <Words text={words} />
              </span>
            </p>
            {picture && <InventionPicture invention={picture} lesson={lesson} />}
            {blocks && <BlockPicture program={blocks} />}
          </li>
        ))}
      </ol>
      <footer>Katydid</footer>
    </article>
  );
}

/** The lesson as one page, in the largest text that fits. */
export function printableLesson(studio: Studio, listed: ListedLesson): Printable {
  return {
    rank: 1,
    draw: () => (
      <StudioContext.Provider value={studio}>
        <Sheet listed={listed} />
      </StudioContext.Provider>
    ),
    fit(paper) {
      const sheet = paper.firstElementChild as HTMLElement;
      for (let size = LARGEST_TEXT; size >= SMALLEST_TEXT; size -= 0.5) {
        sheet.style.fontSize = `${size}pt`;
        if (sheet.scrollHeight <= sheet.clientHeight) break;
      }
    },
  };
}
