import type { OpenProject } from '../../model/open-project.ts';
import type { CheckRequest } from './checker.worker.ts';
import type { Challenge } from './format/lesson.ts';
import { type Miss, tryChallenge } from './format/try-challenge.ts';

/**
 * Tries the open project against a challenge. A busy program takes seconds, so it is done away from the page.
 * Returns the way to give up, after which `report` is not called.
 */
export function checkProject(
  project: OpenProject,
  challenge: Challenge,
  report: (miss: Miss | undefined) => void,
): () => void {
  const { crickets, invention } = project.settled();
  const request: CheckRequest = { challenge, work: { crickets, invention, facing: project.setup.peek() } };

  const worker = new Worker(new URL('./checker.worker.ts', import.meta.url), { type: 'module' });
  const listening = new AbortController();
  const stop = (): void => {
    listening.abort();
    worker.terminate();
  };
  const finish = (miss: Miss | undefined): void => {
    stop();
    report(miss);
  };
  const checkHere = (event: Event): void => {
    event.preventDefault();
    finish(tryChallenge(challenge, request.work));
  };
  worker.addEventListener('message', ({ data }: MessageEvent<{ miss?: Miss }>) => finish(data.miss), {
    signal: listening.signal,
  });
  // The connection may have gone since the lesson began.
  worker.addEventListener('error', checkHere, { signal: listening.signal });
  worker.postMessage(request);
  return stop;
}
