import { excessOf } from '../../../board/fit.ts';
import { UNO_HARDWARE } from '../../../board/uno/hardware.ts';
import { compileToStart } from '../../../compiler/compile.ts';
import { parseProgram } from '../../../language/program/program.ts';
import type { Project } from '../../../project/project.ts';
import { stacksToRun } from '../../../project/stacks-to-run.ts';
import { jobForItem } from '../../runtime/job.ts';

/** Whether each Cricket's stacks, with all that they call, have room on a real board, and it can have their parts. */
export function fitsBoard({ crickets }: Project): boolean {
  return crickets.every(({ source, wands, ports }) => {
    if (Object.values(ports).some((kind) => kind && !UNO_HARDWARE.parts.includes(kind))) return false;
    const program = parseProgram(source);
    const { first, second, whens } = stacksToRun(program, wands);
    const jobs = [first, second, whens].flatMap((item) => (item ? jobForItem(item, program) : []));
    const images = jobs.map(({ items, home }) => compileToStart(items, program, home).image);
    return !excessOf([...images, ...(images[0]?.whens ?? [])], UNO_HARDWARE.limits);
  });
}
