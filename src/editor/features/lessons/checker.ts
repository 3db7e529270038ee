import type { OpenProject } from '../../model/open-project.ts';
import type { Challenge } from './format/lesson.ts';
import type { Miss } from './format/try-challenge.ts';
import { doJob, type Job, type JobName, type Jobs } from './jobs.ts';

/**
 * A busy program takes seconds, so it is tried away from the page.
 * Returns the way to give up, after which `report` is not called.
 */
export function doAside<Name extends JobName>(
  job: Job<Name>,
  report: (result: Jobs[Name]['result']) => void,
): () => void {
  const worker = new Worker(new URL('./checker.worker.ts', import.meta.url), { type: 'module' });
  const listening = new AbortController();
  const stop = (): void => {
    listening.abort();
    worker.terminate();
  };
  const finish = (result: Jobs[Name]['result']): void => {
    stop();
    report(result);
  };
  const doHere = (event: Event): void => {
    event.preventDefault();
    finish(doJob(job));
  };
  worker.addEventListener('message', ({ data }) => finish(data.result), { signal: listening.signal });
  // The connection may have gone since the lesson began.
  worker.addEventListener('error', doHere, { signal: listening.signal });
  worker.postMessage(job);
  return stop;
}

/** Tries the open project against a challenge. */
export function checkProject(
  project: OpenProject,
  challenge: Challenge,
  report: (miss: Miss | undefined) => void,
): () => void {
  const { crickets, invention } = project.settled();
  const work = { crickets, invention, facing: project.setup.peek() };
  return doAside({ name: 'check', request: { challenge, work } }, report);
}
