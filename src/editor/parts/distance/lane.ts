import { SENSE } from '../../../parts/distance/part.ts';
import type { LaneView } from '../shared/lane/lane-view.ts';
import { sensorLane } from '../shared/lane/sensor-lane.ts';

export const lane: LaneView = sensorLane(SENSE.range);
