import { RESTING_READINGS } from '../cricket/devices/sensor.ts';
import type { Cause } from './failure.ts';

/** Readings that go one way with no longer gap than this are one move of a slider. */
const LONGEST_PAUSE_IN_A_MOVE = 300;

/** Those of one Cricket's inputs that changed anything, in order. */
export function causesAmong(inputs: readonly Cause[]): Cause[] {
  const readings = new Map<string, { time: number; reading: number; from: number }>();
  return inputs
    .toSorted((a, b) => a.time - b.time)
    .flatMap(({ time, stimulus }): Cause[] => {
      if (stimulus.type !== 'sensor') return [{ time, stimulus }];
      const { sensor, port, reading } = stimulus;
      const resting = RESTING_READINGS[sensor];
      const last = readings.get(`${sensor} ${port}`) ?? { time, reading: resting, from: resting };
      if (reading === last.reading) return [];
      const goesOn =
        time - last.time <= LONGEST_PAUSE_IN_A_MOVE && reading < last.reading === last.reading < last.from;
      const before = goesOn ? last.from : last.reading;
      readings.set(`${sensor} ${port}`, { time, reading, from: before });
      return [{ time, stimulus, before }];
    });
}

export function latestCause(causes: readonly Cause[], until: number): Cause | undefined {
  return causes.findLast(({ time }) => time <= until);
}

/**
 * The input that a window waits for an answer to. A written window opens with it and a recorded one has it in the
 * middle, so what comes after the first, such as letting go of a button, is not it.
 */
export function causeOfWindow(causes: readonly Cause[], from: number, to: number): Cause | undefined {
  let at = causes.findIndex(({ time }) => time > 0 && time >= from && time <= (from + to) / 2);
  const first = causes[at];
  if (!first) return latestCause(causes, (from + to) / 2);
  const isSameMove = (next: Cause | undefined): boolean =>
    next?.before !== undefined && next.before === first.before && next.time <= to;
  while (isSameMove(causes[at + 1])) at++;
  return causes[at];
}
