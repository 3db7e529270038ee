// A project's data is stored apart from its text, and is part of that text only in a file.
import { type BackedUp, readProject, writeProject } from '../../project/file-format.ts';
import type { Sitting, Stored } from '../model/storage/sitting.ts';
import type { Studio } from './studio.ts';

/** Stored projects, each with the whole text of its file. */
export function withData({ session }: Studio, entries: readonly Stored[]): Promise<Stored[]> {
  return Promise.all(
    entries.map(async (entry) => {
      const data = await session.runsOf(entry.id);
      const project = data.length > 0 && readProject(entry.text);
      return !project || 'cause' in project ? entry : { ...entry, text: writeProject({ ...project, data }) };
    }),
  );
}

/** Stores the text of a file as a new project. */
export function storeWithData({ session }: Studio, sitting: Sitting, entry: BackedUp): void {
  const project = readProject(entry.text);
  const data = 'cause' in project ? undefined : project.data;
  const text = 'cause' in project || !data ? entry.text : writeProject({ ...project, data: undefined });
  session.store.put(sitting, { ...entry, text });
  if (data) session.data.peek()?.add(sitting.id, data);
}
