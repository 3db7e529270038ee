import { type Signal, signal } from '@preact/signals';
import { Bookmarks } from '../../model/bookmarks.ts';
import { readLessonFile, storeLessonFile } from '../../model/lesson-files.ts';
import type { Studio } from '../../studio/studio.ts';

/** The texts of lessons that are too big for local storage, or that several children may share, by the keys that their bookmarks hold. */
export class BigFiles {
  readonly texts: Signal<ReadonlyMap<string, string>> = signal(new Map());
  /** The keys that storage has been asked for and has answered, with a text or without. */
  readonly settled: Signal<ReadonlySet<string>> = signal(new Set());
  private readonly bookmarks: Bookmarks;
  private readonly loads = new Map<string, Promise<void>>();

  constructor(studio: Studio) {
    this.bookmarks = studio.get(Bookmarks);
    this.bookmarks.all.subscribe(() => {
      for (const key of this.keysInUse()) if (!this.loads.has(key)) this.loads.set(key, this.load(key));
    });
  }

  async loaded(): Promise<void> {
    await Promise.all(this.loads.values());
  }

  /** For this page alone. */
  hold(key: string, text: string): void {
    this.texts.value = new Map(this.texts.peek()).set(key, text);
  }

  /** Rejects if it could not be stored. It can be used until the page is closed all the same. */
  keep(key: string, text: string): Promise<void> {
    this.hold(key, text);
    // A lesson that was removed in this page may yet be put back.
    return storeLessonFile(key, text, () => [...this.keysInUse(), ...this.texts.peek().keys()]);
  }

  /** By any child. */
  private keysInUse(): string[] {
    return this.bookmarks.all.peek().flatMap(({ bookmark }) => bookmark.bigFile ?? []);
  }

  private async load(key: string): Promise<void> {
    const text = this.texts.peek().has(key) ? undefined : await readLessonFile(key);
    if (text !== undefined) this.hold(key, text);
    this.settled.value = new Set(this.settled.peek()).add(key);
  }
}
