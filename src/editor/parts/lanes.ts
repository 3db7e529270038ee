import type { DeviceKind } from '../../language/kit.ts';
import { partOf } from '../../parts/index.ts';
import { byKind } from './shared/by-kind.ts';
import type { LaneView } from './shared/lane/lane-view.ts';
import { senseLane } from './shared/lane/sensor-lane.ts';

/** Found by their file name. If the registry imported them, they would be in the first load. */
const OWN_LANES: Partial<Record<DeviceKind, LaneView>> = byKind(
  import.meta.glob<LaneView>('./*/lane.ts', { eager: true, import: 'lane' }),
);

/** A sensor with no `lane.ts` gets a lane for each of its senses. */
export function laneViewsOf(kind: DeviceKind): readonly LaneView[] {
  const own = OWN_LANES[kind];
  return own ? [own] : (partOf(kind).senses ?? []).map(senseLane);
}
