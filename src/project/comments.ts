// What a teacher has said about handed-in work, as the browser and Save all keep it.
import * as v from 'valibot';

export const FactsSchema = v.object({
  path: v.string(),
  child: v.string(),
  task: v.string(),
  folder: v.optional(v.string()),
  /** The file itself names the child. */
  isSigned: v.boolean(),
  /** Its id in the child's browser. */
  projectId: v.optional(v.string()),
  fingerprint: v.string(),
});

/** What a piece of work is known by when it comes again. */
export type Facts = Readonly<v.InferOutput<typeof FactsSchema>>;

export const NoteSchema = v.object({
  id: v.string(),
  /** Of the file that she was looking at. */
  facts: FactsSchema,
  comment: v.string(),
  /** Her own mark, in place of the test's. */
  mark: v.optional(v.picklist(['passed', 'failed'])),
});

/** What the teacher has said about one piece of work. It has the id of that work's card. */
export type Note = Readonly<v.InferOutput<typeof NoteSchema>>;

export const GivenSchema = v.object({ to: v.string(), comment: v.string() });

/** A comment that a child has opened beside her project. */
export type GivenComment = v.InferOutput<typeof GivenSchema>;
