import { asLogo } from '../../../project/as-logo.ts';
import { writeBackup, writeProject } from '../../../project/file-format.ts';
import { fileNameFor } from '../../../project/file-name.ts';
import { messages } from '../../messages/index.ts';
import { settledProject } from '../session.ts';
import type { Stored } from '../storage/database.ts';
import { setup } from '../store.ts';

/** Safari reads the address some time after the click. */
const LINK_LIFE = 10_000;

export function download(name: string, ending: string, content: BlobPart): void {
  const link = document.createElement('a');
  // Any more exact type, and some browsers add an ending of their own to the name.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = fileNameFor(name, ending);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE);
}

export function saveProjectFile(): void {
  const project = settledProject();
  download(project.name, 'katydid', writeProject(project));
}

export function saveLogoFile(): void {
  const { name, crickets } = settledProject();
  // At the command line, each of several files is a Cricket that is named after it.
  download(crickets.length > 1 ? setup.peek().name : name, 'logo', asLogo(setup.peek()));
}

export function saveAllFile(entries: readonly Stored[]): void {
  download(
    messages.projects.backupName(new Date().toISOString().slice(0, 10)),
    'katydid',
    writeBackup(entries),
  );
}
