import { type Signal, signal } from '@preact/signals';
import { type IDBPDatabase, openDB } from 'idb';
import type { Studio } from '../../studio/studio.ts';
import { LessonProgress } from './progress.ts';

const STORE = 'files';

async function use(act: (database: IDBPDatabase) => Promise<unknown>): Promise<void> {
  const database = await openDB('katydid-lessons', 1, {
    upgrade: (made) => void made.createObjectStore(STORE),
  });
  await act(database).finally(() => database.close());
}

/** The texts of lessons that are too big for local storage, by the keys that their bookmarks hold. */
export class BigFiles {
  readonly texts: Signal<ReadonlyMap<string, string>> = signal(new Map());
  /** The keys that storage has been asked for and has answered, with a text or without. */
  readonly settled: Signal<ReadonlySet<string>> = signal(new Set());
  private readonly progress: LessonProgress;

  constructor(studio: Studio) {
    this.progress = studio.get(LessonProgress);
    const asked = new Set<string>();
    this.progress.bookmarks.subscribe(() => {
      for (const key of this.keysInUse()) if (!asked.has(key) && asked.add(key)) void this.load(key);
    });
  }

  /** Rejects if it could not be stored. It can be used until the page is closed all the same. */
  keep(key: string, text: string): Promise<void> {
    this.texts.value = new Map(this.texts.peek()).set(key, text);
    return use(async (database) => {
      // A lesson that was removed in this page may yet be put back.
      const wanted = [...this.keysInUse(), ...this.texts.peek().keys()];
      for (const old of await database.getAllKeys(STORE))
        if (!wanted.includes(String(old))) await database.delete(STORE, old);
      await database.put(STORE, text, key);
    });
  }

  private keysInUse(): string[] {
    return this.progress.bookmarks.peek().flatMap(({ bigFile }) => bigFile ?? []);
  }

  private async load(key: string): Promise<void> {
    if (!this.texts.peek().has(key))
      await use(async (database) => {
        const text: unknown = await database.get(STORE, key);
        if (typeof text === 'string') this.texts.value = new Map(this.texts.peek()).set(key, text);
      }).catch(() => undefined);
    this.settled.value = new Set(this.settled.peek()).add(key);
  }
}
