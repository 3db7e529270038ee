import './card.css';
import './compact.css';
import { useSignal } from '@preact/signals';
import { ArrowLeft, ArrowRight, Check, Pointer as Hand, Hourglass, Printer, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { EMPTY_INVENTION } from '../../../../invention/invention.ts';
import { writeInvention } from '../../../../scenario/invention-lines.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { Panes } from '../../../studio/panes.ts';
import { Printing } from '../../../studio/printing.ts';
import { BigFiles } from '../big-files.ts';
import { checkProject } from '../checker.ts';
import { type ListedLesson, listedLessons, takeUpLesson } from '../course.ts';
import type { Challenge } from '../format/lesson.ts';
import { missWords } from '../miss-words.ts';
import { type Bookmark, LessonProgress } from '../progress.ts';
import { switchOffAndOn } from './fresh-start.ts';
import { InventionPicture } from './InventionPicture.tsx';
import { type Missed, Outcome } from './Outcome.tsx';
import { Pointer } from './Pointer.tsx';
import { printableLesson } from './print.tsx';
import { SmallButton } from './SmallButton.tsx';
import { StepPicture } from './StepPicture.tsx';
import { StepWords } from './StepWords.tsx';
import { Tour } from './tour.ts';
import { trimFor } from './trimming.ts';

function Card({ listed, bookmark }: { listed: ListedLesson; bookmark: Bookmark }): JSX.Element {
  const studio = useStudio();
  const { notices, runtime } = studio;
  const progress = studio.get(LessonProgress);
  const { steps } = listed.lesson;
  const at = Math.min(bookmark.step, steps.length - 1);
  const step = steps[at] ?? steps[0];
  const { challenge } = step;
  const isMet = bookmark.met.includes(at);
  const lastMiss = useSignal<Missed | undefined>(undefined);
  const miss = lastMiss.value;
  /** Present while a check is under way. */
  const giveUp = useSignal<(() => void) | undefined>(undefined);
  const tour = useMemo(() => new Tour(studio, step, isMet), [listed.id, at, isMet]);
  const isTyped = studio.view.value === 'text';
  const next = listedLessons(studio).find(({ number }) => listed.number && number === listed.number + 1);

  useLayoutEffect(() => studio.get(Printing).offer(printableLesson(studio, listed)), [listed.text]);
  useLayoutEffect(() => trimFor(studio, listed.lesson), [listed.text]);
  useLayoutEffect(() => tour.follow(), [tour]);
  useLayoutEffect(() => {
    runtime.wandsForgetUnreadSignal = !!challenge;
    return () => {
      runtime.wandsForgetUnreadSignal = false;
    };
  }, [!challenge]);
  useLayoutEffect(
    () => () => {
      giveUp.peek()?.();
      giveUp.value = undefined;
    },
    [at],
  );

  /** A lesson is finished on reaching its last step, since making it your own has no end. */
  const keep = (change: Partial<Bookmark>): void => {
    const now = { ...bookmark, ...change };
    const isAllMet = steps.every((each, index) => !each.challenge || now.met.includes(index));
    lastMiss.value = undefined;
    if (now.isOpen && steps[now.step]?.challenge) {
      runtime.invention.putBack();
      switchOffAndOn(runtime);
    }
    progress.keep({ ...now, isFinished: now.isFinished || (isAllMet && now.step >= steps.length - 1) });
  };
  const check = (asked: Challenge): void => {
    giveUp.value ??= checkProject(studio.project, asked, (found) => {
      giveUp.value = undefined;
      if (!found) keep({ met: [...bookmark.met, at] });
      else lastMiss.value = { showsAnswer: false, ...miss, found, count: (miss?.count ?? 0) + 1 };
    });
  };
  const leave = (): void => {
    keep({ isOpen: false });
    notices.showToast(t('lessons.left'));
  };
  const finish = (): void => {
    keep({ isOpen: false });
    if (next) void takeUpLesson(studio, next);
    else notices.showToast(t('lessons.allDone'));
  };

  const [Icon, label, act] =
    challenge && !isMet
      ? [giveUp.value ? Hourglass : Check, t('lessons.check'), () => check(challenge)]
      : at < steps.length - 1
        ? [ArrowRight, t('lessons.next'), () => keep({ step: at + 1 })]
        : [next ? ArrowRight : Check, next ? t('lessons.nextLesson') : t('lessons.finish'), finish];
  const isReady = at < steps.length - 1 && (challenge ? isMet : tour.isDone);
  const answers = miss?.showsAnswer ? challenge?.answers : undefined;
  const answer = answers?.[runtime.liveCrickets.value.indexOf(runtime.facing.value)] ?? answers?.[0];
  const picture = answers ? challenge?.built : step.picture;
  const own = studio.project.invention.value;
  const isOtherFloor =
    !!miss && !!challenge?.floor && (!own || writeInvention(own) !== writeInvention(challenge.floor));
  const hasPictures = steps.some((each) => each.picture);
  const isCompact = !!studio.get(Panes).compact.value;
  const showMe = (
    <SmallButton
      icon={Hand}
      label={t('lessons.showMe')}
      look="lesson-show"
      isIdle={step.places.length === 0}
      act={({ detail }) => tour.show(detail === 0)}
    />
  );
  // A compact card scrolls, and what is new must be in sight.
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const news = answers ? '.lesson-picture' : miss || isMet ? '.lesson-outcome' : '.lesson-words';
    if (isCompact) card.current?.querySelector(news)?.scrollIntoView();
  }, [at, miss, isMet]);
  return (
    <div ref={card} class="lesson-card">
      <StepWords listed={listed} at={at} isTyped={isTyped} />
      <StepPicture program={answer ?? step.blocks} onGrab={() => tour.show(false)}>
        {picture && <InventionPicture invention={picture} lesson={listed.lesson} />}
      </StepPicture>
      <div class="lesson-buttons">
        <div>
          <SmallButton
            icon={ArrowLeft}
            label={t('lessons.back')}
            isIdle={at === 0}
            act={() => keep({ step: at - 1 })}
          />
          {isCompact && showMe}
          <button
            type="button"
            class="button primary"
            data-is-ready={isReady}
            aria-busy={!!giveUp.value}
            onClick={act}
          >
            {label}
            <Icon size={20} aria-hidden />
          </button>
        </div>
        <div>
          {!isCompact && showMe}
          <SmallButton icon={Printer} label={t('lessons.print')} act={() => window.print()} />
          <SmallButton icon={X} label={t('lessons.leave')} act={leave} />
        </div>
      </div>
      <Outcome
        isMet={isMet}
        starter={
          challenge?.built || challenge?.floor
            ? 'try-it'
            : listed.lesson.start.length > 1
              ? 'start-all'
              : 'wand'
        }
        miss={miss}
        isTeachers={listed.number === undefined}
        words={
          miss && challenge
            ? [...missWords(miss.found, challenge), isOtherFloor ? t('lessons.otherFloor') : '']
            : []
        }
        isTyped={isTyped}
        onAnswer={() => (lastMiss.value = miss && { ...miss, showsAnswer: !miss.showsAnswer })}
      />
      <Pointer tour={tour} />
      {/* Printing cannot wait for the code that draws an invention. */}
      <div hidden>
        {hasPictures && <InventionPicture invention={EMPTY_INVENTION} lesson={listed.lesson} />}
      </div>
    </div>
  );
}

export function LessonCard({ bookmark }: { bookmark: Bookmark }): JSX.Element | null {
  const studio = useStudio();
  const listed = listedLessons(studio).find(({ id }) => id === bookmark.id);
  const isAwaited = !!bookmark.bigFile && !studio.get(BigFiles).settled.value.has(bookmark.bigFile);
  // Storage may name a lesson that this Katydid cannot show. Its project is an ordinary one then.
  useLayoutEffect(() => {
    if (!listed && !isAwaited) studio.get(LessonProgress).keep({ ...bookmark, isOpen: false });
  }, [!listed, isAwaited]);
  return listed ? <Card listed={listed} bookmark={bookmark} /> : null;
}
