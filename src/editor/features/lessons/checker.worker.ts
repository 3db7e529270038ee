import { doJob, type Job } from './jobs.ts';

addEventListener('message', ({ data }: MessageEvent<Job>) => postMessage({ result: doJob(data) }));
