import { partOf } from '../parts/index.ts';
import type { Cause } from './failure.ts';

/** Readings that go one way with no longer gap than this are one move of a slider. */
const LONGEST_PAUSE_IN_A_MOVE = 300;

/** Those of one Cricket's inputs that changed anything, in order. */
export function causesAmong(inputs: readonly Cause[]): Cause[] {
  const readings = new Map<string, { time: number; reading: number; from: number; began: number }>();
  return inputs
    .toSorted((a, b) => a.time - b.time)
    .flatMap(({ time, stimulus }): Cause[] => {
      // These only carry on what another input began.
      if (stimulus.type === 'drag' || stimulus.type === 'letgo' || stimulus.type === 'auto') return [];
      if (stimulus.type !== 'sensor') return [{ time, stimulus }];
      const { sensor, sense = 0, port, reading } = stimulus;
      const { range, resting = 0 } = partOf(sensor).senses?.[sense] ?? {};
      if (!range) return [{ time, stimulus }];
      const key = `${sensor} ${sense} ${port}`;
      const last = readings.get(key) ?? { time, reading: resting, from: resting, began: time };
      if (reading === last.reading) return [];
      const goesOn =
        time - last.time <= LONGEST_PAUSE_IN_A_MOVE && reading < last.reading === last.reading < last.from;
      const before = goesOn ? last.from : last.reading;
      const began = goesOn ? last.began : time;
      readings.set(key, { time, reading, from: before, began });
      return [{ time, stimulus, before, began }];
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

/** Such as two presses of one button, but not a press and letting go. */
function areAlike(one: Cause, other: Cause): boolean {
  const sortOf = ({ stimulus, before = 0 }: Cause): string =>
    stimulus.type === 'sensor'
      ? `${stimulus.sensor} ${stimulus.sense} ${stimulus.reading < before}`
      : stimulus.type;
  return sortOf(one) === sortOf(other);
}

/** Whether what happened at `time` answers another input like `cause`, and so is no early or late answer to this one. */
export function answersAnother(causes: readonly Cause[], cause: Cause, time: number): boolean {
  const latest = causes.findLast((each) => each.time <= time && areAlike(each, cause));
  return latest !== undefined && (latest.began ?? latest.time) !== (cause.began ?? cause.time);
}
