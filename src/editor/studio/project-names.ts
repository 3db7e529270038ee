import { readUnchecked } from '../../project/project-text.ts';
import { withoutMarks } from '../i18n/direction.ts';
import { t } from '../i18n/translate.ts';
import type { Studio } from './studio.ts';

export function unusedName({ session }: Studio, wanted: string): string {
  const names = session.store.listNow().map((entry) => nameOf(entry.text));
  const plain = withoutMarks(wanted);
  let name = plain;
  for (let number = 2; names.includes(name); number++) name = `${plain} ${number}`;
  return name;
}

export function nameOf(projectText: string): string {
  const project = readUnchecked(projectText);
  return 'cause' in project ? t('projects.damaged') : project.name;
}

export function renameOpenProject(studio: Studio, typed: string): void {
  const project = studio.project.history.present.peek();
  const name = typed.trim();
  if (name && name !== project.name) studio.project.history.record({ ...project, name });
}
