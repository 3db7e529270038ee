import * as v from 'valibot';

/** Stands for a child's id in work that is nobody's in particular. */
export const NO_NAME = '';

export const ChildSchema = v.object({
  id: v.pipe(v.string(), v.regex(/^\w+$/)),
  name: v.string(),
  isRemoved: v.optional(v.boolean()),
});

/** One of the names on a shared computer. */
export type Child = Readonly<v.InferOutput<typeof ChildSchema>>;
