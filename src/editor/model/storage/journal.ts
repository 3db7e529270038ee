import * as v from 'valibot';
import { attempt, storeLocally } from '../../browser/attempt.ts';
import { splitMedia } from './media.ts';
import { type Draft, holds, revisionOf, tokenOf } from './sitting.ts';

const PREFIX = 'katydid-draft:';

const DraftSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    sitting: v.object({
      token: v.string(),
      id: v.string(),
      seen: v.optional(v.array(v.string())),
      base: v.optional(v.string()),
    }),
    number: v.number(),
    text: v.string(),
    savedAt: v.number(),
    isBinned: v.boolean(),
    isIncidental: v.optional(v.boolean()),
  }),
);

/** A closing page gets no time to finish with IndexedDB, but local storage is written at once. */
export function writeJournal(draft: Draft): void {
  const write = (text: string): boolean =>
    storeLocally(PREFIX + draft.sitting.token, JSON.stringify({ ...draft, text }));
  // It has room for only a few megabytes. All but the newest pictures are in the database already.
  if (!write(draft.text)) write(splitMedia(draft.text).text);
}

function readEntry(key: string): Draft | undefined {
  const result = v.safeParse(
    DraftSchema,
    attempt(() => localStorage.getItem(key)),
  );
  return result.success ? result.output : undefined;
}

/** Takes out the drafts whose work is in these revisions. */
export function clearJournal(seen: readonly string[]): void {
  for (const key of seen.map((revision) => PREFIX + tokenOf(revision))) {
    const draft = readEntry(key);
    if (draft && holds(seen, revisionOf(draft))) attempt(() => localStorage.removeItem(key));
  }
}

/** Oldest first. */
export function readJournal(): Draft[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) ?? [];
  return keys.flatMap((key) => readEntry(key) ?? []).sort((a, b) => a.savedAt - b.savedAt);
}
