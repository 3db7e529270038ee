import { signal } from '@preact/signals-core';
import type { DataRun } from '../../../project/data.ts';
import type { DataStore } from './data-store.ts';
import type { DataRecord } from './records.ts';
import { Run } from './run.ts';

/** So that pressing Erase again and again, while points still come, does not lose the first lot. */
const ERASURES_KEPT = 10;

function takeInto(runs: Map<string, Run>, records: readonly DataRecord[]): Map<string, Run> {
  for (const record of records) {
    if (!runs.has(record.run) && !('page' in record.content)) runs.set(record.run, new Run(record.run));
    runs.get(record.run)?.take(record);
  }
  return runs;
}

function unerased(runs: Iterable<Run>): Run[] {
  return [...runs]
    .filter(({ erasure, count }) => !erasure && count > 0)
    .sort((a, b) => a.number - b.number || (a.id < b.id ? -1 : 1));
}

/** The open project's runs, which are stored as they change. An effect that reads any of them runs again when one does. */
export class ProjectData {
  /** Its stored runs have come, or cannot. */
  loaded: Promise<void> = Promise.resolve();
  /** Told if the open project's stored runs cannot be read. */
  onUnreadable: () => void = () => {};
  /** Empty while the project is not one that is stored. */
  private project = '';
  private all = new Map<string, Run>();
  private readonly unwritten = new Set<Run>();
  /** Erased runs that were taken out of storage to make room. The page can still bring them back. */
  private readonly dropped = new WeakSet<Run>();
  private readonly changes = signal(0);

  constructor(readonly store: DataStore) {
    store.faults.subscribe(() => this.makeRoom());
  }

  /** Oldest first. */
  get runs(): readonly Run[] {
    this.changes.value;
    return unerased(this.all.values());
  }

  get runsAndErased(): readonly Run[] {
    return [...this.all.values()];
  }

  get count(): number {
    return this.runs.reduce((sum, run) => sum + run.count, 0);
  }

  get canBringBack(): boolean {
    this.changes.value;
    return this.lastErasure > 0;
  }

  /** `brought` are the runs of a project that has come from a file. */
  open(project: string, brought: readonly DataRun[] = []): void {
    this.write();
    this.project = project;
    this.all = new Map();
    this.add(project, brought);
    this.loaded = this.load(project, this.all);
    this.noteChange();
  }

  /** Of any project. If storage `isStalled`, only what the page has. */
  async runsOf(project: string, isStalled = false): Promise<readonly Run[]> {
    if (project === this.project) {
      const { all, loaded } = this;
      if (!isStalled) await loaded;
      return unerased(all.values());
    }
    const records = isStalled ? this.store.waitingIn(project) : await this.read(project);
    return unerased(takeInto(new Map(), records).values());
  }

  /** Gives a project that is not open its runs. */
  add(project: string, runs: readonly DataRun[]): void {
    this.store.put(runs.flatMap((run) => Run.from(run).changedRecords(project)));
  }

  /** A project has been split in two, and each half has the data. If it is the open one, this tab goes on with `to`. */
  async fork(from: string, to: string, isOpen: boolean): Promise<void> {
    if (!isOpen) return this.add(to, await this.runsOf(from));
    const { all } = this;
    this.project = to;
    await this.loaded;
    for (const run of all.values()) run.forgetWritten();
    this.store.put([...all.values()].flatMap((run) => run.changedRecords(to)));
  }

  /** Takes in what another tab has stored. */
  async hear(records: readonly DataRecord[]): Promise<void> {
    await this.loaded;
    const ours = records.filter(({ project }) => project === this.project);
    takeInto(this.all, ours);
    if (ours.length > 0) this.noteChange();
  }

  begin(cricket: string): Run {
    const run = Object.assign(new Run(), { cricket, number: this.lastNumber(this.all.values()) + 1 });
    this.all.set(run.id, run);
    return run;
  }

  /** Call it after changing runs. Those of one stretch of the Cricket's time are stored together. */
  changed(runs: readonly Run[]): void {
    if (this.unwritten.size === 0) queueMicrotask(() => this.write());
    for (const run of runs) if (this.all.has(run.id) && !this.dropped.has(run)) this.unwritten.add(run);
    this.noteChange();
  }

  /** Until `bringBack`. */
  erase(runs: readonly Run[]): void {
    const erasure = this.lastErasure + 1;
    for (const run of runs) run.erasure = erasure;
    this.changed(runs);
    for (const run of this.all.values())
      if ((run.erasure ?? erasure) <= erasure - ERASURES_KEPT) this.discard(run);
    this.makeRoom();
  }

  /** Undoes the last `erase`. */
  bringBack(): void {
    const last = this.lastErasure;
    const runs = this.runsAndErased.filter(({ erasure }) => erasure === last);
    for (const run of runs) {
      run.erasure = undefined;
      this.dropped.delete(run);
      // This tab or another may have dropped it.
      run.forgetWritten();
    }
    this.changed(runs);
  }

  /** For good. */
  discard(run: Run): void {
    this.all.delete(run.id);
    this.drop(run);
  }

  /** True once all that the project has collected so far is on the disk. */
  async flush(): Promise<boolean> {
    const { project } = this;
    this.write();
    await this.store.flush();
    return project !== '' && !this.store.faults.peek().has(project);
  }

  private get lastErasure(): number {
    return this.runsAndErased.reduce((last, { erasure = 0 }) => Math.max(last, erasure), 0);
  }

  private lastNumber(runs: Iterable<Run>): number {
    return [...runs].reduce((last, { number }) => Math.max(last, number), 0);
  }

  private read(project: string): Promise<DataRecord[]> {
    return this.store.read(project).catch(() => {
      this.onUnreadable();
      return this.store.waitingIn(project);
    });
  }

  private async load(project: string, all: Map<string, Run>): Promise<void> {
    const records = project ? await this.read(project) : [];
    const stored = takeInto(
      new Map(),
      records.filter(({ run }) => !all.has(run)),
    );
    // Runs that began meanwhile come after them.
    const [early, last] = [[...all.values()], this.lastNumber(stored.values())];
    for (const run of early) run.number += last;
    for (const [id, run] of stored) all.set(id, run);
    this.changed(early);
  }

  private makeRoom(): void {
    if (![...this.store.faults.peek().values()].includes('full')) return;
    const erased = this.runsAndErased.filter((run) => run.erasure && !this.dropped.has(run));
    for (const run of erased) this.drop(run);
    if (erased.length > 0) void this.store.flush();
  }

  private drop(run: Run): void {
    this.dropped.add(run);
    this.unwritten.delete(run);
    if (run.wasWritten) void this.store.remove(this.project, run.id);
  }

  private write(): void {
    const records = [...this.unwritten].flatMap((run) => run.changedRecords(this.project));
    this.unwritten.clear();
    if (this.project) this.store.put(records);
  }

  private noteChange(): void {
    this.changes.value = this.changes.peek() + 1;
  }
}
