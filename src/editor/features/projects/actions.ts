import { type BackedUp, readProject, writeProject } from '../../../project/file-format.ts';
import type { Project } from '../../../project/project.ts';
import { t } from '../../i18n/translate.ts';
import { blankProject } from '../../model/starter.ts';
import { beginSitting, type Stored } from '../../model/storage/sitting.ts';
import { nameOf, renameOpenProject, unusedName } from '../../studio/project-names.ts';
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

export function copyProject(studio: Studio, project: Project): void {
  const name = unusedName(studio, t('projects.copyOf', { name: project.name }));
  studio.session.store.put(beginSitting(), stamped({ ...project, name }));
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

/** Adds what is missing. A project that differs from the one here comes in beside it. */
export async function restoreBackup({ session }: Studio, backup: readonly BackedUp[]): Promise<string> {
  const here = (await session.store.list()).map((entry) => entry.text);
  const known = new Set(here);
  const names = new Set(here.map(nameOf));
  let added = 0;
  for (const entry of backup) {
    const project = readProject(entry.text);
    const isNameTaken = !('cause' in project) && names.has(project.name);
    const restored = isNameTaken
      ? writeProject({ ...project, name: t('projects.fromFile', { name: project.name }) })
      : entry.text;
    if (known.has(entry.text) || known.has(restored)) continue;
    session.store.put(beginSitting(), {
      ...entry,
      savedAt: Math.round(Math.min(Math.max(0, entry.savedAt), Date.now())),
      text: restored,
    });
    added++;
  }
  return added < backup.length
    ? t('projects.restoredSome', { added, known: backup.length - added })
    : t('projects.restored', { added });
}
