import type { Fix as Mend } from '../../language/problems.ts';
import type { Saying } from '../model/notices.ts';
import type { Job, Spot } from './job.ts';

/** Something to say about a job. The view that is showing finds the place for it. */
export interface Remark extends Saying {
  readonly job: Job;
  readonly spot: Spot;
  /** An edit of the spot's text that would put things right. */
  readonly mend?: Mend;
}

/** Why a board did not take a program. It has a place of its own if one block is the cause. */
export type Refusal = Saying & Partial<Pick<Remark, 'job' | 'spot'>>;
