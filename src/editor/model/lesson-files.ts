import { Database } from './storage/database.ts';

const STORE = 'files';

const use: Database['use'] = (act) => new Database('katydid-lessons', [STORE]).useOnce(act);

/** The text of a lesson, by the key that its bookmarks hold. */
export async function readLessonFile(key: string): Promise<string | undefined> {
  const text: unknown = await use((database) => database.get(STORE, key)).catch(() => undefined);
  return typeof text === 'string' ? text : undefined;
}

/** Given `wanted`, it first makes room by taking out every text that is not among them. */
export function storeLessonFile(key: string, text: string, wanted?: () => readonly string[]): Promise<void> {
  return use(async (database) => {
    for (const old of await database.getAllKeys(STORE))
      if (wanted?.().includes(String(old)) === false) await database.delete(STORE, old);
    await database.put(STORE, text, key);
  });
}
