import { RESTING_READINGS } from '../cricket/devices/sensor.ts';
import type { Cause } from './failure.ts';
import type { ScriptedInput } from './script.ts';

/** The last of one Cricket's inputs, up to and including a time, that changed anything. */
export function latestCause(inputs: readonly ScriptedInput[], until: number): Cause | undefined {
  const readings = new Map<string, number>();
  let latest: Cause | undefined;
  for (const { time, stimulus } of inputs.toSorted((a, b) => a.time - b.time)) {
    if (time > until) break;
    if (stimulus.type !== 'sensor') {
      latest = { time, stimulus };
      continue;
    }
    const sensor = `${stimulus.sensor} ${stimulus.port}`;
    const before = readings.get(sensor) ?? RESTING_READINGS[stimulus.sensor];
    readings.set(sensor, stimulus.reading);
    if (before !== stimulus.reading) latest = { time, stimulus, before };
  }
  return latest;
}
