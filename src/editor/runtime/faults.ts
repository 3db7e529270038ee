import { explain } from '../../language/messages.ts';
import { type Diagnostic, isError } from '../../language/problems.ts';
import type { Program } from '../../language/program/program.ts';
import { blockingErrors, emptySlotsIn } from '../../language/program/reach.ts';
import type { Span } from '../../language/span.ts';
import { isSendable } from '../../project/stacks-to-run.ts';
import { t } from '../i18n/translate.ts';
import { type Job, jobsStartedBy, wholeOf } from './job.ts';
import type { Remark } from './remark.ts';

/** Keeps a scrap's own offsets from being matched against the program's errors. */
const OUTSIDE: Span = { start: -1, end: -1 };

export function remarkOn(job: Job, program: Program, diagnostic: Diagnostic): Remark {
  const { problem, span, fix } = diagnostic;
  const tone = isError(diagnostic) ? 'error' : 'warning';
  return { job, spot: { program, span }, tone, text: explain(problem, t), mend: fix };
}

/** The first thing that keeps a job from running, or the `when` stacks that start with it. */
export function faultOf(job: Job): Remark | undefined {
  return jobsStartedBy(job).map(ownFaultOf).find(Boolean);
}

function ownFaultOf(job: Job): Remark | undefined {
  const { own, program, home, items } = job;
  const [ownError] = own ? blockingErrors(own, program) : [];
  if (ownError) return remarkOn(job, program, ownError);
  const refusal = refusalOf(job);
  if (refusal) return { job, spot: wholeOf(job), tone: 'tip', text: refusal };
  if (home === program) return undefined;

  const [scrapError] = [...home.diagnostics.filter(isError), ...emptySlotsIn(items)];
  if (scrapError) return remarkOn(job, home, scrapError);
  const [usedError] = items.flatMap((item) => blockingErrors({ ...item, span: OUTSIDE }, program));
  return usedError && remarkOn(job, program, usedError);
}

function refusalOf({ own, clicked }: Job): string | undefined {
  if (!own) return clicked?.isDefinition ? t('tools.dragOutFirst') : undefined;
  if (own.kind === 'procedure' && own.parameters.length > 0) {
    const call = [own.name.text, ...own.parameters.map(() => 10)].join(' ');
    return clicked
      ? t('tools.running.needsInputs', { name: own.name.text })
      : t('text.needsInputs', { name: own.name.text, call });
  }
  if (own.kind === 'stack' && !isSendable(own)) return t('tools.running.onlyComments');
  if (own.kind !== 'constants' && own.kind !== 'array' && own.kind !== 'columns') return undefined;
  return clicked ? t('tools.running.nothingToRun') : t('text.nothingToRun');
}
