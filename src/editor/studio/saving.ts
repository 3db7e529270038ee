import type { Project } from '../../project/project.ts';
import { writeProject } from '../../project/project-text.ts';
import { MAX_BACKUP_BYTES, MAX_PROJECT_BYTES, tooBig } from '../../project/refusal.ts';
import { fetchModule } from '../browser/fetch-module.ts';
import { t } from '../i18n/translate.ts';
import { download } from './download.ts';
import type { Studio } from './studio.ts';

const loadBackingUp = (): Promise<typeof import('./backing-up.ts')> => import('./backing-up.ts');

/** A file that is too big to open is still saved, since it may be the only copy. */
export function downloadToOpen(
  { notices }: Studio,
  name: string,
  ending: string,
  content: string,
  limit: number,
): void {
  const file = new Blob([content]);
  download(name, ending, file);
  if (file.size > limit)
    notices.showAlert(t('projects.tooBigToOpen', { megabytes: tooBig(limit).megabytes }));
}

/** The open project with its data, as a file has it. */
export async function wholeProject({ project, session }: Studio): Promise<Project> {
  return { ...project.settled(), data: await session.runsOf(session.openId.peek()) };
}

export async function saveProjectFile(studio: Studio): Promise<void> {
  const project = await wholeProject(studio);
  downloadToOpen(studio, project.name, 'katydid', writeProject(project), MAX_PROJECT_BYTES);
}

/** Its code comes with the deferred code, so it is at hand even if the network has gone by the time of a failure. */
export async function saveEverything(studio: Studio): Promise<void> {
  studio.project.settled();
  const files = await (await fetchModule(loadBackingUp)).backupFiles(studio);
  const name = t('projects.backupName', { day: new Date().toISOString().slice(0, 10) });
  files.forEach((file, index) => {
    const part = files.length > 1 ? ` (${index + 1}-${files.length})` : '';
    downloadToOpen(studio, name + part, 'katydid', file, MAX_BACKUP_BYTES);
  });
}
