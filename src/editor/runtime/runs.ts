import { type Compiled, compile, compileToStart } from '../../compiler/compile.ts';
import type { Image } from '../../compiler/image.ts';
import type { RunningStack, RunningTrack, Track, Wand } from '../../cricket/cricket.ts';
import { WHEN_TRACKS } from '../../cricket/tracks.ts';
import type { JobNeed } from './devices.ts';
import { isQuestion, isWhen, type Job, type Spot, startsProgram, whensWith } from './job.ts';

export const WANDS: readonly Wand[] = ['first', 'second'];
/** Those whose progress is marked on the blocks and in the text. */
export const MARKED_TRACKS: readonly RunningTrack[] = [...WANDS, ...WHEN_TRACKS];

/** A job that was sent to a Cricket. */
export interface Run extends Compiled {
  readonly job: Job;
  readonly track: Track;
  /** The first device that it needs and that found no free port. */
  readonly misfit: JobNeed | undefined;
}

/** How far a run has got. */
export interface Progress {
  readonly run: Run;
  readonly spot: Spot | undefined;
  /** It has been stopped before that spot. */
  readonly isHeld: boolean;
}

const runs = new WeakMap<Image, Run>();

/** The job must have no fault. One that uses no variables may be given any `layout`. */
export function compileRun(job: Job, track: Track, misfit?: JobNeed, layout?: string): Run {
  const compiled = (startsProgram(job) ? compileToStart : compile)(job.items, job.program, job.home);
  const image = { ...compiled.image, layout: layout ?? compiled.image.layout };
  // A wand on a `when` only starts the watching, so the two wands' stacks run on.
  const run: Run = {
    ...compiled,
    image,
    job,
    track: isQuestion(job) || isWhen(job) ? 'aside' : track,
    misfit,
  };
  runs.set(run.image, run);
  whensWith(job).forEach((whenJob, at) => {
    const when = compiled.whens?.[at];
    if (when) runs.set(when.image, { ...when, job: whenJob, track: 'first', misfit: undefined });
  });
  return run;
}

/** Leads from what a Cricket reports back to the text. */
export function runOf(image: Image): Run | undefined {
  return runs.get(image);
}

/** Which badge a track's stack wears. */
export function badgeOf(track: RunningTrack): Wand | 'when' {
  return WANDS.find((wand) => wand === track) ?? 'when';
}

export function progressOf({ address, isHeld = false }: RunningStack, run: Run): Progress {
  return { run, isHeld, spot: isHeld ? run.blockStarts.get(address)?.site : run.sourceMap.get(address) };
}
