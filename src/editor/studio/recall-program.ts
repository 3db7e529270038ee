import type { Memory, Wand } from '../../cricket/cricket.ts';
import { whensOf } from '../../language/program/reach.ts';
import type { Item } from '../../language/tree.ts';
import { isSendable } from '../../project/stacks-to-run.ts';
import { faultOf } from '../runtime/faults.ts';
import { jobForItem } from '../runtime/job.ts';
import type { LiveCricket } from '../runtime/live-cricket.ts';
import { compileRun } from '../runtime/runs.ts';
import type { Studio } from './studio.ts';

export function forBoth<From, To>(
  { first, second, whens }: Memory<From>,
  convert: (sent: From, wand: Wand) => To | undefined,
): Memory<To> {
  return {
    first: first === undefined ? undefined : convert(first, 'first'),
    second: second === undefined ? undefined : convert(second, 'second'),
    ...(whens !== undefined && { whens: convert(whens, 'first') }),
  };
}

/** Gives a Cricket that is new on the table the program that its project remembers, for its button to run. */
export function recallProgram({ project, runtime }: Studio, liveCricket: LiveCricket): void {
  const { source, wands } = liveCricket.setup.peek();
  const program = project.parse(source);
  const sent = forBoth(wands, (index) => {
    const item: Item | undefined = program.items[index];
    return isSendable(item) ? jobForItem(item, program) : undefined;
  });
  // A program of `when` stacks alone has no stack for a wand to be remembered by.
  const [when] = whensOf(program);
  const jobs = sent.first || sent.second || !when ? sent : { whens: jobForItem(when, program) };
  const ranTogether = wands.ranTogether ?? false;
  liveCricket.noteSent({ whens: sent.first ?? sent.second, ...jobs, ranTogether });
  const images = forBoth(jobs, (job, wand) => (faultOf(job) ? undefined : compileRun(job, wand).image));
  runtime.pacer.change(() => liveCricket.simulated.startAfresh({ ...images, ranTogether }));
}
