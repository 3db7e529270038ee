import { parseProgram } from '../../../../language/program/program.ts';
import type { CricketSetup } from '../../../../project/project.ts';
import { isSendable } from '../../../../project/stacks-to-run.ts';

/** A Cricket with a teacher's answer. If that has two loose stacks, each wand has sent one. */
export function runningAll(cricket: CricketSetup, source: string): CricketSetup {
  const loose = parseProgram(source).items.flatMap((item, at) =>
    item.kind === 'stack' && isSendable(item) ? at : [],
  );
  const [first, second] = loose;
  return { ...cricket, source, wands: loose.length === 2 ? { first, second } : {} };
}
