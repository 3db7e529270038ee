import { computed } from '@preact/signals';
import { isNotice } from '../../cricket/events.ts';
import { t } from '../i18n/translate.ts';
import { Panes } from './panes.ts';
import type { Studio } from './studio.ts';

/** A report belongs on a block. One from a Cricket whose blocks are out of sight waits until they are shown. */
export function passOnReports(studio: Studio): void {
  const { notices, runtime } = studio;
  const { showsTable } = studio.get(Panes);
  const { runner } = runtime;
  // The Cricket whose program is on the screen.
  const inSight = computed(() => (showsTable.value ? undefined : runtime.facing.value));

  runtime.eachCricket((liveCricket) => {
    const { unseenTrouble } = liveCricket.indicators;
    return liveCricket.listen((event) => {
      if (event.type === 'power') unseenTrouble.value = undefined;
      if (liveCricket === inSight.peek()) runner.hear(event);
      else if (isNotice(event)) {
        unseenTrouble.value = event;
        notices.showToast(t('crickets.hasTrouble', { name: liveCricket.name.peek() }));
      }
    });
  });

  inSight.subscribe((liveCricket) => {
    // After the blocks have been drawn and the last Cricket's notes cleared.
    queueMicrotask(() => {
      const trouble = liveCricket?.indicators.unseenTrouble.peek();
      if (!liveCricket || !trouble || liveCricket !== inSight.peek()) return;
      liveCricket.indicators.unseenTrouble.value = undefined;
      runner.hear(trouble);
    });
  });
}
