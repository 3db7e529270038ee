import { useComputed } from '@preact/signals';
import { WandSparkles } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Wand } from '../../cricket/cricket.ts';
import { isSendable } from '../../project/stacks-to-run.ts';
import { t } from '../i18n/translate.ts';
import { WANDS } from '../runtime/runs.ts';
import { useStudio } from './context.ts';
import type { Studio } from './studio.ts';

/** It need not be running: a tune is over in seconds. A stack that has been thrown away does not count. */
function hasRun({ project, runtime }: Studio, wand: Wand): boolean {
  const job = runtime.facing.value.lastRun.value[wand];
  return !!job && (!isSendable(job.own) || project.setup.value.wands[wand] !== undefined);
}

export function StartBoth(): JSX.Element | null {
  const studio = useStudio();
  const haveBothRun = useComputed(() => WANDS.every((wand) => hasRun(studio, wand)));
  if (!haveBothRun.value) return null;
  return (
    <button type="button" class="button start-both" onClick={() => void studio.runtime.runner.startBoth()}>
      <WandSparkles size={20} aria-hidden />
      {t('tools.running.startBoth')}
    </button>
  );
}
