import '../../studio/test-recorder/test-panel.css';
import { useComputed } from '@preact/signals';
import { CircleDot, Download, ListChecks, Square, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { fileNameFor } from '../../../project/file-name.ts';
import { exactScenario } from '../../../scenario/recorded-run.ts';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { download } from '../../studio/download.ts';
import { MomentList } from '../../studio/test-recorder/MomentList.tsx';
import { PickedMoments } from '../../studio/test-recorder/picked-moments.ts';
import {
  endingWords,
  hasOutputs,
  type Recording,
  TestRecorder,
} from '../../studio/test-recorder/recorder.ts';
import { Button } from '../../ui/buttons.tsx';
import { ClassWork } from './class/class-work.ts';

function Tally(): JSX.Element {
  const studio = useStudio();
  const tally = useComputed(() => {
    studio.runtime.pacer.beat.value;
    const { inputs = [], outputs = [] } = studio.get(TestRecorder).underWay.value ?? {};
    return t('marking.tally', { inputs: inputs.length, outputs: outputs.length });
  });
  return <p class="test-aside">{tally}</p>;
}

function Uses({ recording }: { recording: Recording }): JSX.Element {
  const studio = useStudio();
  const picked = studio.get(PickedMoments);
  const name = t('marking.testName', { project: recording.projectName });
  const hasNoChecks = picked.kept.value.length === 0;
  const markWithIt = (): void => {
    void studio
      .get(ClassWork)
      .chooseTest({ name: fileNameFor(name, 'txt'), text: picked.testText(recording) });
    studio.windows.openTeachers('work');
  };
  return (
    <>
      <Button
        look="primary"
        icon={ListChecks}
        label={t('marking.markWithIt')}
        disabled={hasNoChecks}
        onClick={markWithIt}
      />
      <Button
        icon={Download}
        label={t('marking.saveTest')}
        disabled={hasNoChecks}
        onClick={() => download(name, 'txt', picked.testText(recording))}
      />
    </>
  );
}

function SaveExact({ recording }: { recording: Recording }): JSX.Element {
  const picked = useStudio().get(PickedMoments);
  const save = (): void =>
    download(
      t('marking.exactName', { project: recording.projectName }),
      'txt',
      exactScenario(picked.runToTest(recording)),
    );
  return (
    <div class="test-row">
      <Button icon={Download} label={t('marking.saveExact')} onClick={save} />
      <p class="test-aside">{t('marking.exactHelp')}</p>
    </div>
  );
}

function WhoseInvention(): JSX.Element {
  const { usesOwnInvention } = useStudio().get(PickedMoments);
  return (
    <div class="test-row" role="radiogroup" aria-label={t('marking.whose')}>
      <span aria-hidden="true">{t('marking.whose')}</span>
      {[false, true].map((isOwn) => (
        <label key={isOwn}>
          <input
            type="radio"
            name="whose-invention"
            checked={usesOwnInvention.value === isOwn}
            onChange={() => (usesOwnInvention.value = isOwn)}
          />
          {t(isOwn ? 'marking.whose.own' : 'marking.whose.mine')}
        </label>
      ))}
    </div>
  );
}

export function Panel(): JSX.Element {
  const studio = useStudio();
  const recorder = studio.get(TestRecorder);
  const running = recorder.underWay.value;
  const shown = running ? undefined : recorder.shown.value;
  const usable = shown && hasOutputs(shown) ? shown : undefined;
  const news = running ? t('marking.recording') : shown ? endingWords(shown) : t('marking.recordHelp');
  const finish = (): void => {
    running?.finish('finished');
    // The list of moments needs the room.
    const recorded = recorder.shown.peek();
    if (recorded && hasOutputs(recorded)) studio.dock.isTall.value = true;
  };
  return (
    <div class="test-panel">
      <div class="test-row">
        {/* One button throughout, so that it keeps the keyboard's focus. */}
        <Button
          look={running ? 'recording' : usable ? '' : 'primary'}
          icon={running ? Square : CircleDot}
          label={running ? t('marking.finish') : shown ? t('marking.recordAgain') : t('marking.record')}
          onClick={running ? finish : () => recorder.start()}
        />
        {usable && <Uses recording={usable} />}
        {!running && recorder.hasEarlier.value && (
          <Button icon={Undo2} label={t('marking.earlierRecording')} onClick={() => recorder.showEarlier()} />
        )}
      </div>
      <p role="status">
        {news} {shown && !usable && t('marking.nothingHappened')}
      </p>
      {running && <Tally />}
      {usable?.run.invention && <WhoseInvention />}
      {usable && <MomentList />}
      {usable && <SaveExact recording={usable} />}
    </div>
  );
}
