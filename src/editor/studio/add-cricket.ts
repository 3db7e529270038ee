import { batch } from '@preact/signals';
import { keyOf } from '../../language/spelling.ts';
import { blankCricket, type CricketSetup, MOST_CRICKETS } from '../../project/project.ts';
import { t } from '../i18n/translate.ts';
import { identityOf } from '../model/identity.ts';
import type { LiveCricket } from '../runtime/live-cricket.ts';
import type { Studio } from './studio.ts';

export function isCricketNameTaken({ project }: Studio, name: string, except?: CricketSetup): boolean {
  return project.crickets.peek().some((each) => each !== except && keyOf(each.name) === keyOf(name));
}

function unusedName(studio: Studio): string {
  let number = studio.project.crickets.peek().length + 1;
  while (isCricketNameTaken(studio, t('shell.cricketName', { number }))) number++;
  return t('shell.cricketName', { number });
}

/** A blank one, or the twin of one that is there. */
export function addCricket(studio: Studio, model?: LiveCricket, gesture?: object): void {
  const project = studio.project.settled();
  if (project.crickets.length >= MOST_CRICKETS) {
    studio.notices.showToast(t('crickets.full', { most: MOST_CRICKETS }));
    return;
  }
  const name = unusedName(studio);
  const cricket = model ? { ...model.setup.peek(), name } : blankCricket(name);
  batch(() => {
    studio.project.history.record({ ...project, crickets: [...project.crickets, cricket] }, gesture);
    studio.project.chosenCricket.value = identityOf(cricket);
  });
  if (!model) studio.notices.showToast(t('crickets.added', { name }));
}
