import * as v from 'valibot';

const StepNumber = v.pipe(v.number(), v.integer(), v.minValue(0));

export const BookmarkSchema = v.object({
  id: v.string(),
  /** The project that it works in. */
  project: v.string(),
  step: StepNumber,
  /** The challenges that have been met. */
  met: v.array(StepNumber),
  /** Its card is shown whenever its project is open. */
  isOpen: v.boolean(),
  /** Now or on any earlier go. */
  isFinished: v.boolean(),
  /** The text of a lesson that came from a file. */
  file: v.optional(v.string()),
  /** In place of `file`, the key of a text that is kept apart from local storage. */
  bigFile: v.optional(v.string()),
});

/** How far a child has got with one lesson. */
export type Bookmark = Readonly<v.InferOutput<typeof BookmarkSchema>>;
