import './show.css';
import { Maximize, Play, RotateCcw, Square } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../i18n/translate.ts';
import { AboutText } from '../../studio/About.tsx';
import { Announcements } from '../../studio/Announcements.tsx';
import { useStudio } from '../../studio/context.ts';
import { MuteButton, SoundTrouble } from '../../studio/SoundControls.tsx';
import { Toast } from '../../studio/Toast.tsx';
import { Button, IconButton } from '../../ui/buttons.tsx';
import { play, stop } from './playing.ts';

export interface ShowProps {
  /** It has no button but the one that starts it again. */
  readonly isKiosk?: boolean;
  /** At the top, after the title. */
  readonly actions?: ComponentChildren;
  /** In place of the maker's name and instructions. */
  readonly about?: ComponentChildren;
  /** In place of Play and Stop. */
  readonly buttons?: ComponentChildren;
}

interface Props extends ShowProps {
  readonly stage: ComponentChildren;
  /** What there is to play with that is not on the stage. */
  readonly devices: ComponentChildren;
}

function PlayButtons({ isKiosk }: ShowProps): JSX.Element {
  const studio = useStudio();
  const [icon, label] = isKiosk ? [RotateCcw, t('show.again')] : [Play, t('show.play')];
  return (
    <>
      <Button class="show-play" icon={icon} label={label} onClick={() => play(studio)} />
      {!isKiosk && (
        <Button class="show-stop" icon={Square} label={t('tools.stop')} onClick={() => stop(studio)} />
      )}
    </>
  );
}

/** A project as its audience sees it. It fills its parent. */
export function Show({ isKiosk, actions, about, buttons, stage, devices }: Props): JSX.Element {
  const { notices, project } = useStudio();
  const shown = project.history.present.value;
  const screen = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => screen.current?.querySelector<HTMLElement>('.show-play')?.focus(), []);

  const toggleFullScreen = (): void => {
    const change = document.fullscreenElement
      ? document.exitFullscreen()
      : screen.current?.requestFullscreen();
    change?.catch(() => notices.showToast(t('show.noFullScreen')));
  };
  return (
    <div ref={screen} class="show" data-has-invention={!!shown.invention}>
      <div class="show-heading">
        <h1 dir="auto">{shown.name}</h1>
        {!isKiosk && (
          <div class="show-actions">
            <MuteButton />
            {document.fullscreenEnabled && (
              <IconButton
                look="show-full-screen"
                icon={Maximize}
                label={t('show.fullScreen')}
                title={t('show.fullScreen')}
                onClick={toggleFullScreen}
              />
            )}
            {actions}
          </div>
        )}
      </div>
      <div class="show-stage">{stage}</div>
      <div class="show-buttons">{buttons ?? <PlayButtons isKiosk={isKiosk} />}</div>
      <div class="show-side">
        <div class="show-about" tabIndex={shown.about?.instructions && !about ? 0 : undefined}>
          {about ?? <AboutText about={shown.about} />}
        </div>
        {devices}
      </div>
      <div class="show-news">
        <SoundTrouble />
        <Toast />
      </div>
      <Announcements />
    </div>
  );
}
