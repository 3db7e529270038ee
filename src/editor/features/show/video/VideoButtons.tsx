import { Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { Button } from '../../../ui/buttons.tsx';
import { Filming } from './filming.ts';
import { LONGEST_SECONDS } from './take.ts';

/** Takes the place of Play while a video is being made, and then says how it went. */
export function VideoButtons(): JSX.Element | null {
  const filming = useStudio().get(Filming);
  const state = filming.state.value;
  const news = useRef<HTMLParagraphElement>(null);
  // The button that had the focus has gone.
  useLayoutEffect(() => news.current?.parentElement?.querySelector('button')?.focus(), [state]);
  if (!state) return null;
  return (
    <>
      <p ref={news} role="status">
        {t(state.step === 'over' ? state.news : `video.${state.step}`)}
      </p>
      {state.step === 'making' && <progress aria-label={t('video.making')} value={filming.progress.value} />}
      {state.step === 'filming' ? (
        <>
          <p role="timer">{t('video.seconds', { seconds: filming.seconds.value, most: LONGEST_SECONDS })}</p>
          <Button
            class="show-play"
            icon={Square}
            label={t('video.finish')}
            onClick={() => filming.finish()}
          />
        </>
      ) : (
        <Button
          look={state.step === 'over' ? 'primary' : ''}
          label={t(state.step === 'over' ? 'table.dismiss' : 'video.cancel')}
          onClick={() => filming.cancel()}
        />
      )}
    </>
  );
}
