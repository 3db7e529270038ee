import { type Signal, signal } from '@preact/signals';
import type { BackedUp } from '../../../project/file-format.ts';
import { type Draft, readAll, type Sitting, type Stored, write } from './database.ts';
import { clearJournal, readJournal, writeJournal } from './journal.ts';

/** Long enough to gather a burst of changes, and well inside a second. */
const SAVE_DELAY = 300;

export type StorageFault = 'full' | 'unavailable';

/** `randomUUID` is missing on a school's plain http server. */
function randomName(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}

export function beginSitting(from?: Pick<Stored, 'id' | 'text'>): Sitting {
  return { token: randomName(), id: from?.id ?? randomName(), base: from?.text };
}

/**
 * All the projects: those in storage, under those still waiting to be stored. A draft is let go only
 * once it is stored, so with storage slow, full or missing, the page still has everything.
 */
export class Shelf {
  readonly hasUnsaved: Signal<boolean> = signal(false);
  readonly fault: Signal<StorageFault | undefined> = signal(undefined);
  /** Changes whenever the list of projects may have. */
  readonly beat: Signal<number> = signal(0);
  /** The latest draft of each sitting, oldest sitting first. */
  private readonly waiting = new Map<string, Draft>();
  private known: readonly Stored[] = [];
  private count = 0;
  private timer: number | undefined;
  private flushing: Promise<void> | undefined;

  constructor(private readonly onFork: (sitting: Sitting, id: string) => void) {}

  /** Takes up what closed pages left unsaved. */
  recover(handedOver: readonly Draft[] = []): Promise<void> {
    for (const draft of [...readJournal(), ...handedOver]) this.waiting.set(draft.sitting.token, draft);
    return this.flush();
  }

  put(sitting: Sitting, contents: BackedUp): void {
    const { text, savedAt, isBinned } = contents;
    this.waiting.set(sitting.token, { text, savedAt, isBinned, sitting, number: ++this.count });
    this.hasUnsaved.value = true;
    this.beat.value = this.beat.peek() + 1;
    this.timer ??= window.setTimeout(() => void this.flush(), SAVE_DELAY);
  }

  /** What is not stored yet. */
  drafts(): Draft[] {
    return [...this.waiting.values()];
  }

  /** For a page that may be about to close. */
  saveNow(): void {
    for (const draft of this.waiting.values()) writeJournal(draft);
    void this.flush();
  }

  /** Newest first. */
  async list(): Promise<Stored[]> {
    // A draft that is stored during the reading would be missed by both looks if there were only one.
    const before = [...this.waiting.values()];
    this.known = await readAll().catch(() => this.known);
    return this.over(this.known, [...before, ...this.waiting.values()]);
  }

  /** What can be had without waiting for storage. */
  listNow(): Stored[] {
    return this.over(this.known, [...this.waiting.values()]);
  }

  private over(stored: readonly Stored[], drafts: readonly Draft[]): Stored[] {
    const byId = new Map(stored.map((entry) => [entry.id, entry]));
    for (const draft of drafts) byId.set(draft.sitting.id, { ...draft, id: draft.sitting.id });
    return [...byId.values()].sort((a, b) => b.savedAt - a.savedAt);
  }

  private flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.flushing ??= this.storeWaiting().finally(() => {
      this.flushing = undefined;
    });
    return this.flushing;
  }

  private async storeWaiting(): Promise<void> {
    try {
      for (let [draft] = this.waiting.values(); draft; [draft] = this.waiting.values()) {
        const { sitting } = draft;
        const id = await write(draft);
        clearJournal(draft);
        this.known = [...this.known.filter((entry) => entry.id !== id), { ...draft, id }];
        if (this.waiting.get(sitting.token) === draft) this.waiting.delete(sitting.token);
        if (id !== sitting.id) this.onFork(sitting, id);
      }
      this.fault.value = undefined;
    } catch (error) {
      this.fault.value =
        error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'unavailable';
    }
    this.hasUnsaved.value = this.waiting.size > 0;
  }
}
