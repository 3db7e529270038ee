import * as v from 'valibot';
import type { DataRun } from './data.ts';

/** The last moment that a `Date` can show. */
const LATEST = 8.64e15;

const Whole = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LATEST));
export const TimesSchema = v.array(Whole);
export const TimesOfDaySchema = v.array(v.nullable(Whole));
export const ValuesSchema = v.array(
  v.nullable(v.pipe(v.number(), v.integer(), v.minValue(-32768), v.maxValue(32767))),
);
export const HeadingSchema = v.object({ name: v.string(), unit: v.optional(v.string()) });
/** All of a run but its columns and rows. */
export const RUN_FACTS = {
  number: Whole,
  cricket: v.string(),
  gaps: v.optional(v.array(Whole)),
  collectedBefore: v.optional(Whole),
  isPutAway: v.optional(v.boolean()),
};

function isConsistent({ times, timesOfDay, columns, gaps = [] }: DataRun): boolean {
  return (
    columns.length > 0 &&
    times.length > 0 &&
    [timesOfDay, ...columns.map(({ values }) => values)].every(({ length }) => length === times.length) &&
    times.every((time, row) => time >= (times[row - 1] ?? 0)) &&
    gaps.every((row) => row < times.length)
  );
}

export const DataSchema = v.array(
  v.pipe(
    v.object({
      ...RUN_FACTS,
      times: TimesSchema,
      timesOfDay: TimesOfDaySchema,
      columns: v.array(v.object({ ...HeadingSchema.entries, values: ValuesSchema })),
    }),
    v.check((run) => isConsistent(run)),
  ),
);
