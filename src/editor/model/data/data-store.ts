import { type Signal, signal } from '@preact/signals-core';
import * as v from 'valibot';
import { Database } from '../storage/database.ts';
import { faultOf, type StorageFault } from '../storage/project-store.ts';
import { entryKeys, readEntry, removeEntry, writeEntry } from './data-journal.ts';
import { type DataRecord, keyOf, prefixOf, RecordSchema } from './records.ts';

/** Local storage is small, and the projects' own journal needs it too. */
const MOST_IN_JOURNAL = 64;
const SAVE_DELAY = 1000;
const RETRY_DELAY = 30_000;

interface Waiting {
  readonly record: DataRecord;
  readonly isInJournal: boolean;
  /** The journal has an earlier form of it, and gets this one when the page goes out of sight. */
  readonly isPutOff?: boolean;
  /** Another page left it in the journal, and may have stored a later one since. */
  readonly isRescued?: boolean;
}

function rangeOf(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, `${prefix}\uffff`);
}

/**
 * Every project's collected data. A record goes into local storage at once, which a closing page cannot lose, and from
 * there into the database. It is let go only once it is stored, so with storage full the page still has everything.
 */
export class DataStore {
  /** Why each project's last try failed. */
  readonly faults: Signal<ReadonlyMap<string, StorageFault>> = signal(new Map());
  /** The projects with records that only this page has. */
  private readonly atRisk = signal<readonly string[]>([]);
  /** Of its own, since a new store would lock older copies of Katydid out of the projects' database. */
  private readonly database = new Database('katydid-data', ['records']);
  private readonly waiting = new Map<string, Waiting>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isHurrying = false;
  private isInSight = false;
  private queue: Promise<unknown> = Promise.resolve();

  /** `onPut` is for telling other tabs. */
  constructor(private readonly onPut: (records: readonly DataRecord[]) => void = () => {}) {}

  statusOf(project: string): 'saving' | 'failed' | undefined {
    if (this.faults.value.has(project)) return 'failed';
    return this.atRisk.value.includes(project) ? 'saving' : undefined;
  }

  get isAnyAtRisk(): boolean {
    return this.atRisk.peek().length > 0;
  }

  put(records: readonly DataRecord[]): void {
    if (records.length === 0) return;
    const added = records.filter((record) => !this.waiting.has(keyOf(record)));
    const fits = this.waiting.size + added.length <= MOST_IN_JOURNAL;
    for (const record of records) {
      // A quick logger changes its last page at every frame.
      const isPutOff = this.isInSight && !!this.waiting.get(keyOf(record))?.isInJournal;
      this.waiting.set(keyOf(record), {
        record,
        isPutOff,
        isInJournal: fits && (isPutOff || writeEntry(record)),
      });
    }
    this.noteRisk();
    this.onPut(records);
    const isFailing = records.every(({ project }) => this.faults.peek().has(project));
    if (this.isAnyAtRisk && !isFailing) this.hurry();
    else this.timer ??= setTimeout(() => void this.flush(), isFailing ? RETRY_DELAY : SAVE_DELAY);
  }

  /** A page that is in sight hears before it closes. One that is not may be ended without a word. */
  noteSight(isInSight: boolean): void {
    this.isInSight = isInSight;
    if (!isInSight)
      this.put([...this.waiting.values()].flatMap(({ record, isPutOff }) => (isPutOff ? [record] : [])));
  }

  /** In the order of their keys, with those that are waiting. It fails if storage cannot be read. */
  async read(project: string): Promise<DataRecord[]> {
    this.rescue();
    const prefix = prefixOf(project);
    // One that is stored during the reading would be missed by both looks if there were only one.
    const before = this.waitingIn(project);
    const values: unknown[] = await this.database.use((base) => base.getAll('records', rangeOf(prefix)));
    const stored = values.filter((value) => v.is(RecordSchema, value));
    const latest = new Map<string, DataRecord>();
    for (const record of [...stored, ...before, ...this.waitingIn(project)])
      if (record.revision >= (latest.get(keyOf(record))?.revision ?? 0)) latest.set(keyOf(record), record);
    return [...latest].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, record]) => record);
  }

  /** What can be had without storage. */
  waitingIn(project: string): DataRecord[] {
    return [...this.waiting.values()].flatMap(({ record }) => (record.project === project ? [record] : []));
  }

  /** For projects that have been erased for good. Gives the way to undo it. */
  async removeProjects(projects: readonly string[]): Promise<() => void> {
    const records = await Promise.all(projects.map((project) => this.read(project).catch(() => [])));
    for (const project of projects) void this.remove(project);
    await this.flush();
    return () => this.put(records.flat());
  }

  /** Takes a project's data, or one run of it, out of storage. */
  remove(project: string, run?: string): Promise<void> {
    const prefix = prefixOf(project, run);
    for (const key of this.waiting.keys()) if (key.startsWith(prefix)) this.waiting.delete(key);
    for (const key of entryKeys(prefix)) removeEntry(key);
    this.noteRisk();
    return this.inTurn(() =>
      this.database.use((base) => base.delete('records', rangeOf(prefix))).catch(() => {}),
    );
  }

  /** Tries all that is waiting once. When it is done, whatever has no fault is on the disk. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.inTurn(async () => {
      this.isHurrying = false;
      const faults = new Map<string, StorageFault>();
      for (const project of new Set([...this.waiting.values()].map(({ record }) => record.project)))
        await this.write(project).catch((error) => faults.set(project, faultOf(error)));
      if (faults.size > 0 || this.faults.peek().size > 0) this.faults.value = faults;
      this.noteRisk();
    });
  }

  private hurry(): void {
    if (this.isHurrying) return;
    this.isHurrying = true;
    void this.flush();
  }

  private inTurn(act: () => Promise<void>): Promise<void> {
    const acting = this.queue.then(act);
    this.queue = acting;
    return acting;
  }

  /** Takes up what other pages have not stored. */
  private rescue(): void {
    for (const key of entryKeys()) {
      const record = readEntry(key);
      if (!record || record.revision <= (this.waiting.get(key)?.record.revision ?? 0)) continue;
      this.waiting.set(key, { record, isInJournal: true, isRescued: true });
      this.hurry();
    }
  }

  private async write(project: string): Promise<void> {
    const batch = [...this.waiting].filter(([, { record }]) => record.project === project);
    await this.database.use(async (base) => {
      // A micro:bit is erased on the strength of this.
      const { store, done } = base.transaction('records', 'readwrite', { durability: 'strict' });
      const writes = batch.map(async ([key, { record, isRescued }]) => {
        const old: unknown = isRescued && (await store.get(key));
        if (!v.is(RecordSchema, old) || old.revision < record.revision) await store.put(record, key);
      });
      await Promise.all([...writes, done]);
    });
    // A tab that has opened meanwhile read their earlier forms.
    const putOff = batch.flatMap(([, { record, isPutOff }]) => (isPutOff ? [record] : []));
    if (putOff.length > 0) this.onPut(putOff);
    for (const [key, waiting] of batch) {
      if (this.waiting.get(key) === waiting) this.waiting.delete(key);
      if ((readEntry(key)?.revision ?? 0) <= waiting.record.revision) removeEntry(key);
    }
  }

  private noteRisk(): void {
    const all = [...this.waiting.values()].flatMap((each) => (each.isInJournal ? [] : each.record.project));
    const projects = [...new Set(all)];
    if (projects.join() !== this.atRisk.peek().join()) this.atRisk.value = projects;
  }
}
