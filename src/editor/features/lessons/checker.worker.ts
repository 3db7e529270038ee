import type { Challenge } from './format/lesson.ts';
import { tryChallenge, type Work } from './format/try-challenge.ts';

export interface CheckRequest {
  readonly challenge: Challenge;
  readonly work: Work;
}

addEventListener('message', ({ data }: MessageEvent<CheckRequest>) => {
  postMessage({ miss: tryChallenge(data.challenge, data.work) });
});
