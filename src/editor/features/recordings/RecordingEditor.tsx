import './recordings.css';
import {
  ArrowBigDown,
  ArrowBigUp,
  FolderOpen,
  Mic,
  Play,
  Rewind,
  Square,
  TriangleAlert,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { LONGEST_RECORDING, lengthOf, MOST_SHIFT } from '../../../parts/soundbox/recorded.ts';
import { CompositionDialog } from '../../blocks/compositions/CompositionDialog.tsx';
import type { Opening } from '../../blocks/compositions/compositions.ts';
import { Footer } from '../../blocks/compositions/Footer.tsx';
import { Tool } from '../../blocks/compositions/Tool.tsx';
import { t } from '../../i18n/translate.ts';
import { useStudio } from '../../studio/context.ts';
import { SoundTrouble } from '../../studio/SoundControls.tsx';
import { Button } from '../../ui/buttons.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { OpenRecording } from './open-recording.ts';
import { LiveWave, Wave } from './Wave.tsx';

/** In semitones: enough to hear at one click. */
const SHIFT_STEP = 2;

interface Props {
  readonly openComposition: OpenRecording;
}

function Stage({ openComposition }: Props): JSX.Element {
  const activity = openComposition.activity.value;
  const samples = openComposition.samples.value;
  if (activity === 'recording') return <LiveWave levels={openComposition.levels.value} />;
  if (samples && !activity) return <Wave openComposition={openComposition} samples={samples} />;
  const state = activity ?? (openComposition.cut.value.key ? 'missing' : 'blank');
  return (
    <div class="wave-words">
      <Mic size={48} aria-hidden />
      <p>{t(`recordings.stage.${state}`)}</p>
    </div>
  );
}

function Sources({ openComposition }: Props): JSX.Element {
  const activity = openComposition.activity.value;
  const isListening = activity === 'asking' || activity === 'recording';
  const left = Math.ceil((LONGEST_RECORDING - (openComposition.levels.value.at(-1)?.time ?? 0)) / 1000);
  const trouble = openComposition.trouble.value;
  return (
    <div class="recording-sources">
      <Button
        look="record"
        icon={isListening ? Square : Mic}
        label={t(
          isListening
            ? 'recordings.stop'
            : openComposition.samples.value
              ? 'recordings.again'
              : 'recordings.record',
        )}
        autofocus
        onClick={() => openComposition.recordOrStop()}
      />
      {activity === 'recording' && <p role="timer">{t('recordings.timeLeft', { seconds: left })}</p>}
      {!isListening && (
        <FileButton
          icon={FolderOpen}
          label={t('recordings.openFile')}
          takes="file"
          onPick={([file]) => file && void openComposition.openFile(file)}
        />
      )}
      <div role="alert">
        {trouble && (
          <p class="recording-trouble">
            <TriangleAlert aria-hidden />
            {trouble}
          </p>
        )}
      </div>
    </div>
  );
}

function Tools({ openComposition }: Props): JSX.Element {
  const cut = openComposition.cut.value;
  const { shift, isBackwards } = cut;
  const { canEdit } = openComposition;
  const isPlaying = openComposition.progress.value !== undefined;
  const shiftTool = (way: 'higher' | 'lower', step: number): JSX.Element => (
    <Tool
      icon={step > 0 ? ArrowBigUp : ArrowBigDown}
      label={t(`recordings.${way}`)}
      repeats
      isSpent={!canEdit || Math.abs(shift + step) > MOST_SHIFT}
      act={() => openComposition.tryOut({ shift: shift + step })}
    />
  );
  const seconds = Math.round(lengthOf(cut) / 10) / 100;
  const hint = canEdit ? t('recordings.hint', { seconds }) : t('recordings.privacy');
  return (
    <Footer openComposition={openComposition} hint={hint} keysHint={t('recordings.keysHint', { seconds })}>
      <Tool
        icon={isPlaying ? Square : Play}
        label={t(isPlaying ? 'music.stop' : 'music.play')}
        isSpent={!canEdit}
        act={() => openComposition.playOrStop()}
      />
      {shiftTool('lower', -SHIFT_STEP)}
      <output class="recording-shift" aria-label={t('recordings.shift')}>
        {shift > 0 ? `+${shift}` : shift}
      </output>
      {shiftTool('higher', SHIFT_STEP)}
      <Tool
        icon={Rewind}
        label={t('recordings.backwards')}
        isPressed={isBackwards}
        isSpent={!canEdit}
        act={() => openComposition.tryOut({ isBackwards: !isBackwards })}
      />
    </Footer>
  );
}

export function RecordingEditor({ opening }: { opening: Opening }): JSX.Element {
  const studio = useStudio();
  const openComposition = useMemo(() => new OpenRecording(studio, opening.key), []);
  useLayoutEffect(() => () => openComposition.close(), []);
  const onDrop = ({ dataTransfer }: DragEvent): void => {
    const file = dataTransfer?.files[0];
    if (file) void openComposition.openFile(file);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Open a sound file does the same.
    <div data-takes-files onDrop={onDrop} style={{ display: 'contents' }}>
      <CompositionDialog
        opening={opening}
        openComposition={openComposition}
        category="mine"
        play={() => openComposition.playOrStop()}
      >
        <Sources openComposition={openComposition} />
        <div class="recording-stage">
          <Stage openComposition={openComposition} />
        </div>
        <Tools openComposition={openComposition} />
        <SoundTrouble />
      </CompositionDialog>
    </div>
  );
}
