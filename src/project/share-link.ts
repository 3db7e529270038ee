import { FORMAT_VERSION, readProject } from './file-format.ts';
import { formatVersionOf } from './format-version.ts';
import { canPack, pack, unpack } from './link-packing.ts';
import type { Project } from './project.ts';
import { writeForOthers } from './project-text.ts';
import type { Refusal } from './refusal.ts';

export function fitsInLink(project: Project): boolean {
  return canPack(writeForOthers(project));
}

/** Where a link opens. A Katydid that has no Show reads past this, and opens a copy. */
export type Opening = 'editor' | 'show' | 'kiosk';

export function writeFragment(project: Project, opening: Opening = 'editor'): string {
  const kind = opening === 'editor' ? 'project' : `project-${opening}`;
  return pack(kind, formatVersionOf({ ...project, data: undefined }), writeForOthers(project));
}

export function isShareFragment(fragment: string): boolean {
  return fragment.startsWith('#proj');
}

export function openingOf(fragment: string): Opening {
  if (!fragment.startsWith('#project-')) return 'editor';
  return fragment.startsWith('#project-k') ? 'kiosk' : 'show';
}

export function readFragment(fragment: string): Project | Refusal {
  const text = unpack(fragment, FORMAT_VERSION);
  return typeof text === 'string' ? readProject(text) : text;
}
