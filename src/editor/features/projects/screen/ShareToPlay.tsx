import { AppWindow, Presentation } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type LinkedLesson, writeLessonFragment } from '../../../../project/lesson-link.ts';
import { playablePage } from '../../../../project/playable-page.ts';
import type { Project } from '../../../../project/project.ts';
import type { Opening } from '../../../../project/share-link.ts';
import { fetchModule } from '../../../browser/fetch-module.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { download } from '../../../studio/download.ts';
import { fragmentOf, linkWith, MediaWarning, ShareLink } from '../../../studio/ShareLink.tsx';
import { Button } from '../../../ui/buttons.tsx';

const loadPage = (): Promise<{ default: string }> => import('virtual:playable-page');

function linkTo(project: Project, opening: Opening, lesson: LinkedLesson | undefined): string {
  const fragment = fragmentOf(project, opening);
  const hasLesson = fragment && lesson && opening === 'editor';
  return linkWith(hasLesson ? writeLessonFragment(lesson, fragment) : fragment);
}

interface ShareToPlayProps {
  /** The lesson whose card is showing. */
  readonly lesson?: LinkedLesson;
  tell(news: string): void;
}

/** The ways to let other people play a project: Show, a page and a link. */
export function ShareToPlay({ lesson, tell }: ShareToPlayProps): JSX.Element {
  const { project: open, session, windows } = useStudio();
  const project = open.history.present.value;
  const [isShow, setShow] = useState(false);
  const [isKiosk, setKiosk] = useState(false);
  const opening = isKiosk ? 'kiosk' : isShow ? 'show' : 'editor';
  const link = useMemo(() => linkTo(project, opening, lesson), [project, opening, lesson]);
  const linkHelp = t(opening === 'editor' ? 'projects.linkHelp' : `share.linkHelp.${opening}`);

  const savePage = (): Promise<void> =>
    fetchModule(loadPage).then(
      ({ default: emptyPage }) => {
        download(project.name, 'html', playablePage(emptyPage, project, isKiosk));
        tell(t('share.pageSaved'));
      },
      () => tell(t('about.stick.progress.failed')),
    );

  return (
    <section class="share-group">
      <h3>{t('share.toPlay')}</h3>
      <MediaWarning project={project} />
      <div class="project-actions">
        <Button
          look="primary"
          icon={Presentation}
          label={t('share.show')}
          onClick={() => (windows.shown.value = 'show')}
        />
        <Button icon={AppWindow} label={t('share.savePage')} onClick={() => void savePage()} />
      </div>
      <ShareLink link={link} help={linkHelp} tell={tell} />
      {!!session.data.value?.count && <p class="aside">{t('data.notInLink')}</p>}
      <div class="share-choices">
        {link && (
          <label>
            <input
              type="checkbox"
              checked={isShow || isKiosk}
              disabled={isKiosk}
              onChange={() => setShow(!isShow)}
            />
            {t('share.opensInShow')}
          </label>
        )}
        <label>
          <input type="checkbox" checked={isKiosk} onChange={() => setKiosk(!isKiosk)} />
          {t('share.kiosk')}
        </label>
      </div>
      {isKiosk && <p class="aside">{t('share.kioskHelp')}</p>}
    </section>
  );
}
