import './gallery.css';
import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { ClassWork } from '../class/class-work.ts';
import { Marker } from '../class/marker.ts';
import { scriptExam } from '../class/script-exam.ts';
import { useHelpers } from '../helpers.ts';
import { PupilWindow } from '../pupil/PupilWindow.tsx';
import { Cards } from './Cards.tsx';
import { LeftOutFiles, Replaced, TestWarnings } from './News.tsx';
import { Steps } from './Steps.tsx';
import { Summary } from './Summary.tsx';

/** The class at a glance. */
export function ClassPage(): JSX.Element {
  const work = useStudio().get(ClassWork);
  const { lessonExam } = useHelpers();
  const [test, cards, unsaved] = [work.test.value, work.cards.value, work.unsaved.value];
  const exam = useMemo(() => test && (lessonExam(test) ?? scriptExam(test)), [test]);
  const marker = useMemo(() => new Marker(exam?.examiner), [exam]);
  useLayoutEffect(() => {
    marker.markTheRest(cards);
    return () => marker.stop();
  }, [marker, cards]);

  const [openId, setOpenId] = useState<string>();
  const open = cards.find(({ id }) => id === openId);
  // Or Undo would open the window again for work that was taken off the list in it.
  useLayoutEffect(() => void (open || setOpenId(undefined)), [open]);
  return (
    <>
      <Steps exam={exam} />
      <TestWarnings exam={exam} />
      {(unsaved.cards || unsaved.test) && (
        <p role="alert" class="class-warning">
          <TriangleAlert aria-hidden />
          {t('marking.classNotKept')}
        </p>
      )}
      <Replaced />
      <LeftOutFiles />
      <Summary marker={marker} />
      <Cards marker={marker} onOpen={setOpenId} />
      <p class="aside">{t('marking.keptHere')}</p>
      {open && <PupilWindow card={open} marker={marker} onOpen={setOpenId} />}
    </>
  );
}
