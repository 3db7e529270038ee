import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { shownToCurrentChild } from '../names.ts';
import { Database, readAll, write } from './database.ts';
import { clearJournal, readJournal, writeJournal } from './journal.ts';
import { type Draft, entryOf, holds, revisionOf, type Sitting, type Stored } from './sitting.ts';

/** Long enough to gather a burst of changes, and well inside a second. */
const SAVE_DELAY = 300;

export type StorageFault = 'full' | 'unavailable';

interface Waiting {
  readonly draft: Draft;
  /** Why its project's last try failed. */
  readonly fault?: StorageFault;
}

export interface Failure extends Stored {
  readonly fault: StorageFault;
}

export function faultOf(error: unknown): StorageFault {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'unavailable';
}

/**
 * All the projects: those in storage, under those still waiting to be stored. A draft is let go only
 * once it is stored, so with storage slow, full or missing, the page still has everything.
 */
export class ProjectStore {
  /** Storage has not answered for so long that nothing counts on it. */
  readonly isStalled: Signal<boolean> = signal(false);
  /** The projects that could not be stored. Those in the bin are no loss, and are left out. */
  readonly failures: ReadonlySignal<readonly Failure[]> = computed(() =>
    this.waiting.value.flatMap(({ draft, fault = this.isStalled.value && 'unavailable' }) =>
      fault && !draft.isBinned ? [{ ...entryOf(draft), fault }] : [],
    ),
  );
  /** Oldest first. It changes whenever the list of projects may have. */
  readonly waiting: Signal<readonly Waiting[]> = signal([]);
  readonly database = new Database();
  private known: readonly Stored[] = [];
  private count = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private flushing: Promise<void> | undefined;

  constructor(private readonly onFork: (sitting: Sitting, id: string) => void) {}

  statusOf(id: string): 'saved' | 'saving' | 'failed' {
    if (this.failures.value.some((failure) => failure.id === id)) return 'failed';
    return this.waiting.value.some(({ draft }) => draft.sitting.id === id) ? 'saving' : 'saved';
  }

  /** Takes up what closed pages left unsaved. */
  recover(): Promise<void> {
    for (const draft of readJournal()) this.enqueue(draft);
    return this.flush();
  }

  put(sitting: Sitting, { text, savedAt, isBinned, isIncidental }: Omit<Draft, 'sitting' | 'number'>): void {
    this.enqueue({ text, savedAt, isBinned, isIncidental, sitting, number: ++this.count });
    this.timer ??= setTimeout(() => void this.flush(), SAVE_DELAY);
  }

  /** Lets go of projects that have been taken out of storage. */
  forget(entries: readonly Stored[]): void {
    const seen = entries.flatMap((entry) => entry.seen);
    clearJournal(seen);
    this.known = this.known.filter(({ id }) => !entries.some((entry) => entry.id === id));
    this.waiting.value = this.waiting.peek().filter(({ draft }) => !holds(seen, revisionOf(draft)));
  }

  /** For a change to the list that is in no project's text, such as a new owner. */
  noteChange(): void {
    this.waiting.value = [...this.waiting.peek()];
  }

  /** What is not stored yet. */
  drafts(): Draft[] {
    return this.waiting.peek().map(({ draft }) => draft);
  }

  /** For a page that may be about to close. */
  saveNow(): void {
    for (const draft of this.drafts()) writeJournal(draft);
    void this.flush();
  }

  /** The projects of the child who is making, newest first. */
  async list(): Promise<Stored[]> {
    return shownToCurrentChild(await this.listAll());
  }

  /** What can be had without waiting for storage. */
  listNow(): Stored[] {
    return shownToCurrentChild(this.listAllNow());
  }

  /** Every child's. */
  async listAll(): Promise<Stored[]> {
    // A draft that is stored during the reading would be missed by both looks if there were only one.
    const before = this.drafts();
    this.known = await readAll(this.database).catch(() => this.known);
    return this.over([...before, ...this.drafts()]);
  }

  listAllNow(): Stored[] {
    return this.over(this.drafts());
  }

  /** Tries every draft once. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.flushing ??= this.storeWaiting().finally(() => {
      this.flushing = undefined;
    });
    return this.flushing;
  }

  private over(drafts: readonly Draft[]): Stored[] {
    const byId = new Map([...this.known, ...drafts.map(entryOf)].map((entry) => [entry.id, entry]));
    return [...byId.values()].sort((a, b) => b.savedAt - a.savedAt);
  }

  /** A draft replaces those that it grew from, so a state that did not fit is not tried for ever. */
  private enqueue(draft: Draft): void {
    const { seen } = entryOf(draft);
    const all = this.waiting.peek();
    const replaced = all.filter((each) => holds(seen, revisionOf(each.draft)));
    const isIncidental = draft.isIncidental && replaced.every((each) => each.draft.isIncidental);
    this.waiting.value = [
      ...all.filter((each) => !replaced.includes(each)),
      { draft: { ...draft, isIncidental }, fault: replaced[0]?.fault },
    ];
  }

  private async storeWaiting(): Promise<void> {
    const tried = new Set<Draft>();
    for (;;) {
      const draft = this.drafts().find((each) => !tried.has(each));
      if (!draft) break;
      tried.add(draft);
      const outcome = await write(this.database, draft).catch(faultOf);
      if (typeof outcome === 'string') this.noteFault(draft, outcome);
      else this.noteStored(draft, outcome);
    }
    this.isStalled.value = false;
  }

  private noteFault({ sitting }: Draft, fault: StorageFault): void {
    this.waiting.value = this.waiting
      .peek()
      .map((each) => (each.draft.sitting.token === sitting.token ? { ...each, fault } : each));
  }

  private noteStored(draft: Draft, stored: Stored): void {
    clearJournal(entryOf(draft).seen);
    this.known = [...this.known.filter(({ id }) => id !== stored.id), stored];
    this.waiting.value = this.waiting.peek().filter((each) => each.draft !== draft);
    if (stored.id !== draft.sitting.id) this.onFork(draft.sitting, stored.id);
  }
}
