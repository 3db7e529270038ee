import * as v from 'valibot';
import { faultIn } from '../invention/format/faults.ts';
import { InventionSchema } from '../invention/format/schema.ts';
import { type Backup, backupIn } from './backup.ts';
import type { Project } from './project.ts';
import {
  damagedAt,
  readHeading,
  readUnchecked,
  type Unchecked,
  uncheckedIn,
  writeProject,
} from './project-text.ts';
import type { Refusal } from './refusal.ts';

export { writeBackups } from './backup.ts';
export { type BackedUp, FORMAT_VERSION, writeProject } from './project-text.ts';

const WithInvention = v.object({ invention: InventionSchema });

export type Contents = { readonly project: Project } | Backup | Refusal;

/** The project, if its invention makes sense. */
export function checked(read: Unchecked | Refusal): Project | Refusal {
  if ('cause' in read) return read;
  const { invention, ...project } = read;
  if (invention === undefined || invention === null) return project;
  const result = v.safeParse(WithInvention, { invention }, { abortEarly: true });
  if (!result.success) return damagedAt(result.issues[0]);
  return faultIn(result.output.invention, project.crickets[0].name) ?? { ...project, ...result.output };
}

/** Reads the text of a `.katydid` file: one project, or all of them. */
export function readContents(text: string): Contents {
  const file = readHeading(text);
  if ('cause' in file) return file;
  if (!file.isBackup) {
    const project = checked(uncheckedIn(file.json));
    return 'cause' in project ? project : { project };
  }
  return backupIn(file.json, textOfEntry);
}

export function readProject(text: string): Project | Refusal {
  return checked(readUnchecked(text));
}

function textOfEntry(entry: unknown): string {
  if (typeof entry === 'string') return entry;
  const text = JSON.stringify(entry) ?? '';
  const project = readProject(text);
  return 'cause' in project ? text : writeProject(project);
}
