import { AppWindow, Link, Presentation, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { personalMediaIn } from '../../../../project/personal-media.ts';
import { playablePage } from '../../../../project/playable-page.ts';
import type { Project } from '../../../../project/project.ts';
import { fitsInLink, type Opening, writeFragment } from '../../../../project/share-link.ts';
import { fetchModule } from '../../../browser/fetch-module.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { download } from '../../../studio/download.ts';
import { Button } from '../../../ui/buttons.tsx';

/** Mail programs and chat apps start to cut links at about this length. */
const LONG_LINK = 2000;
/** Hardly anything takes a longer one, and a photo or two makes one. */
const LONGEST_LINK = 64_000;

const loadPage = (): Promise<{ default: string }> => import('virtual:playable-page');

function linkTo(project: Project, opening: Opening): string {
  // Photos hardly pack at all, and trying at each letter of the instructions would be slow.
  const isHopeless = Object.values(project.invention?.pictures ?? {}).join().length > 2 * LONGEST_LINK;
  if (isHopeless || !fitsInLink(project)) return '';
  const link = location.href.replace(/#.*|$/, writeFragment(project, opening));
  return link.length > LONGEST_LINK ? '' : link;
}

function isOnThisComputerOnly({ protocol, hostname }: Location): boolean {
  return (
    protocol === 'file:' || /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname)
  );
}

/** The ways to let other people play a project: Show, a page and a link. */
export function ShareToPlay({ tell }: { tell(news: string): void }): JSX.Element {
  const { project: open, windows } = useStudio();
  const project = open.history.present.value;
  const [isShow, setShow] = useState(false);
  const [isKiosk, setKiosk] = useState(false);
  const opening = isKiosk ? 'kiosk' : isShow ? 'show' : 'editor';
  const link = useMemo(() => linkTo(project, opening), [project, opening]);
  const media = useMemo(() => personalMediaIn(project), [project]);
  const box = useRef<HTMLInputElement>(null);
  const isLocal = isOnThisComputerOnly(location);
  const localOnly = location.protocol === 'file:' ? t('about.linkFromDisk') : t('projects.localOnly');
  const linkHelp = t(opening === 'editor' ? 'projects.linkHelp' : `share.linkHelp.${opening}`);

  const copy = async (): Promise<void> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      tell(t('projects.linkCopied'));
    } catch {
      tell(t('projects.copyByHand'));
    }
  };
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
      {media && (
        <p class="share-warning">
          <TriangleAlert aria-hidden />
          {t(`share.holds.${media}`)}
        </p>
      )}
      <div class="project-actions">
        <Button
          look="primary"
          icon={Presentation}
          label={t('share.show')}
          onClick={() => (windows.shown.value = 'show')}
        />
        <Button icon={AppWindow} label={t('share.savePage')} onClick={() => void savePage()} />
      </div>
      {link && (
        <div class="share-link">
          <input
            ref={box}
            readOnly
            aria-label={t('projects.link')}
            value={link}
            onFocus={(event) => event.currentTarget.select()}
          />
          <Button icon={Link} label={t('projects.copyLink')} onClick={copy} />
        </div>
      )}
      <p class="aside">
        {link ? (isLocal ? localOnly : linkHelp) : t('keeping.tooBigForLink')}{' '}
        {link.length > LONG_LINK && t('projects.longLink')}
      </p>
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
