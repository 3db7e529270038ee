import { MOST_CRICKETS } from '../../../project/project.ts';
import { t } from '../../i18n/translate.ts';
import { unusedName } from '../../studio/project-names.ts';
import type { Studio } from '../../studio/studio.ts';

function openTheOthers(studio: Studio): void {
  const { name, crickets, sounds } = studio.project.settled();
  const [first, ...others] = crickets.slice(MOST_CRICKETS);
  studio.notices.dismissAlert();
  if (first)
    studio.session.open({
      name: unusedName(studio, t('keeping.othersOf', { name })),
      crickets: [first, ...others],
      sounds,
    });
}

/** The command and the library take any number of Crickets, so a file may hold more than the room does. */
export function tellOfTooManyCrickets(studio: Studio): void {
  studio.project.openings.subscribe(() => {
    const { length } = studio.project.history.present.peek().crickets;
    if (length > MOST_CRICKETS)
      studio.notices.showAlert(t('keeping.tooManyCrickets', { count: length, most: MOST_CRICKETS }), {
        label: t('keeping.openOthers'),
        act: () => openTheOthers(studio),
      });
  });
}
