import { lessonAfter } from '../../../project/lesson-link.ts';
import type { Project } from '../../../project/project.ts';
import { explainRefusal } from '../../../project/refusal-messages.ts';
import { isShareFragment, readFragment } from '../../../project/share-link.ts';
import { t } from '../../i18n/translate.ts';
import type { Studio } from '../../studio/studio.ts';

/** The project in the address, if there is one. The address is cleared, so that a reload makes no second copy. */
export function takeSharedProject({ notices }: Studio): Project | undefined {
  const { hash, pathname, search } = location;
  if (!isShareFragment(hash)) return undefined;
  const project = readFragment(hash);
  // Its lesson waits there until the project is open.
  window.history.replaceState(null, '', pathname + search + ('cause' in project ? '' : lessonAfter(hash)));
  notices.showAlert(
    'cause' in project
      ? t('projects.refusedLink', { reason: explainRefusal(project, t) })
      : t('projects.sharedCopy'),
  );
  return 'cause' in project ? undefined : project;
}
