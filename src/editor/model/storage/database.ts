import { type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import * as v from 'valibot';
import { keepMedia, referencesIn, splitMedia, sweepMedia, withMedia } from './media.ts';
import { type Draft, holds, revisionOf, type Stored, tokenOf } from './sitting.ts';
import { planVersions, type Version } from './versions.ts';

const MOST_VERSIONS = 50;
const VERSION_INTERVAL = 3 * 60_000;

const VersionSchema = v.object({
  text: v.string(),
  savedAt: v.pipe(v.number(), v.safeInteger(), v.minValue(0), v.maxValue(8e15)),
});
const RecordSchema = v.object({
  ...VersionSchema.entries,
  /** Of the last draft that held new work. */
  revision: v.string(),
  isBinned: v.boolean(),
  versionedAt: v.number(),
  beforeErasing: v.optional(VersionSchema),
});
type StoredRecord = v.InferOutput<typeof RecordSchema>;

/** Whatever is in a record that makes no sense is still offered as its text. */
export function recordFrom(value: unknown): StoredRecord {
  if (v.is(RecordSchema, value)) return value;
  const text = v.is(v.object({ text: v.string() }), value)
    ? value.text
    : typeof value === 'string'
      ? value
      : JSON.stringify(value);
  return { text: text ?? '', savedAt: 0, revision: 'damaged', isBinned: false, versionedAt: 0 };
}

function asStored({ text, savedAt, isBinned, revision }: StoredRecord, id: string): Stored {
  return { text, savedAt, isBinned, id, seen: [revision] };
}

export class Database {
  private connection: Promise<IDBPDatabase> | undefined;

  constructor(
    private readonly name = 'katydid',
    private readonly stores: readonly string[] = ['projects', 'versions'],
  ) {}

  /** Opens again after any failure, since a browser may close a connection at will. */
  async use<Result>(act: (connection: IDBPDatabase) => Promise<Result>): Promise<Result> {
    try {
      this.connection ??= openDB(this.name, 1, {
        upgrade: (database) => {
          for (const store of this.stores) database.createObjectStore(store);
        },
        blocking: (_from, _to, event) => (event.target as IDBDatabase).close(),
      });
      return await act(await this.connection);
    } catch (error) {
      this.connection = undefined;
      throw error;
    }
  }

  /** For one that is seldom needed, so that no connection is kept. */
  useOnce<Result>(act: (connection: IDBPDatabase) => Promise<Result>): Promise<Result> {
    return this.use((connection) => act(connection).finally(() => connection.close()));
  }
}

export function versionKeys(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id, 0], [id, Number.POSITIVE_INFINITY]);
}

export function readAll(database: Database): Promise<Stored[]> {
  return database.use(async (connection) => {
    const transaction = connection.transaction(['projects', 'versions']);
    const [projects, versions] = [transaction.objectStore('projects'), transaction.objectStore('versions')];
    const [keys, values] = await Promise.all([projects.getAllKeys(), projects.getAll()]);
    return Promise.all(
      keys.map((key, index) => withMedia(versions, asStored(recordFrom(values[index]), String(key)))),
    );
  });
}

/** Newest first. */
export function readVersions(database: Database, id: string): Promise<Version[]> {
  return database.use(async (connection) => {
    const { store } = connection.transaction('versions');
    const values: unknown[] = await store.getAll(versionKeys(id));
    const versions = values.filter((value) => v.is(VersionSchema, value)).reverse();
    return Promise.all(versions.map((version) => withMedia(store, version)));
  });
}

type Store<Name extends string> = IDBPObjectStore<unknown, string[], Name, 'readwrite'>;

/** Changes both stores in one transaction, so that a killed page leaves the last good copy. */
export function change<Result>(
  database: Database,
  act: (projects: Store<'projects'>, versions: Store<'versions'>) => Promise<Result>,
): Promise<Result> {
  return database.use(async (connection) => {
    const transaction = connection.transaction(['projects', 'versions'], 'readwrite');
    const acting = act(transaction.objectStore('projects'), transaction.objectStore('versions'));
    const [result] = await Promise.all([acting, transaction.done]);
    return result;
  });
}

/** False if it is the latest version already. */
async function addVersion(versions: Store<'versions'>, id: string, version: Version): Promise<boolean> {
  const keys = await versions.getAllKeys(versionKeys(id));
  const lastKey = keys.at(-1) as [string, number] | undefined;
  const latest: unknown = lastKey && (await versions.get(lastKey));
  if (v.is(VersionSchema, latest) && latest.text === version.text) return false;
  await versions.put(version, [id, (lastKey?.[1] ?? 0) + 1]);
  for (const key of keys.slice(0, 1 - MOST_VERSIONS)) await versions.delete(key);
  return true;
}

/**
 * Stores a draft, and gives the project as it then stands. If the project holds work that the draft's sitting
 * has not seen, the draft becomes a project of its own, under another id.
 */
export function write(database: Database, draft: Draft): Promise<Stored> {
  const { sitting, savedAt, isBinned, isIncidental } = draft;
  const { text, media } = splitMedia(draft.text);
  const isOurs = (record: StoredRecord): boolean => tokenOf(record.revision) === sitting.token;
  const mayReplace = (record: StoredRecord): boolean =>
    isOurs(record) || holds(sitting.seen ?? [], record.revision) || record.text === sitting.base;

  return change(database, async (projects, versions) => {
    const read = async (id: string): Promise<StoredRecord | undefined> => {
      const value: unknown = await projects.get(id);
      return value === undefined ? undefined : recordFrom(value);
    };
    let { id } = sitting;
    const whole = (record: StoredRecord): Promise<Stored> => withMedia(versions, asStored(record, id));
    let old = await read(id);
    if (old?.text === text && old.isBinned === isBinned) return whole(old);
    if (old && isIncidental && !mayReplace(old)) return whole(old);
    // The ids come from the token, so a draft that two tabs both rescue is split off only once.
    for (let split = 1; old && !mayReplace(old); split++) {
      id = split === 1 ? sitting.token : `${sitting.token}-${split}`;
      old = await read(id);
    }
    // Another tab may have rescued this draft, or a later one of its sitting.
    if (old && holds([old.revision], revisionOf(draft))) return whole(old);

    let record: StoredRecord = { text, savedAt, isBinned, versionedAt: savedAt, revision: revisionOf(draft) };
    if (old && isIncidental) {
      record = { ...old, text, savedAt, isBinned };
    } else if (old) {
      const isDue = !isOurs(old) || savedAt - old.versionedAt >= VERSION_INTERVAL;
      const { keep, beforeErasing } = planVersions(old, text, isDue);
      record = { ...record, beforeErasing, versionedAt: isDue ? savedAt : old.versionedAt };
      for (const version of keep) if (await addVersion(versions, id, version)) record.versionedAt = savedAt;
    }
    await keepMedia(versions, media);
    await projects.put(record, id);
    // Only the loss of an old version, or of a picture, can have left one unused.
    const mayHaveFreed =
      record.versionedAt !== old?.versionedAt || referencesIn(old.text).some((key) => !media.has(key));
    if (old && mayHaveFreed) await sweepMedia(projects, versions);
    return whole(record);
  });
}
