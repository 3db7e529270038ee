import '../card/card.css';
import './maker.css';
import { effect, useSignal } from '@preact/signals';
import {
  Download,
  Flag,
  PanelRightClose,
  PanelRightOpen,
  Play,
  Plus,
  QrCode,
  Redo2,
  TriangleAlert,
  Undo2,
  X,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { download } from '../../../studio/download.ts';
import { TestRecorder } from '../../../studio/test-recorder/recorder.ts';
import { Button } from '../../../ui/buttons.tsx';
import { SmallButton } from '../card/SmallButton.tsx';
import { beginLesson, fileOf, type ListedLesson } from '../course.ts';
import { MOST_STEPS } from '../format/read-lesson.ts';
import { mistakeWords } from '../miss-words.ts';
import { type Bookmark, LessonProgress } from '../progress.ts';
import { comeBackFrom } from './drafts.ts';
import { Warning } from './fields.tsx';
import { finished } from './finishing.ts';
import { type Maker, Makers, START } from './maker.ts';
import { StartForm } from './StartForm.tsx';
import { StepForm } from './StepForm.tsx';
import type { Study } from './study.ts';
import { TaskBar } from './TaskBar.tsx';
import { Lacks } from './Trims.tsx';

/** The recording belongs to the step that is shown, so nothing may lead away from that. */
function isRecordingIn({ studio }: Maker): boolean {
  return !!studio.get(TestRecorder).underWay.value;
}

function Tabs({ maker, onAdd }: { maker: Maker; onAdd(): void }): JSX.Element {
  const [steps, studies] = [maker.steps.value, maker.studies.value];
  return (
    <nav inert={isRecordingIn(maker)} class="maker-tabs" aria-label={t('maker.steps')}>
      {[undefined, ...steps].map((step, tab) => (
        <button
          key={tab}
          type="button"
          class="button"
          title={step?.value}
          aria-pressed={maker.at.value === tab + START}
          onClick={() => maker.show(tab + START)}
        >
          {step?.label === 'challenge' && <Flag size={14} role="img" aria-label={t('lessons.challenge')} />}
          {step ? tab : t('maker.start')}
          {studies[tab]?.hasWarning && (
            <TriangleAlert size={18} class="maker-mark" role="img" aria-label={t('maker.hasWarning')} />
          )}
        </button>
      ))}
      {steps.length < MOST_STEPS && (
        <Button icon={Plus} iconSize={18} label={t('maker.addStep')} onClick={onAdd} />
      )}
    </nav>
  );
}

function Uses({ maker }: { maker: Maker }): JSX.Element {
  const { studio } = maker;
  const use = (act: (listed: ListedLesson) => void) => (): void => {
    const listed = finished(maker);
    if (listed) act(listed);
  };
  return (
    <div class="maker-uses" inert={isRecordingIn(maker)}>
      <Button
        icon={Play}
        iconSize={18}
        look="primary"
        label={t('maker.try')}
        onClick={use((listed) => beginLesson(studio, listed))}
      />
      <Button
        icon={Download}
        iconSize={18}
        label={t('projects.saveFile')}
        onClick={use(({ lesson, text }) => download(lesson.title, 'lesson', text))}
      />
      <Button
        icon={QrCode}
        iconSize={18}
        label={t('teachers.pages.handOut')}
        onClick={use(({ id }) => studio.windows.openTeachers('handOut', id))}
      />
    </div>
  );
}

/** Keeps the challenges' reviews going. Returns the way to stop. */
function review({ studies }: Maker): () => void {
  let going: readonly Study[] = [];
  const stop = effect(() => {
    for (const study of going) if (!studies.value.includes(study)) study.stop();
    going = studies.value;
    for (const study of going) study.start();
  });
  return () => {
    stop();
    for (const study of going) study.stop();
  };
}

function Panel({ maker, bookmark }: { maker: Maker; bookmark: Bookmark }): JSX.Element {
  const { studio, history, step } = maker;
  const isFolded = useSignal(false);
  const [panel, form] = [useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  const isRecording = isRecordingIn(maker);
  const [trouble, status, mistake] = [maker.trouble.value, maker.file.status.value, maker.study?.mistake];
  useLayoutEffect(() => review(maker), [maker]);
  useLayoutEffect(() => maker.recordings.follow(), [maker]);
  useLayoutEffect(() => form.current?.scrollTo(0, 0), [maker.at.value]);
  // The button that opened it, or that ended a task, has gone.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) panel.current?.focus();
  }, [isRecording, maker.isPointing.value, isFolded.value, !step]);

  const add = (): void => {
    maker.addStep();
    queueMicrotask(() => form.current?.querySelector('textarea')?.focus());
  };
  const close = (): void => {
    maker.isPointing.value = false;
    studio.get(LessonProgress).keep({ ...bookmark, isOpen: false });
    studio.notices.showToast(t('maker.closed'));
  };
  const isBusy = isRecording || maker.isPointing.value;
  return (
    <>
      <TaskBar maker={maker} />
      {isFolded.value && !isBusy && (
        <div class="maker-bar is-folded">
          <Button
            icon={PanelRightOpen}
            iconSize={18}
            look="primary"
            label={t('maker.back')}
            onClick={() => (isFolded.value = false)}
          />
        </div>
      )}
      <aside
        ref={panel}
        class="maker"
        tabIndex={-1}
        aria-label={t('teachers.pages.make')}
        data-makes-way={isBusy || isFolded.value}
      >
        <div class="maker-heading" inert={isRecording}>
          <div>
            <h2>{t('teachers.pages.make')}</h2>
            <small>{status === 'failed' ? '' : t(`projects.status.${status}`)}</small>
          </div>
          <SmallButton
            icon={Undo2}
            iconSize={20}
            data-repeats
            label={t('maker.undo')}
            isIdle={!history.canUndo.value}
            act={() => maker.travel('undo')}
          />
          <SmallButton
            icon={Redo2}
            iconSize={20}
            data-repeats
            label={t('maker.redo')}
            isIdle={!history.canRedo.value}
            act={() => maker.travel('redo')}
          />
          <SmallButton
            icon={PanelRightClose}
            iconSize={20}
            look="maker-fold"
            label={t('maker.fold')}
            act={() => (isFolded.value = true)}
          />
          <SmallButton icon={X} iconSize={20} label={t('tools.close')} act={close} />
        </div>
        <Tabs maker={maker} onAdd={add} />
        <div ref={form} class="maker-form">
          {step ? <StepForm maker={maker} step={step} /> : <StartForm maker={maker} />}
        </div>
        <div class="maker-news" role="alert">
          {status === 'failed' && <Warning text={t('maker.notKept')} />}
          <Lacks maker={maker} trim="palette" />
          <Lacks maker={maker} trim="tray" />
          {trouble && !isBusy && <Warning text={trouble} />}
          {mistake && !trouble && (
            <Warning text={mistake.code === 'no-check' ? t('maker.needsTick') : mistakeWords(mistake)} />
          )}
        </div>
        <Uses maker={maker} />
      </aside>
    </>
  );
}

/** The draft that is being made in the open project. */
export function MakerPanel({ bookmark }: { bookmark: Bookmark }): JSX.Element | null {
  const studio = useStudio();
  useLayoutEffect(() => studio.tools.endFirstHint(), []);
  const text = fileOf(studio, bookmark);
  if (text === undefined) return null;
  return (
    <Panel maker={studio.get(Makers).of(bookmark.id, text, bookmark.step + START)} bookmark={bookmark} />
  );
}

/** Stands above a lesson that its maker is trying. Finishing it, or leaving it, takes her back too. */
export function TrialBar({ bookmark }: { bookmark: Bookmark }): JSX.Element {
  const studio = useStudio();
  useLayoutEffect(() => {
    if (!bookmark.isOpen) void comeBackFrom(studio, bookmark);
  }, [bookmark.isOpen]);
  const leave = (): unknown => studio.get(LessonProgress).keep({ ...bookmark, isOpen: false });
  return (
    <div class="maker-bar">
      <p>{t('maker.trying')}</p>
      <Button icon={Undo2} iconSize={18} look="primary" label={t('maker.back')} onClick={leave} />
    </div>
  );
}
