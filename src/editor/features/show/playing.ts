import { type RestartOptions, restartCrickets, stopCrickets } from '../../studio/restart.ts';
import type { Studio } from '../../studio/studio.ts';

/** From the very beginning and at the usual speed, whatever the editor was doing. False if it has said why it cannot. */
export function play(studio: Studio, onStart?: RestartOptions['onStart']): boolean {
  const { clock } = studio.runtime;
  clock.setSpeed('usual');
  clock.goOn();
  studio.notices.clearToast();
  return restartCrickets(studio, { seed: studio.runtime.freshSeed(), onStart });
}

export function stop(studio: Studio): void {
  stopCrickets(studio);
  studio.runtime.invention.putBack();
}

/** Show covers the blocks, so what is said beside one is also shown as a toast. Returns the way to stop. */
export function repeatRemarks({ notices, runtime: { runner } }: Studio): () => void {
  const { feedback } = runner;
  runner.feedback = {
    clear: () => feedback.clear(),
    renew: (job) => feedback.renew(job),
    showSent: (run) => feedback.showSent(run),
    tell: (remark) => {
      feedback.tell(remark);
      notices.showToast(remark.text);
    },
  };
  return () => {
    runner.feedback = feedback;
  };
}
