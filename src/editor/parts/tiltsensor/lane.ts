import { SLOPES } from '../../../parts/tiltsensor/tilt-sensor.ts';
import type { LaneView } from '../shared/lane/lane-view.ts';
import { sensorLane } from '../shared/lane/sensor-lane.ts';

export const lane: LaneView = sensorLane(SLOPES);
