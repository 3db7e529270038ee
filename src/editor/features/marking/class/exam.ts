import type { Project } from '../../../../project/project.ts';
import type { Failure } from '../../../../scenario/failure.ts';
import type { Explanation } from '../../../../scenario/failure-messages.ts';
import type { MarkedCricket, Verdict } from '../../../../scenario/marking.ts';
import type { Source } from '../../../../scenario/script.ts';
import type { Opened } from '../files/work.ts';

/** A file of `;;` lines, or a lesson. */
export interface Test extends Source {
  /** Which of a lesson's steps has the challenge, from 0. Without it, the last challenge is meant. */
  readonly step?: number;
}

/** The run in which a piece of work failed. */
export interface FailedRun {
  readonly room: readonly MarkedCricket[];
  /** The pupil's Crickets that take part, in the room's order. */
  readonly crickets: readonly Project['crickets'][number][];
  /** Absent if no one moment was wrong. The run is then shown whole. */
  readonly failure?: Failure;
}

/** Words are asked for when they are shown, since the page's language can change. */
export interface Mark {
  readonly score?: Verdict['score'];
  /** Absent if it passed. */
  reason?(): Explanation;
  failedRun?(): FailedRun | undefined;
}

/** Marking is done in a worker, so that no program can hold up the page. */
export interface Examiner<Reply = unknown> {
  startWorker(): Worker;
  requestFor(work: Opened): unknown;
  markOf(reply: Reply, work: Opened): Mark;
}

/** A test that has been read. */
export interface Exam {
  describe(): string;
  warnings(): string[];
  /** It can't be used, or would pass anything. */
  readonly isFaulty: boolean;
  /** Absent if it can't be used. */
  readonly examiner?: Examiner;
}

export function unusableExam(describe: () => string): Exam {
  return { describe, warnings: () => [], isFaulty: true };
}
