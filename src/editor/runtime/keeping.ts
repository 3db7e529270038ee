// What a Cricket's button runs, and what its project remembers of that, are both decided here.
import type { Keeping } from '../../cricket/cricket.ts';
import { isWhen, type Job } from './job.ts';
import type { LiveCricket } from './live-cricket.ts';
import type { Feedback } from './runner.ts';
import { type Run, runOf } from './runs.ts';

/** Only a stack of the project becomes the Cricket's program. */
export function isTrial({ job }: Run): boolean {
  return !job.own;
}

/** Whether a job that was sent earlier came from the same stack as this one, edited since or not. */
export function isSameStack(earlier: Job, job: Job, feedback: Feedback): boolean {
  const [one, other] = [earlier, job].map((each) => feedback.renew(each)?.own?.span.start);
  return one !== undefined && one === other;
}

/** Ask before sending: a short stack is over by the time it has been delivered. */
export function keepingOf(run: Run, liveCricket: LiveCricket, feedback: Feedback): Keeping | undefined {
  const { job, track } = run;
  if (track === 'aside') return undefined;
  if (isTrial(run)) return 'trial';
  const sent = liveCricket.sent.peek();
  const otherWand = track === 'first' ? 'second' : 'first';
  const [before, other] = [sent[track], sent[otherWand]];
  if (!other) return undefined;
  const isBeside = liveCricket.link
    .running()
    .some((stack) => stack.track === otherWand && runOf(stack.image)?.job === other);
  const wasPaired = sent.ranTogether && before && isSameStack(before, job, feedback) && feedback.renew(other);
  return isBeside || wasPaired ? 'paired' : undefined;
}

export function noteRun({ job, track }: Run, liveCricket: LiveCricket, keeping: Keeping | undefined): void {
  if (isWhen(job)) liveCricket.noteSent({ whens: job });
  if (track === 'aside') return;
  if (keeping === 'trial') liveCricket.lastRun.value = { ...liveCricket.lastRun.peek(), [track]: job };
  else liveCricket.noteSent({ [track]: job, whens: job, ranTogether: keeping === 'paired' });
}
