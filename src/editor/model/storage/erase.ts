import { change, type Database, recordFrom, versionKeys } from './database.ts';
import { keepMedia, sweepMedia } from './media.ts';
import { holds, type Stored } from './sitting.ts';

/** All that storage had of a project. */
interface ErasedProject {
  readonly id: string;
  readonly record: unknown;
  readonly versions: readonly (readonly [IDBValidKey, unknown])[];
}

export interface Erased {
  readonly projects: readonly ErasedProject[];
  /** The pictures that only they held. */
  readonly media: ReadonlyMap<string, string>;
}

/** Takes projects and their versions out of storage, but for any that another tab has worked on since. */
export function erase(database: Database, entries: readonly Stored[]): Promise<Erased> {
  return change(database, async (projects, versions) => {
    const erased: ErasedProject[] = [];
    for (const { id, seen } of entries) {
      const record: unknown = await projects.get(id);
      if (record === undefined || !holds(seen, recordFrom(record).revision)) continue;
      const range = versionKeys(id);
      const [keys, values] = await Promise.all([versions.getAllKeys(range), versions.getAll(range)]);
      erased.push({ id, record, versions: keys.map((key, index) => [key, values[index]]) });
      await Promise.all([projects.delete(id), versions.delete(range)]);
    }
    return { projects: erased, media: await sweepMedia(projects, versions) };
  });
}

export function unerase(database: Database, erased: Erased): Promise<void> {
  return change(database, async (projects, versions) => {
    await keepMedia(versions, erased.media);
    for (const { id, record, versions: earlier } of erased.projects) {
      // A tab that still had it open may have stored it again.
      if ((await projects.count(id)) > 0) continue;
      await projects.put(record, id);
      for (const [key, version] of earlier) await versions.put(version, key);
    }
  });
}
