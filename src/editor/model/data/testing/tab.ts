import 'fake-indexeddb/auto';
import { IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { afterEach, beforeEach, vi } from 'vitest';
import { Collector } from '../collector.ts';
import { DataStore } from '../data-store.ts';
import { ProjectData } from '../project-data.ts';

/** Gives each test an empty browser, whose timers and date stand still. */
export function useEmptyStorage(): void {
  beforeEach(() => {
    const items: Record<string, string> = Object.create({
      getItem: (key: string) => items[key] ?? null,
      setItem: (key: string, value: string) => (items[key] = value),
      removeItem: (key: string) => delete items[key],
    });
    vi.stubGlobal('localStorage', items);
    vi.stubGlobal('indexedDB', new IDBFactory());
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  });
  afterEach(() => {
    vi.restoreAllMocks();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
}

/** Gives the way to make room again. */
export function fillStorage(): () => void {
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('No room', 'QuotaExceededError');
  });
  return () => put.mockRestore();
}

/** A page with one Cricket, as far as its data can tell. */
export class Tab {
  readonly others: Tab[] = [];
  readonly data: ProjectData = new ProjectData(
    new DataStore((records) => {
      for (const { data } of this.others) void data.hear(structuredClone(records));
    }),
  );
  readonly collector = new Collector(this.data, () => 'Cricket');
  private time = 0;

  static async open(project = 'p'): Promise<Tab> {
    const tab = new Tab();
    tab.data.open(project);
    await tab.data.loaded;
    return tab;
  }

  /** Each run's first column. */
  get values(): (number | null)[][] {
    return this.data.runs.map(({ columns }) => [...(columns[0]?.values ?? [])]);
  }

  /** A tenth of a second apart. */
  async collect(...values: number[]): Promise<void> {
    for (const value of values) {
      this.time += 100;
      this.collector.add({ time: this.time, timeOfDay: 5000 + this.time, column: '', value });
    }
    await Promise.resolve();
  }

  go(...values: number[]): Promise<void> {
    this.collector.beginGo();
    return this.collect(...values);
  }
}
