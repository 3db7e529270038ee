import * as v from 'valibot';
import type { Refusal } from '../../../../project/refusal.ts';
import { attempt } from '../../../browser/attempt.ts';
import { COMMENT_FORMAT } from '../../../model/given-comments.ts';

const VERSION = 1;
export const LONGEST_COMMENT = 5000;

const HeadingSchema = v.object({ format: v.literal(COMMENT_FORMAT), version: v.number() });
const CommentSchema = v.object({
  /** The child's name. */
  to: v.string(),
  comment: v.string(),
  /** The name and the text of the file that she handed in. One that could not be read has no text. */
  file: v.string(),
  work: v.optional(v.string()),
});

/** It holds the work too, so that it can be read beside that on any computer. */
export type CommentFile = v.InferOutput<typeof CommentSchema>;

export function writeComment(comment: CommentFile): string {
  return `${JSON.stringify({ format: COMMENT_FORMAT, version: VERSION, ...comment }, null, 2)}\n`;
}

export function readComment(text: string): CommentFile | Refusal {
  if (text.trim() === '') return { cause: 'empty' };
  const json: unknown = attempt(() => JSON.parse(text));
  if (json === undefined) return { cause: /\}\s*$/.test(text) ? 'damaged' : 'cut-off' };
  if (!v.is(HeadingSchema, json)) return { cause: 'not-katydid' };
  if (json.version > VERSION) return { cause: 'newer', version: json.version };
  const result = v.safeParse(CommentSchema, json);
  return result.success
    ? result.output
    : { cause: 'damaged', where: v.getDotPath(result.issues[0]) ?? undefined };
}
