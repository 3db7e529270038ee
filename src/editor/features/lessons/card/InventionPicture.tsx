import type { JSX } from 'preact';
import type { Invention } from '../../../../invention/invention.ts';
import { t } from '../../../i18n/translate.ts';
import { Slot } from '../../../studio/slots.tsx';
import type { Lesson } from '../format/lesson.ts';

/** A still close-up of one of a lesson's inventions. CSS sizes it. */
export function InventionPicture({
  invention,
  lesson,
}: {
  invention: Invention;
  lesson: Lesson;
}): JSX.Element {
  return (
    <span class="lesson-invention" role="img" aria-label={t('lessons.inventionPicture')}>
      <Slot name="inventionPicture" invention={invention} crickets={lesson.start} isCloseUp />
    </span>
  );
}
