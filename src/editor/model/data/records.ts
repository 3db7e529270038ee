// A run is stored as one record of its facts, and one for each page of its rows. So a new point rewrites only the last page.
import * as v from 'valibot';
import {
  HeadingSchema,
  RUN_FACTS,
  TimesOfDaySchema,
  TimesSchema,
  ValuesSchema,
} from '../../../project/data-schema.ts';

export const PAGE_ROWS = 256;

const BoardSchema = v.object({
  powerOn: v.number(),
  /** The board's clock at the first row. */
  origin: v.number(),
});
const TakenSchema = v.object({ count: v.number(), fingerprint: v.string() });
const FactsSchema = v.object({
  ...RUN_FACTS,
  columns: v.array(HeadingSchema),
  /** Which of the project's erasures took it, counting up. */
  erasure: v.optional(v.number()),
  board: v.optional(BoardSchema),
  taken: v.optional(TakenSchema),
});
const PageSchema = v.object({
  page: v.number(),
  times: TimesSchema,
  timesOfDay: TimesOfDaySchema,
  values: v.array(ValuesSchema),
});
export const RecordSchema = v.object({
  project: v.string(),
  run: v.string(),
  /** Counts the times that its run has been written. */
  revision: v.number(),
  content: v.union([FactsSchema, PageSchema]),
});

/** Where on a micro:bit's clock a run was. */
export type BoardPlace = v.InferOutput<typeof BoardSchema>;
/** The first points in a micro:bit, which have been stored and have yet to be erased from it. */
export type Taken = v.InferOutput<typeof TakenSchema>;
export type Facts = v.InferOutput<typeof FactsSchema>;
export type Page = v.InferOutput<typeof PageSchema>;
export type DataRecord = v.InferOutput<typeof RecordSchema>;

/** What the keys of a project's records start with, or those of one of its runs. */
export function prefixOf(project: string, run?: string): string {
  return run ? `${project}/${run}/` : `${project}/`;
}

/** In their order, a run's facts come first, and then its pages. */
export function keyOf({ project, run, content }: DataRecord): string {
  return prefixOf(project, run) + ('page' in content ? String(content.page).padStart(6, '0') : '');
}
