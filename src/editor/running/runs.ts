import { type Signal, signal } from '@preact/signals';
import { type Compiled, compile } from '../../compiler/compile.ts';
import type { Image } from '../../compiler/image.ts';
import type { Memory, Track, Wand } from '../../cricket/cricket.ts';
import type { Bench } from '../table/bench.ts';
import type { JobNeed } from './devices.ts';
import { isQuestion, type Job } from './job.ts';

export const WANDS: readonly Wand[] = ['first', 'second'];

/** A job that was sent to a Cricket. */
export interface Run extends Compiled {
  readonly job: Job;
  readonly track: Track;
  /** The first device that it needs and that found no free port. */
  readonly misfit: JobNeed | undefined;
}

const runs = new WeakMap<Image, Run>();
const sent = new WeakMap<Bench, Signal<Memory<Job>>>();

/** The job must have no fault. */
export function compileRun(job: Job, track: Track, misfit?: JobNeed): Run {
  const compiled = compile(job.items, job.program, job.home);
  const run: Run = { ...compiled, job, track: isQuestion(job) ? 'aside' : track, misfit };
  runs.set(run.image, run);
  return run;
}

/** Leads from what a Cricket reports back to the text. */
export function runOf(image: Image): Run | undefined {
  return runs.get(image);
}

/** The project's own stacks that the wands last sent it. Palette blocks, examples and typed lines leave this alone. */
export function sentTo(bench: Bench): Signal<Memory<Job>> {
  const memory = sent.get(bench) ?? signal({});
  sent.set(bench, memory);
  return memory;
}
