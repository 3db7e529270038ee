import { decodeText } from '../../../../project/decode-text.ts';
import { fileNameFor } from '../../../../project/file-name.ts';
import { openFile } from '../../../../project/open-file.ts';
import type { Project } from '../../../../project/project.ts';
import { readUnchecked, type Unchecked } from '../../../../project/project-text.ts';
import { MAX_BACKUP_BYTES, tooBig } from '../../../../project/refusal.ts';
import { t } from '../../../i18n/translate.ts';
import { GivenComments } from '../../../model/given-comments.ts';
import type { Stored } from '../../../model/storage/sitting.ts';
import { refusedFile } from '../../../studio/refused-file.ts';
import type { Studio } from '../../../studio/studio.ts';
import { readComment } from './comment-file.ts';

type Own = Unchecked & { readonly id: string };

function programsOf({ crickets }: Pick<Project, 'crickets'>): string {
  return JSON.stringify(crickets.map(({ source }) => source));
}

/**
 * The id of the project that became the handed-in `work`, however it has changed since. The latest comes first in
 * `entries`. `file` is all that is known of work that the teacher could not read.
 */
export function projectAbout(
  work: Project | undefined,
  file: string,
  entries: readonly Pick<Stored, 'id' | 'text'>[],
): string | undefined {
  const all = entries.flatMap(({ id, text }): Own[] => {
    const project = readUnchecked(text);
    return 'cause' in project ? [] : [{ ...project, id }];
  });
  if (!work) {
    const nameOf = ({ handIn, name }: Own): string =>
      fileNameFor(handIn ? `${handIn.by} - ${handIn.task}` : name, 'katydid');
    return all.find((own) => nameOf(own) === file)?.id;
  }
  const { handIn, name } = work;
  const isUnchanged = (own: Own): boolean => own.name === name && programsOf(own) === programsOf(work);
  if (handIn) {
    const alike = all.filter(
      (own) =>
        own.handIn?.by === handIn.by &&
        own.handIn.task === handIn.task &&
        own.handIn.project === handIn.project,
    );
    return (all.find(({ id }) => id === handIn.project) ?? alike.find(isUnchanged) ?? alike[0])?.id;
  }
  // A name that Katydid gave says nothing about which project it was.
  const isGiven = [t('projects.untitled'), t('shell.starterName')].some((given) => name.startsWith(given));
  const namesakes = all.filter((own) => own.name === name);
  return (all.find(isUnchanged) ?? (namesakes.length === 1 && !isGiven ? namesakes[0] : undefined))?.id;
}

/** Opens the child's own project as it is now, or else a copy of what she handed in. Gives the reason if it cannot. */
export async function openComment(studio: Studio, file: File): Promise<string | undefined> {
  if (file.size > MAX_BACKUP_BYTES) return refusedFile(file.name, tooBig(MAX_BACKUP_BYTES));
  const decoded = decodeText(new Uint8Array(await file.arrayBuffer()));
  const read = 'foreign' in decoded ? { cause: decoded.foreign } : readComment(decoded.text);
  if ('cause' in read) return refusedFile(file.name, read);

  const { session, notices } = studio;
  const contents = openFile(
    read.file,
    new TextEncoder().encode(read.work),
    t('shell.cricketName', { number: 1 }),
  );
  const work = 'project' in contents ? contents.project : undefined;
  studio.project.settled();
  const entries = (await session.store.list()).filter(({ isBinned }) => !isBinned);
  const id = projectAbout(work, read.file, entries);
  const isOpen = id !== undefined && (await session.openById(id));
  if (!isOpen && work) session.open(work);
  if (!isOpen) notices.showAlert(t(work ? 'comments.besideCopy' : 'comments.noProject', { name: read.file }));
  studio.get(GivenComments).set(session.openId.peek(), { to: read.to, comment: read.comment });
  return undefined;
}
