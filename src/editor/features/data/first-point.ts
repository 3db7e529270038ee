import { computed } from '@preact/signals';
import { Collecting } from '../../studio/collecting.ts';
import type { Studio } from '../../studio/studio.ts';
import { GraphOptions } from './graph-options.ts';

/** A panel that the child has open is left alone. The count on the tab then tells of the data. */
export function showFirstPoint(studio: Studio): void {
  const { arrivals } = studio.get(Collecting);
  computed(() => arrivals.value > 0).subscribe((hasCome) => {
    if (!hasCome || studio.dock.shownTab.peek()) return;
    studio.get(GraphOptions).source.value = 'collected';
    studio.dock.open('data');
  });
}
