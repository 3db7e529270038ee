// Pictures are stored apart from the texts that hold them, and once, however many projects and versions those are.
// They share the versions' store, since a new store would lock older copies of Katydid out of the database.
import { fingerprintOf } from '../../../invention/format/fingerprint.ts';

const DATA_URL = /(?<!\\)"data:\w+\/[\w-]+;base64,[A-Za-z0-9+/=]+"/g;
/** `JSON.stringify` never escapes a slash, so nothing that a child types can look like this. */
const REFERENCE = /"\\\/([\w-]+)"/g;

interface Readable {
  get(key: IDBValidKey): Promise<unknown>;
  getAll(range?: IDBKeyRange): Promise<unknown[]>;
}

interface Writable extends Readable {
  count(key: IDBValidKey): Promise<number>;
  getAllKeys(range: IDBKeyRange): Promise<IDBValidKey[]>;
  put(value: string, key: IDBValidKey): Promise<unknown>;
  delete(key: IDBValidKey): Promise<void>;
}

/** The text with a reference in place of each picture, and the pictures under their keys. */
export function splitMedia(whole: string): {
  readonly text: string;
  readonly media: ReadonlyMap<string, string>;
} {
  const media = new Map<string, string>();
  const text = whole.replace(DATA_URL, (quoted) => {
    const key = fingerprintOf(quoted);
    media.set(key, quoted);
    return `"\\/${key}"`;
  });
  return { text, media };
}

export function referencesIn(text: string): string[] {
  return [...text.matchAll(REFERENCE)].map(([, key = '']) => key);
}

export async function withMedia<Holder extends { readonly text: string }>(
  store: Readable,
  holder: Holder,
): Promise<Holder> {
  const media = new Map<string, unknown>();
  for (const key of referencesIn(holder.text)) media.set(key, await store.get(key));
  const text = holder.text.replace(REFERENCE, (_, key: string) => String(media.get(key) ?? '""'));
  return { ...holder, text };
}

export async function keepMedia(store: Writable, media: ReadonlyMap<string, string>): Promise<void> {
  for (const [key, quoted] of media) if ((await store.count(key)) === 0) await store.put(quoted, key);
}

/** Takes out the pictures that no project or version holds any more, and gives them. */
export async function sweepMedia(projects: Readable, versions: Writable): Promise<Map<string, string>> {
  // A picture's key is a string, and strings come before the arrays that are the versions' keys.
  const keys = (await versions.getAllKeys(IDBKeyRange.upperBound([], true))).map(String);
  const swept = new Map<string, string>();
  if (keys.length === 0) return swept;
  const holders = [...(await projects.getAll()), ...(await versions.getAll(IDBKeyRange.lowerBound([])))];
  const held = JSON.stringify(holders);
  for (const key of keys.filter((each) => !held.includes(each))) {
    swept.set(key, String(await versions.get(key)));
    await versions.delete(key);
  }
  return swept;
}
