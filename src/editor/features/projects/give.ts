import { storeLocally } from '../../browser/attempt.ts';
import { t } from '../../i18n/translate.ts';
import { Bookmarks } from '../../model/bookmarks.ts';
import { GIVEN_PREFIX, ownerOf } from '../../model/names.ts';
import type { Stored } from '../../model/storage/sitting.ts';
import { nameOf } from '../../studio/project-names.ts';
import type { Studio } from '../../studio/studio.ts';
import { leaveProject } from './bin.ts';

/** Its id stays, and so its versions and data. Its lesson goes with it, unless she has begun that herself. */
async function setOwner(studio: Studio, id: string, child: string): Promise<boolean> {
  const { notices, session } = studio;
  const entries = await session.store.list();
  if (!storeLocally(GIVEN_PREFIX + id, child)) {
    notices.showAlert(t('names.notStored'));
    return false;
  }
  const bookmarks = studio.get(Bookmarks);
  for (const { child: giver, bookmark } of bookmarks.all.peek()) {
    if (bookmark.project !== id || bookmarks.of(child).some((own) => own.id === bookmark.id)) continue;
    if (bookmarks.keep(child, bookmark)) bookmarks.drop(giver, bookmark.id);
  }
  if (child !== session.child.peek()) leaveProject(studio, id, entries);
  session.store.noteChange();
  return true;
}

export async function giveProject(
  studio: Studio,
  { id, text }: Stored,
  child: string,
  name: string,
): Promise<void> {
  const { notices } = studio;
  const giver = ownerOf(id);
  if (!(await setOwner(studio, id, child))) return;
  notices.showAlert(t('names.given', { project: nameOf(text), name }), {
    label: t('tools.undo'),
    act() {
      notices.dismissAlert();
      void setOwner(studio, id, giver);
    },
  });
}
