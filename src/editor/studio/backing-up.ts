import { type Progress, writeBackups } from '../../project/backup.ts';
import { MAX_BACKUP_BYTES } from '../../project/refusal.ts';
import { Bookmarks } from '../model/bookmarks.ts';
import { GivenComments } from '../model/given-comments.ts';
import { readLessonFile } from '../model/lesson-files.ts';
import { ownerOf, readNames } from '../model/names.ts';
import { Notes } from '../model/teachers-notes.ts';
import { withData } from './stored-data.ts';
import type { Studio } from './studio.ts';

/** The texts of the files that hold everything of every child. Storage that has stalled is not waited for. */
export async function backupFiles(studio: Studio): Promise<string[]> {
  const { store } = studio.session;
  const isStalled = store.isStalled.peek();
  const entries = await withData(studio, isStalled ? store.listAllNow() : await store.listAll());
  const progress: Progress[] = [];
  for (const { child, bookmark } of studio.get(Bookmarks).all.peek()) {
    const { bigFile, ...facts } = bookmark;
    const file = bigFile && !isStalled ? await readLessonFile(bigFile) : facts.file;
    if (file || !bigFile) progress.push({ ...facts, file, child: child || undefined });
  }
  return writeBackups(
    entries.map((entry) => ({
      ...entry,
      child: ownerOf(entry.id) || undefined,
      comment: studio.get(GivenComments).about(entry.id),
    })),
    (file) => new Blob([file]).size <= MAX_BACKUP_BYTES,
    { names: readNames(), progress, notes: [...studio.get(Notes).all.peek().values()] },
  );
}
