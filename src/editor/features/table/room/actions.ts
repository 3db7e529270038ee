import { batch } from '@preact/signals';
import { keyOf } from '../../../../language/spelling.ts';
import { blankCricket, type CricketSetup, MOST_CRICKETS } from '../../../../project/project.ts';
import { t } from '../../../i18n/translate.ts';
import { identityOf } from '../../../model/identity.ts';
import { withCrickets } from '../../../model/placed-parts.ts';
import type { LiveCricket } from '../../../runtime/live-cricket.ts';
import type { Studio } from '../../../studio/studio.ts';

function isTaken({ project }: Studio, name: string, except?: CricketSetup): boolean {
  return project.crickets.peek().some((each) => each !== except && keyOf(each.name) === keyOf(name));
}

function unusedName(studio: Studio): string {
  let number = studio.project.crickets.peek().length + 1;
  while (isTaken(studio, t('shell.cricketName', { number }))) number++;
  return t('shell.cricketName', { number });
}

/** A blank one, or the twin of one that is there. */
export function addCricket(studio: Studio, model?: LiveCricket): void {
  const project = studio.project.settled();
  if (project.crickets.length >= MOST_CRICKETS) {
    studio.notices.showToast(t('crickets.full', { most: MOST_CRICKETS }));
    return;
  }
  const name = unusedName(studio);
  const cricket = model ? { ...model.setup.peek(), name } : blankCricket(name);
  batch(() => {
    studio.project.history.record({ ...project, crickets: [...project.crickets, cricket] });
    studio.project.chosenCricket.value = identityOf(cricket);
  });
  if (!model) studio.notices.showToast(t('crickets.added', { name }));
}

export function removeCricket(studio: Studio, liveCricket: LiveCricket): void {
  const project = studio.project.settled();
  const index = project.crickets.indexOf(liveCricket.setup.peek());
  const [first, ...others] = project.crickets.toSpliced(index, 1);
  if (!first || index < 0) return;
  batch(() => {
    studio.project.history.record(withCrickets(project, [first, ...others]));
    studio.project.chosenCricket.value = identityOf(project.crickets[index - 1] ?? first);
  });
  studio.notices.showToast(t('crickets.removed', { name: liveCricket.name.peek() }));
}

export function renameCricket(studio: Studio, liveCricket: LiveCricket, typed: string): void {
  // In a scenario's line, a colon ends a Cricket's name and a semicolon starts a comment.
  const name = typed.replace(/[:;：；\s]+/g, ' ').trim();
  if (isTaken(studio, name, liveCricket.setup.peek()))
    studio.notices.showToast(t('crickets.nameTaken', { name }));
  else if (name) studio.project.changeCricket(liveCricket.setup.peek(), { name });
}
