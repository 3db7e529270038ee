import type { Port } from '../shared/port.ts';
import type { ServoOutput } from './servo.ts';

/** Reads what `firmware/parts/servo.c` reports. One that has not been set has nothing to tell. */
export function readReport(port: Port, angle: number, isSet: number): ServoOutput | undefined {
  return isSet ? { type: 'servo', port, state: 'on', angle } : undefined;
}
