import type { Challenge } from './format/lesson.ts';
import { type Review, type ReviewRequest, reviewChallenge } from './format/review.ts';
import { type Miss, tryChallenge, type Work } from './format/try-challenge.ts';

/** What the worker can be asked to do. */
export interface Jobs {
  check: { request: { readonly challenge: Challenge; readonly work: Work }; result: Miss | undefined };
  review: { request: ReviewRequest; result: Review };
}

export type JobName = keyof Jobs;

export interface Job<Name extends JobName = JobName> {
  readonly name: Name;
  readonly request: Jobs[Name]['request'];
}

const JOBS: { readonly [Name in JobName]: (request: Jobs[Name]['request']) => Jobs[Name]['result'] } = {
  check: ({ challenge, work }) => tryChallenge(challenge, work),
  review: reviewChallenge,
};

export function doJob<Name extends JobName>({ name, request }: Job<Name>): Jobs[Name]['result'] {
  return JOBS[name](request);
}
