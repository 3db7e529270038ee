import { layoutOf } from '../../compiler/compile.ts';
import type { Wand } from '../../cricket/cricket.ts';
import { fingerprintOf, whensOf } from '../../language/program/reach.ts';
import { t } from '../i18n/translate.ts';
import { type Job, jobForItem, wholeOf } from './job.ts';
import { WANDS } from './runs.ts';
import type { Runtime } from './runtime.ts';

/** The button runs what was last sent, and a child who has changed it expects the change. */
export function tellIfOutOfDate(runtime: Runtime): void {
  const { facing, runner } = runtime;
  const { feedback } = runner;
  const liveCricket = facing.peek();
  if (!liveCricket.simulated.isOn || liveCricket.link.running().length > 0) return;
  const sent = liveCricket.sent.peek();
  const { first, second, ranTogether } = sent;
  if (first && second && ranTogether && layoutOf(first.program) !== layoutOf(second.program)) {
    const act = (): void => {
      liveCricket.noteSent(sent);
      void runner.startBoth();
    };
    const fix = { label: t('tools.running.sendNew'), act };
    const text = t('tools.running.secondLeftOut');
    feedback.tell({ job: second, spot: wholeOf(second), tone: 'warning', text, fix });
    return;
  }
  const changed = sent.whens && changedWhen(runtime, sent.whens);
  if (changed) tellChanged(runtime, changed, sent.whens === second ? 'second' : 'first');
  for (const wand of ranTogether || !first ? WANDS : WANDS.slice(0, 1)) {
    const job = sent[wand] && feedback.renew(sent[wand]);
    if (job && job.fingerprint !== sent[wand]?.fingerprint) tellChanged(runtime, job, wand);
  }
}

function tellChanged({ runner }: Runtime, job: Job, wand: Wand): void {
  const act = (): void => void runner.run(() => runner.feedback.renew(job), wand);
  const fix = { label: t('tools.running.sendNew'), act };
  runner.feedback.tell({
    job,
    spot: wholeOf(job),
    tone: 'warning',
    text: t('tools.running.ranOldStack'),
    fix,
  });
}

/** A `when` that is not as it was when `sent` took them all along. For one that has gone, any stack that would tell the Cricket so. */
function changedWhen({ project, runner }: Runtime, sent: Job): Job | undefined {
  const now = project.program.peek();
  const old = whensOf(sent.program).map((when) => fingerprintOf(when, sent.program));
  const whens = whensOf(now).map((when) => jobForItem(when, now));
  const changed = whens.find(({ fingerprint }) => !old.includes(fingerprint));
  return changed ?? (whens.length === old.length ? undefined : (whens[0] ?? runner.feedback.renew(sent)));
}
