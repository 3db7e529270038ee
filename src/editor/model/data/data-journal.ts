// A closing page gets no time to finish with IndexedDB, but local storage is written at once.
import * as v from 'valibot';
import { attempt, storeLocally } from '../../browser/attempt.ts';
import { type DataRecord, keyOf, RecordSchema } from './records.ts';

const PREFIX = 'katydid-data:';
const EntrySchema = v.pipe(v.string(), v.parseJson(), RecordSchema);

/** False if it could not be written. */
export function writeEntry(record: DataRecord): boolean {
  return storeLocally(PREFIX + keyOf(record), JSON.stringify(record));
}

export function readEntry(key: string): DataRecord | undefined {
  const result = v.safeParse(
    EntrySchema,
    attempt(() => localStorage.getItem(PREFIX + key)),
  );
  return result.success ? result.output : undefined;
}

export function removeEntry(key: string): void {
  attempt(() => localStorage.removeItem(PREFIX + key));
}

/** Those that start in this way. */
export function entryKeys(start = ''): string[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  return keys.flatMap((key) => (key.startsWith(PREFIX + start) ? key.slice(PREFIX.length) : []));
}
