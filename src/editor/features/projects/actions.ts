import { type BackedUp, readProject, writeProject } from '../../../project/file-format.ts';
import type { Project } from '../../../project/project.ts';
import { t } from '../../i18n/translate.ts';
import { blankProject } from '../../model/starter.ts';
import { beginSitting, type Stored } from '../../model/storage/sitting.ts';
import { renameOpenProject, unusedName } from '../../studio/project-names.ts';
import type { Studio } from '../../studio/studio.ts';

function stamped(project: Project): BackedUp {
  return { text: writeProject(project), savedAt: Date.now(), isBinned: false };
}

export function newProject(studio: Studio): void {
  studio.session.open(blankProject(unusedName(studio, t('projects.untitled'))));
}

export function renameProject(studio: Studio, entry: Stored, project: Project, typed: string): void {
  if (entry.id === studio.session.openId.peek()) renameOpenProject(studio, typed);
  else if (typed.trim())
    studio.session.store.put(beginSitting(entry), stamped({ ...project, name: typed.trim() }));
}

export async function copyProject(studio: Studio, { id }: Stored, project: Project): Promise<void> {
  const { session } = studio;
  const data = await session.runsOf(id);
  const name = unusedName(studio, t('projects.copyOf', { name: project.name }));
  const sitting = beginSitting();
  session.store.put(sitting, stamped({ ...project, name }));
  session.data.peek()?.add(sitting.id, data);
}

/** What it replaces becomes a version itself, and Undo brings it back too. */
export async function restoreVersion(
  { project, session }: Studio,
  id: string,
  version: Project,
): Promise<void> {
  project.settled();
  const entry = (await session.store.list()).find((stored) => stored.id === id);
  if (entry && session.openEntry(entry, readProject))
    project.history.record({ ...version, name: project.history.present.peek().name });
  else session.open(version, entry);
}
