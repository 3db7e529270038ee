import { Octagon, Play, Presentation, SkipBack } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { restartCrickets, stopCrickets } from '../../../studio/restart.ts';
import type { Studio } from '../../../studio/studio.ts';
import { Button } from '../../../ui/buttons.tsx';

function tryIt(studio: Studio): void {
  const { notices, project, runtime } = studio;
  project.settled();
  if (!project.invention.peek()) notices.showToast(t('build.nothingToTry'));
  else {
    // Try it must be seen to do something, even after Pause.
    if (runtime.clock.gear.peek() !== 'going') runtime.clock.goOn();
    restartCrickets(studio, { seed: runtime.freshSeed() });
    const isUnprogrammed = project.crickets.peek().every(({ source }) => source.trim() === '');
    if (isUnprogrammed && project.invention.peek()?.parts.length) notices.showToast(t('build.noProgram'));
  }
}

export function TryButtons(): JSX.Element {
  const studio = useStudio();
  const { invention } = studio.runtime;
  return (
    <>
      <Button
        class="tool"
        data-place="put-back"
        icon={SkipBack}
        label={t('build.putBack')}
        aria-disabled={!invention.isLetGo.value}
        onClick={() => invention.putBack()}
      />
      <Button
        class="tool try-it"
        data-place="try-it"
        icon={Play}
        label={t('build.tryIt')}
        onClick={() => tryIt(studio)}
      />
    </>
  );
}

export function RunControls(): JSX.Element {
  const studio = useStudio();
  const show = (): void => {
    studio.project.settled();
    studio.windows.shown.value = 'show';
  };
  return (
    <fieldset class="toolbar" aria-label={t('build.running')}>
      <TryButtons />
      <Button
        class="tool stop"
        data-place="build:stop"
        icon={Octagon}
        label={t('tools.stop')}
        onClick={() => stopCrickets(studio)}
      />
      <Button class="tool" icon={Presentation} label={t('show.title')} onClick={show} />
    </fieldset>
  );
}
