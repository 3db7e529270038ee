import { batch } from '@preact/signals';
import { t } from '../../../i18n/translate.ts';
import { identityOf } from '../../../model/identity.ts';
import { withCrickets } from '../../../model/placed-parts.ts';
import type { LiveCricket } from '../../../runtime/live-cricket.ts';
import { isCricketNameTaken } from '../../../studio/add-cricket.ts';
import type { Studio } from '../../../studio/studio.ts';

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
  if (isCricketNameTaken(studio, name, liveCricket.setup.peek()))
    studio.notices.showToast(t('crickets.nameTaken', { name }));
  else if (name) studio.project.changeCricket(liveCricket.setup.peek(), { name });
}
