import './card.css';
import { useSignal } from '@preact/signals';
import { ArrowLeft, ArrowRight, Check, Flag, Printer, Sparkles, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { messages } from '../../messages/index.ts';
import { settledProject } from '../../projects/session.ts';
import { setup } from '../../projects/store.ts';
import { showToast } from '../../shell/Toast.tsx';
import { view } from '../../shell/view.ts';
import { tryChallenge } from '../challenge.ts';
import { type Offer, offers, takeUpLesson } from '../course.ts';
import type { Challenge } from '../format/lesson.ts';
import { missWords } from '../miss-words.ts';
import { offerToPrinter } from '../print.tsx';
import { type Bookmark, dropBookmark, keepBookmark } from '../progress.ts';
import { Outcome } from './Outcome.tsx';
import { StepPicture, StepPointer } from './StepView.tsx';
import { Words } from './Words.tsx';

const text = messages.lessons;

function Card({ offer, bookmark }: { offer: Offer; bookmark: Bookmark }): JSX.Element {
  const { steps, title } = offer.lesson;
  const at = Math.min(bookmark.step, steps.length - 1);
  const step = steps[at] ?? steps[0];
  const lastMiss = useSignal<{ at: number; words: string[]; count: number } | undefined>(undefined);
  const miss = lastMiss.value?.at === at ? lastMiss.value : undefined;
  const isMet = bookmark.met.includes(at);
  const isTyped = view.value === 'text';
  const words = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => offerToPrinter(offer), [offer.text]);
  // The button that began the lesson has gone, and the keyboard would be left nowhere.
  useLayoutEffect(() => words.current?.focus({ preventScroll: true }), []);

  /** A lesson counts as finished once nothing is left to check, since its last step has no end. */
  const keep = (change: Partial<Bookmark>): void => {
    const now = { ...bookmark, ...change };
    const isAllMet = steps.every(({ challenge }, index) => !challenge || now.met.includes(index));
    keepBookmark({ ...now, isFinished: now.isFinished || (isAllMet && now.step >= steps.length - 1) });
  };
  const check = (challenge: Challenge): void => {
    const { crickets } = settledProject();
    const isForOne = challenge.answers.length === 1;
    const found = tryChallenge(challenge, isForOne ? [...new Set([setup.peek(), ...crickets])] : crickets);
    if (found) lastMiss.value = { at, words: missWords(found, challenge), count: (miss?.count ?? 0) + 1 };
    else keep({ met: [...bookmark.met, at] });
  };
  const leave = (): void => {
    keep({ isOpen: false });
    showToast(text.left);
  };
  const next =
    offer.number === undefined
      ? undefined
      : offers().find(({ number }) => number === (offer.number ?? 0) + 1);
  const finish = (): void => {
    keep({ isOpen: false });
    if (next) void takeUpLesson(next);
    else showToast(text.allDone);
  };

  const { challenge } = step;
  const [Icon, label, act] =
    challenge && !isMet
      ? [Check, text.check, () => check(challenge)]
      : at < steps.length - 1
        ? [ArrowRight, text.next, () => keep({ step: at + 1 })]
        : [next ? ArrowRight : Check, next ? text.nextLesson : text.finish, finish];
  const isOwnTurn = !challenge && at === steps.length - 1 && at > 0;
  return (
    <div class="lesson-card">
      <div ref={words} class="lesson-words" tabIndex={-1}>
        <div class="lesson-heading">
          <h2>{offer.number ? text.numbered(offer.number, title) : title}</h2>
          <span class="lesson-dots" aria-hidden="true">
            {steps.map((_, index) => (
              <i key={index} data-is-reached={index <= at} />
            ))}
          </span>
        </div>
        <p class="lesson-step" aria-live="polite" aria-atomic="true">
          <span class="visually-hidden">{text.stepOf(at + 1, steps.length)} </span>
          {(challenge || isOwnTurn) && (
            <strong class="lesson-kind">
              {challenge ? <Flag size={16} aria-hidden /> : <Sparkles size={16} aria-hidden />}
              {challenge ? text.challenge : text.ownTurn}
            </strong>
          )}{' '}
          <Words text={step.words} isTyped={isTyped} />
        </p>
        <Outcome isMet={isMet} miss={miss} isTyped={isTyped} />
      </div>
      <StepPicture key={`picture ${at}`} step={step} offersAnswer={!!miss && !isMet} />
      <div class="lesson-buttons">
        <div>
          <button
            type="button"
            class="icon-button"
            aria-label={text.back}
            title={text.back}
            aria-disabled={at === 0}
            onClick={() => keep({ step: Math.max(0, at - 1) })}
          >
            <ArrowLeft aria-hidden />
          </button>
          <button type="button" class="button primary" onClick={act}>
            {label}
            <Icon size={20} aria-hidden />
          </button>
        </div>
        <div>
          <StepPointer key={at} step={step} />
          <button
            type="button"
            class="icon-button"
            aria-label={text.print}
            title={text.print}
            onClick={() => window.print()}
          >
            <Printer aria-hidden />
          </button>
          <button
            type="button"
            class="icon-button"
            aria-label={text.leave}
            title={text.leave}
            onClick={leave}
          >
            <X aria-hidden />
          </button>
        </div>
      </div>
    </div>
  );
}

export function LessonCard({ bookmark }: { bookmark: Bookmark }): JSX.Element | null {
  const offer = offers().find(({ id }) => id === bookmark.id);
  // Storage may name a lesson that this Katydid cannot show. Its project is an ordinary one then.
  useLayoutEffect(() => {
    if (!offer) dropBookmark(bookmark.id);
  }, [!offer]);
  return offer ? <Card offer={offer} bookmark={bookmark} /> : null;
}
