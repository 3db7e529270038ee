import './transport.css';
import { useComputed } from '@preact/signals';
import { Octagon, Play, Rabbit, Repeat, Square, Turtle } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { PERCENT } from '../../../../parts/shared/word.ts';
import { Tool } from '../../../blocks/compositions/Tool.tsx';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { Hearing } from '../../../studio/hearing.ts';
import { MuteButton } from '../../../studio/SoundControls.tsx';
import type { OpenMusic } from '../open-music.ts';
import { StepCount } from './StepCount.tsx';

interface TransportProps {
  readonly openComposition: OpenMusic;
  readonly children?: ComponentChildren;
}

/** The row above the grid. The page's own Stop and Mute are behind the editor, so they come here when they matter. */
export function Transport({ openComposition, children }: TransportProps): JSX.Element {
  const studio = useStudio();
  const { runtime } = studio;
  const isCricketRunning = useComputed(
    () => runtime.pacer.beat.value > 0 && runtime.link.running().length > 0,
  );
  const { tempo } = openComposition.settings.value;
  const { isLooping } = openComposition.player;
  const isPlaying = openComposition.player.isPlaying.value;
  const Icon = isPlaying ? Square : Play;
  return (
    <div class="composition-row music-transport">
      <button type="button" class="button primary play" onClick={() => openComposition.playOrStop()}>
        <Icon size={20} fill="currentColor" aria-hidden />
        {isPlaying ? t('music.stop') : t('music.play')}
      </button>
      <Tool
        icon={Repeat}
        label={t('music.loop')}
        isPressed={isLooping.value}
        act={() => (isLooping.value = !isLooping.value)}
      />
      {children}
      <div class="music-tempo">
        <Turtle aria-hidden />
        <div>
          <span aria-hidden>{t('music.tempoIs', { tempo })}</span>
          <input
            type="range"
            aria-label={t('music.tempo')}
            min={PERCENT[0]}
            max={PERCENT[1]}
            value={tempo}
            onInput={({ currentTarget }) =>
              openComposition.changeSetting('tempo', currentTarget.valueAsNumber)
            }
          />
        </div>
        <Rabbit aria-hidden />
      </div>
      {studio.get(Hearing).speaker.isMuted.value && <MuteButton />}
      {isCricketRunning.value && (
        <Tool icon={Octagon} label={t('music.stopCricket')} act={() => void runtime.link.stop()} />
      )}
      <StepCount openComposition={openComposition} />
    </div>
  );
}
