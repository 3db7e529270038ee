import { type Signal, signal } from '@preact/signals';
import { History, Play, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { blankCricket, type Project } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import { StudioContext, useStudio } from '../../../studio/context.ts';
import { Hearing } from '../../../studio/hearing.ts';
import { Studio } from '../../../studio/studio.ts';
import { inSeconds } from '../../../studio/test-recorder/recorder.ts';
import { Button } from '../../../ui/buttons.tsx';
import type { Mark } from '../class/exam.ts';
import { type Helpers, useHelpers } from '../helpers.ts';
import { Replay, type Scene, sceneOf } from './replay.ts';

/** A studio whose session is never started, so that nothing is stored. One serves every pupil, since a studio is never put away. */
class SpareStudio {
  readonly studio = new Studio(document.createElement('div'));
  readonly replay: Signal<Replay | undefined> = signal(undefined);
  private isConnected = false;

  constructor(own: Studio) {
    own.get(Hearing).speaker.isMuted.subscribe((isMuted) => {
      this.studio.get(Hearing).speaker.isMuted.value = isMuted;
    });
  }

  /** Ends whatever was running. */
  setOut(helpers: Helpers, project: Project): void {
    if (!this.isConnected) helpers.connectVisitor(this.studio);
    this.isConnected = true;
    this.goOn();
    const { runtime, notices } = this.studio;
    runtime.room.clearAir();
    runtime.pinnedSeed.value = undefined;
    notices.clearToast();
    helpers.setOut(this.studio, project);
  }

  goOn(): void {
    this.replay.peek()?.goOn();
    this.replay.value = undefined;
  }
}

interface ButtonsProps {
  readonly spare: SpareStudio;
  readonly project: Project;
  readonly scene: Scene | undefined;
}

function ReplayNews({ spare }: Pick<ButtonsProps, 'spare'>): JSX.Element {
  const replay = spare.replay.value;
  const time = replay && inSeconds(replay.time.value, 1);
  const isThere = replay?.isAtMoment.value;
  return (
    <p class="replay-news" data-is-there={isThere}>
      <span role="status">{isThere && t('marking.stoppedAt', { time })}</span>
      {!isThere && time}
      {isThere && <Button label={t('stepping.goOn')} onClick={() => spare.goOn()} />}
    </p>
  );
}

function Buttons({ spare, project, scene }: ButtonsProps): JSX.Element {
  const helpers = useHelpers();
  const play = (): void => {
    spare.setOut(helpers, project);
    helpers.play(spare.studio);
  };
  const replay = (wanted: Scene): void => {
    spare.setOut(helpers, wanted.project);
    spare.replay.value = new Replay(spare.studio.runtime, wanted);
  };
  return (
    <>
      <ReplayNews spare={spare} />
      <Button look="primary" icon={Play} label={t('show.play')} onClick={play} />
      <Button icon={Square} label={t('tools.stop')} onClick={() => spare.setOut(helpers, project)} />
      {scene && <Button icon={History} label={t('marking.replay')} onClick={() => replay(scene)} />}
    </>
  );
}

/** A pupil's project, alive. Neither her file nor the teacher's own projects know of it. */
export function PupilsTable({ project, mark }: { project: Project; mark: Mark | undefined }): JSX.Element {
  const spare = useStudio().get(SpareStudio);
  const helpers = useHelpers();
  const [shown, setShown] = useState<Project>();
  const scene = useMemo(() => {
    const run = mark?.failedRun?.();
    return run && sceneOf(run, project);
  }, [mark, project]);

  // Not while rendering, when the studio's effects are put off.
  useLayoutEffect(() => {
    spare.setOut(helpers, project);
    setShown(project);
  }, [project]);
  useLayoutEffect(() => () => spare.setOut(helpers, { name: '', crickets: [blankCricket('')] }), []);
  return (
    <div class="pupil-table">
      <StudioContext.Provider value={spare.studio}>
        {shown === project && (
          <helpers.Show buttons={<Buttons spare={spare} project={project} scene={scene} />} />
        )}
      </StudioContext.Provider>
    </div>
  );
}
