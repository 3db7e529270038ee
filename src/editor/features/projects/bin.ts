import { readProject } from '../../../project/file-format.ts';
import { t } from '../../i18n/translate.ts';
import { erase, unerase } from '../../model/storage/erase.ts';
import { beginSitting, type Stored } from '../../model/storage/sitting.ts';
import { Collecting } from '../../studio/collecting.ts';
import { nameOf } from '../../studio/project-names.ts';
import type { Studio } from '../../studio/studio.ts';
import { newProject } from './actions.ts';

/** If it is the open one, opens another of these, or a new one. */
export function leaveProject(studio: Studio, id: string, entries: readonly Stored[]): void {
  const { session } = studio;
  if (id !== session.openId.peek()) return;
  if (!entries.some((other) => other.id !== id && !other.isBinned && session.openEntry(other, readProject)))
    newProject(studio);
}

/** Looks the project up again, since what the screen shows may be a save behind. */
async function setBinned(studio: Studio, id: string, isBinned: boolean): Promise<void> {
  const { store } = studio.session;
  const entries = await store.list();
  const entry = entries.find((stored) => stored.id === id);
  if (!entry) return;
  if (isBinned) leaveProject(studio, id, entries);
  store.put(beginSitting(entry), { ...entry, isBinned, isIncidental: true });
}

export function moveToBin(studio: Studio, entry: Stored): void {
  void setBinned(studio, entry.id, true);
  studio.notices.showAlert(t('projects.binned', { name: nameOf(entry.text) }), {
    label: t('projects.putBack'),
    act: () => void putBack(studio, entry),
  });
}

export function putBack(studio: Studio, { id }: Stored): Promise<void> {
  studio.notices.dismissAlert();
  return setBinned(studio, id, false);
}

/** Frees the room at once. The page holds on to what was there for as long as it offers Undo. */
export async function emptyBin(studio: Studio): Promise<void> {
  const { notices } = studio;
  const { store } = studio.session;
  await store.flush();
  const binned = (await store.list()).filter(({ isBinned }) => isBinned);
  const erased = await erase(store.database, binned).catch(() => undefined);
  store.forget(binned);

  const left = (await store.list()).filter(({ id }) => binned.some((entry) => entry.id === id));
  const gone = binned.flatMap(({ id }) => (left.some((entry) => entry.id === id) ? [] : id));
  const restoreData = await studio.get(Collecting).data.store.removeProjects(gone);
  void store.flush();
  const undo = async (): Promise<void> => {
    notices.dismissAlert();
    // If the room has been taken, they wait in the page, as any project does that cannot be stored.
    if (erased) await unerase(store.database, erased).catch(() => undefined);
    for (const entry of binned) store.put(beginSitting(entry), { ...entry, isIncidental: true });
    restoreData();
  };
  const count = gone.length;
  if (count === 0) notices.showAlert(t('keeping.cannotEmpty'));
  else
    notices.showAlert(t('keeping.emptied', { count }), {
      label: t('tools.undo'),
      act: () => void undo(),
    });
}
