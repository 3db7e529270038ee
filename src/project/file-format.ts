import * as v from 'valibot';
import { faultIn } from '../invention/format/faults.ts';
import { InventionSchema } from '../invention/format/schema.ts';
import { type Backup, backupIn } from './backup.ts';
import { DataSchema } from './data-schema.ts';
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

const CheckedLater = v.object({ invention: v.nullish(InventionSchema), data: v.nullish(DataSchema) });

export type Contents = { readonly project: Project } | Backup | Refusal;

/** The project, if its invention and its data make sense. */
export function checked(read: Unchecked | Refusal): Project | Refusal {
  if ('cause' in read) return read;
  const result = v.safeParse(CheckedLater, read, { abortEarly: true });
  if (!result.success) return damagedAt(result.issues[0]);
  const { invention, data } = result.output;
  const { invention: _invention, data: _data, ...rest } = read;
  const project = { ...rest, ...(invention && { invention }), ...(data?.length && { data }) };
  return (invention && faultIn(invention, project.crickets[0].name)) || project;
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
