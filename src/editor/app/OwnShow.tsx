// Fetched when Show is first opened in the editor.
import { Check, Pencil, Video, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { repeatRemarks } from '../features/show/playing.ts';
import { Filming } from '../features/show/video/filming.ts';
import { VideoButtons } from '../features/show/video/VideoButtons.tsx';
import { t } from '../i18n/translate.ts';
import { AboutBoxes, AboutText } from '../studio/About.tsx';
import { useStudio } from '../studio/context.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { ShowScreen } from './ShowScreen.tsx';

function OwnAbout(): JSX.Element {
  const { about } = useStudio().project.history.present.value;
  const [isWriting, setWriting] = useState(false);
  return (
    <>
      {isWriting ? <AboutBoxes /> : <AboutText about={about} />}
      <Button
        icon={isWriting ? Check : Pencil}
        label={t(isWriting ? 'show.doneWriting' : about ? 'show.rewrite' : 'show.write')}
        onClick={() => setWriting(!isWriting)}
      />
    </>
  );
}

/** Show as its maker has it: she can write in it, and film it. */
export function OwnShow(): JSX.Element {
  const studio = useStudio();
  const filming = studio.get(Filming);
  useLayoutEffect(() => repeatRemarks(studio), []);
  useLayoutEffect(() => () => filming.cancel(), []);
  const isFilming = !!filming.state.value;
  return (
    <ShowScreen
      about={<OwnAbout />}
      buttons={isFilming ? <VideoButtons /> : undefined}
      actions={
        <>
          <Button
            icon={Video}
            label={t('video.make')}
            disabled={isFilming}
            onClick={() => void filming.begin()}
          />
          <IconButton
            icon={X}
            label={t('tools.close')}
            title={t('tools.close')}
            onClick={({ currentTarget }) => currentTarget.closest('dialog')?.close()}
          />
        </>
      }
    />
  );
}
