import { batch } from '@preact/signals';
import { explain } from '../../language/messages.ts';
import { parseProgram } from '../../language/program.ts';
import { keyOf } from '../../language/spelling.ts';
import type { Item } from '../../language/tree.ts';
import { withCopyOf } from '../../project/copy-stack.ts';
import { blankCricket, type CricketSetup, MOST_CRICKETS } from '../../project/project.ts';
import { messages } from '../messages/index.ts';
import { settledProject } from '../projects/session.ts';
import { changeCricket, chosenCricket, crickets, history, identityOf, program } from '../projects/store.ts';
import { showToast } from '../shell/Toast.tsx';
import type { Bench } from '../table/bench.ts';

const text = messages.crickets;

function isTaken(name: string, except?: CricketSetup): boolean {
  return crickets.peek().some((each) => each !== except && keyOf(each.name) === keyOf(name));
}

function unusedName(): string {
  let number = crickets.peek().length + 1;
  while (isTaken(messages.shell.cricketName(number))) number++;
  return messages.shell.cricketName(number);
}

/** A blank one, or the twin of one that is there. */
export function addCricket(model?: Bench): void {
  const project = settledProject();
  if (project.crickets.length >= MOST_CRICKETS) {
    showToast(text.full(MOST_CRICKETS));
    return;
  }
  const name = unusedName();
  const cricket = model ? { ...model.setup.peek(), name } : blankCricket(name);
  batch(() => {
    history.record({ ...project, crickets: [...project.crickets, cricket] });
    chosenCricket.value = identityOf(cricket);
  });
  if (!model) showToast(text.added(name));
}

export function removeCricket(bench: Bench): void {
  const project = settledProject();
  const index = project.crickets.indexOf(bench.setup.peek());
  const [first, ...others] = project.crickets.toSpliced(index, 1);
  if (!first || index < 0) return;
  batch(() => {
    history.record({ ...project, crickets: [first, ...others] });
    chosenCricket.value = identityOf(project.crickets[index - 1] ?? first);
  });
  showToast(text.removed(bench.name.peek()));
}

export function renameCricket(bench: Bench, typed: string): void {
  // In a scenario's line, a colon ends a Cricket's name and a semicolon starts a comment.
  const name = typed.replace(/[:;：；\s]+/g, ' ').trim();
  if (isTaken(name, bench.setup.peek())) showToast(text.nameTaken(name));
  else if (name) changeCricket(bench.setup.peek(), { name });
}

/** Copies a stack of the Cricket that faces the Beamer. */
export function copyStackTo(bench: Bench, item: Item): void {
  const target = bench.setup.peek();
  const source = withCopyOf(item, program.peek(), target.source);
  const { limit } = parseProgram(source);
  if (!limit) changeCricket(target, { source });
  showToast(limit ? explain(limit.problem, messages.problems) : text.copiedTo(target.name));
}
