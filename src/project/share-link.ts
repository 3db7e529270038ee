import { FORMAT_VERSION, readProject, writeProject } from './file-format.ts';
import { formatVersionOf } from './format-version.ts';
import { canPack, pack, unpack } from './link-packing.ts';
import type { Project } from './project.ts';
import type { Refusal } from './refusal.ts';

function onOneLine(project: Project): string {
  return JSON.stringify(JSON.parse(writeProject(project)));
}

export function fitsInLink(project: Project): boolean {
  return canPack(onOneLine(project));
}

/** Where a link opens. A Katydid that has no Show reads past this, and opens a copy. */
export type Opening = 'editor' | 'show' | 'kiosk';

export function writeFragment(project: Project, opening: Opening = 'editor'): string {
  const kind = opening === 'editor' ? 'project' : `project-${opening}`;
  return pack(kind, formatVersionOf(project), onOneLine(project));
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
