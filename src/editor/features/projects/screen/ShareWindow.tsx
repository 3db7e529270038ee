import { Download, FileText, Image, Link, Printer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { MAX_SOURCE_BYTES } from '../../../../language/limits.ts';
import { quote } from '../../../../language/quote.ts';
import { asLogo, logoSummary } from '../../../../project/as-logo.ts';
import { someOf } from '../../../../project/listings.ts';
import type { CricketSetup, Project } from '../../../../project/project.ts';
import { fitsInLink, writeFragment } from '../../../../project/share-link.ts';
import { pictureOfBlocks } from '../../../blocks/export-picture.ts';
import { t } from '../../../i18n/translate.ts';
import { useStudio } from '../../../studio/context.ts';
import { download } from '../../../studio/download.ts';
import { downloadToOpen, saveProjectFile } from '../../../studio/saving.ts';
import { Window } from '../../../studio/Window.tsx';
import { Button } from '../../../ui/buttons.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';

/** Mail programs and chat apps start to cut links at about this length. */
const LONG_LINK = 2000;
/** Hardly anything takes a longer one, and a photo or two makes one. */
const LONGEST_LINK = 64_000;

function linkTo(project: Project): string {
  const link = fitsInLink(project) ? location.href.replace(/#.*|$/, writeFragment(project)) : '';
  return link.length > LONGEST_LINK ? '' : link;
}

function isOnThisComputerOnly({ protocol, hostname }: Location): boolean {
  return (
    protocol === 'file:' || /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname)
  );
}

/** Names all that the open Cricket's `.logo` file leaves out of the project. */
function newsOfLogoFile(cricket: CricketSetup, { crickets, invention }: Project): string {
  const { runs, comments } = logoSummary(cricket);
  const stacks = someOf(comments.map(quote));
  return [
    crickets.length > 1 && t('crickets.logoHasOne', { name: cricket.name }),
    invention && t('keeping.logoHasNoInvention'),
    runs && stacks && t('keeping.logoRuns', { stack: quote(runs) }),
    stacks && t('keeping.logoComments', { stacks }),
  ]
    .filter(Boolean)
    .join(' ');
}

export function ShareWindow(): JSX.Element {
  const studio = useStudio();
  const project = studio.project.history.present.value;
  const link = useMemo(() => linkTo(project), [project]);
  const box = useRef<HTMLInputElement>(null);
  const [news, setNews] = useState('');
  const isLocal = isOnThisComputerOnly(location);
  const localOnly = location.protocol === 'file:' ? t('about.linkFromDisk') : t('projects.localOnly');

  const copy = async (): Promise<void> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setNews(t('projects.linkCopied'));
    } catch {
      setNews(t('projects.copyByHand'));
    }
  };
  const savePicture = (): Promise<void> =>
    pictureOfBlocks(studio).then(
      (picture) => (picture ? download(project.name, 'png', picture) : setNews(t('projects.noPicture'))),
      () => setNews(t('projects.pictureFailed')),
    );
  const print = (): void => {
    if (project.invention) studio.windows.shown.value = 'print';
    else window.print();
  };
  const saveLogo = (): void => {
    const { name, crickets } = studio.project.settled();
    const cricket = studio.project.setup.peek();
    // At the command line, each of several files is a Cricket that is named after it.
    const title = crickets.length > 1 ? cricket.name : name;
    downloadToOpen(studio, title, 'logo', asLogo(cricket), MAX_SOURCE_BYTES);
    setNews(newsOfLogoFile(cricket, project));
  };

  return (
    <Window class="share" title={t('projects.share')}>
      <p>{link ? (isLocal ? localOnly : t('projects.linkHelp')) : t('keeping.tooBigForLink')}</p>
      <div class="project-actions">
        <Button
          look={isLocal || !link ? 'primary' : ''}
          icon={Download}
          label={t('projects.saveFile')}
          onClick={() => saveProjectFile(studio)}
        />
        <Button icon={FileText} label={t('projects.saveLogo')} onClick={saveLogo} />
        <Button icon={Image} label={t('projects.savePicture')} onClick={() => void savePicture()} />
        <Button
          icon={Printer}
          label={t(project.invention ? 'print.title' : 'print.blocksOnly')}
          onClick={print}
        />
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
          <Button look={isLocal ? '' : 'primary'} icon={Link} label={t('projects.copyLink')} onClick={copy} />
        </div>
      )}
      <p class="aside" role="status">
        <Sentence text={news || (link.length > LONG_LINK ? t('projects.longLink') : '')} />
      </p>
    </Window>
  );
}
