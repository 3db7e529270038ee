// This is the only part of marking that every visit loads.
import './comment.css';
import { MessageSquare, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { t } from '../../../i18n/translate.ts';
import { COMMENT_FORMAT, GivenComments } from '../../../model/given-comments.ts';
import { useStudio } from '../../../studio/context.ts';
import type { Studio } from '../../../studio/studio.ts';
import { IconButton } from '../../../ui/buttons.tsx';

const load = (): Promise<typeof import('./opening.ts')> => import('./opening.ts');

/** The teacher's comment on the open project. It covers nothing, in any view. */
export function TeachersComment(): JSX.Element | null {
  const studio = useStudio();
  const comments = studio.get(GivenComments);
  const id = studio.session.openId.value;
  const given = comments.about(id);
  if (!given) return null;
  const undo = (): void => {
    studio.notices.dismissAlert();
    comments.set(id, given);
  };
  const close = (): void => {
    comments.set(id, undefined);
    studio.notices.showAlert(t('comments.closed'), { label: t('tools.undo'), act: undo });
  };
  const title = t('comments.for', { name: given.to });
  return (
    <section class="teachers-comment" aria-label={title}>
      <MessageSquare aria-hidden />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long comment is scrolled with the keys. */}
      <div tabIndex={0}>
        <h2>{title}</h2>
        <p dir="auto">{given.comment}</p>
      </div>
      <IconButton icon={X} label={t('tools.close')} onClick={close} />
    </section>
  );
}

/** By its ending, or by its heading whatever it has been renamed to. */
export async function isCommentFile(file: File): Promise<boolean> {
  if (file.name.endsWith(`.${COMMENT_FORMAT}`)) return true;
  const start = (await file.slice(0, 128).text()).replaceAll('\0', '');
  return new RegExp(`"format"\\s*:\\s*"${COMMENT_FORMAT}"`).test(start);
}

/** Gives the reason if it cannot be opened. */
export function openCommentFile(studio: Studio, file: File): Promise<string | undefined> {
  return load().then(
    ({ openComment }) =>
      openComment(studio, file).catch(() => t('projects.unreadableFile', { name: file.name })),
    () => t('show.loadFailed'),
  );
}
