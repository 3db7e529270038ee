import { batch } from '@preact/signals';
import type { Project } from '../../../project/project.ts';
import { Hearing } from '../../studio/hearing.ts';
import { recallProgram } from '../../studio/recall-program.ts';
import { passOnReports } from '../../studio/reports.ts';
import type { Studio } from '../../studio/studio.ts';
import { play } from './playing.ts';

const QUIET_TIME = 60_000;
const SIGNS_OF_LIFE = ['pointerdown', 'pointermove', 'pointerup', 'keydown', 'wheel', 'input'] as const;

/** A copy has new Crickets, so nothing that a visitor did to the old ones or their sensors is left. */
export function setOut({ project: open }: Studio, project: Project): void {
  const { crickets, ...rest } = project;
  batch(() => {
    open.history.reset({ ...rest, crickets: structuredClone(crickets) });
    open.openings.value++;
  });
}

export function keepKiosk(studio: Studio, project: Project): void {
  let timer: number | undefined;
  const wait = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      setOut(studio, project);
      play(studio);
      wait();
    }, QUIET_TIME);
  };
  for (const type of SIGNS_OF_LIFE) studio.listen(type, wait);
  // The browser's menu, and a file that is dropped, both lead away from the page.
  for (const type of ['contextmenu', 'dragover', 'drop'] as const)
    studio.listen(type, (event) => event.preventDefault());
  play(studio);
  wait();
}

/** Brings whatever is set out to life, in a studio that has no editor and stores nothing. */
export function connectVisit(studio: Studio): void {
  studio.runtime.eachCricket((liveCricket) => recallProgram(studio, liveCricket));
  studio.get(Hearing).connect();
  passOnReports(studio);
}
