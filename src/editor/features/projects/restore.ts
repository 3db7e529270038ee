import { fingerprintOf } from '../../../invention/format/fingerprint.ts';
import type { BackedUpProject, Backup, Progress } from '../../../project/backup.ts';
import { type Child, NO_NAME } from '../../../project/child.ts';
import { readProject, writeProject } from '../../../project/file-format.ts';
import { t } from '../../i18n/translate.ts';
import { Bookmarks } from '../../model/bookmarks.ts';
import { GivenComments } from '../../model/given-comments.ts';
import { storeLessonFile } from '../../model/lesson-files.ts';
import { ownerOf } from '../../model/names.ts';
import { beginSitting, type Stored } from '../../model/storage/sitting.ts';
import { Notes } from '../../model/teachers-notes.ts';
import { Names, nameKey } from '../../studio/names.ts';
import { nameOf } from '../../studio/project-names.ts';
import { storeWithData, withData } from '../../studio/stored-data.ts';
import type { Studio } from '../../studio/studio.ts';

/** The same class list may have been pasted on both computers, which gave its names other ids. */
function sameChild(names: readonly Child[], { id, name, isRemoved }: Child): Child | undefined {
  return (
    names.find((each) => each.id === id) ??
    names.find((each) => !each.isRemoved === !isRemoved && nameKey(each.name) === nameKey(name))
  );
}

/** Gives its id here. One that differs from the child's own of that name comes in beside it. */
function restoreProject(
  studio: Studio,
  here: readonly Stored[],
  entry: BackedUpProject,
  child: string,
): { readonly id: string; readonly isNew: boolean } {
  const hers = here.filter(({ id }) => ownerOf(id) === child);
  const project = readProject(entry.text);
  const renamed =
    'cause' in project
      ? entry.text
      : writeProject({ ...project, name: t('projects.fromFile', { name: project.name }) });
  const known =
    here.find(({ id, text }) => id === entry.id && text === entry.text) ??
    hers.find(({ text }) => text === entry.text || text === renamed);
  if (known) return { id: known.id, isNew: false };

  const isNameTaken = !('cause' in project) && hers.some(({ text }) => nameOf(text) === project.name);
  const sitting = beginSitting(undefined, child);
  storeWithData(studio, sitting, {
    isBinned: entry.isBinned,
    savedAt: Math.round(Math.min(Math.max(0, entry.savedAt), Date.now())),
    text: isNameTaken ? renamed : entry.text,
  });
  return { id: sitting.id, isNew: true };
}

/** A lesson that she has begun here stays at its step, and only learns that it was finished. False if it could not be stored. */
async function restoreProgress(
  studio: Studio,
  { child = NO_NAME, file, ...facts }: Progress,
): Promise<boolean> {
  const bookmarks = studio.get(Bookmarks);
  const known = bookmarks.of(child).find(({ id }) => id === facts.id);
  if (known) return bookmarks.keep(child, { ...known, isFinished: known.isFinished || facts.isFinished });
  if (file === undefined) return bookmarks.keep(child, facts);
  // Apart from the bookmark, so that a class needs room for one copy.
  const bigFile = fingerprintOf(file);
  return storeLessonFile(bigFile, file).then(
    () => bookmarks.keep(child, { ...facts, bigFile }),
    () => bookmarks.keep(child, { ...facts, file }),
  );
}

/** Adds what is missing, and overwrites nothing. A file with no names goes to whoever is making. */
export async function restoreBackup(
  studio: Studio,
  { backup, names = [], progress = [], notes = [] }: Backup,
): Promise<string> {
  const { session } = studio;
  const list = studio.get(Names);
  const maker = session.child.peek();
  const newNames = names.filter((child) => !sameChild(list.all.peek(), child));
  const hasNames = newNames.length === 0 || list.change((all) => [...all, ...newNames]);
  const childHere = (id: string | undefined): string => {
    const child = names.find((each) => each.id === id);
    if (child) return sameChild(list.all.peek(), child)?.id ?? child.id;
    return id ?? (names.length > 0 ? NO_NAME : maker);
  };

  const here = await withData(studio, await session.store.listAll());
  const restored = backup.map((entry) => restoreProject(studio, here, entry, childHere(entry.child)));
  const comments = studio.get(GivenComments);
  restored.forEach(({ id }, index) => {
    const { comment } = backup[index] ?? {};
    if (comment && !comments.about(id)) comments.set(id, comment);
  });
  let isWhole = studio.get(Notes).restore(notes) && hasNames;
  for (const each of progress) {
    const project = restored[backup.findIndex(({ id }) => id === each.project)]?.id ?? each.project;
    if (!(await restoreProgress(studio, { ...each, project, child: childHere(each.child) }))) isWhole = false;
  }

  const added = restored.filter(({ isNew }) => isNew).length;
  const count = hasNames ? newNames.filter(({ isRemoved }) => !isRemoved).length : 0;
  return [
    count > 0 && t('names.added', { count }),
    added < backup.length
      ? t('projects.restoredSome', { added, known: backup.length - added })
      : t('projects.restored', { added }),
    !isWhole && t('names.notAllRestored'),
  ]
    .filter(Boolean)
    .join(' ');
}
