import { Download, FileText, Image, Printer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_SOURCE_BYTES } from '../../../../language/limits.ts';
import { quote } from '../../../../language/quote.ts';
import { asLogo, logoSummary } from '../../../../project/as-logo.ts';
import type { LinkedLesson } from '../../../../project/lesson-link.ts';
import { someOf } from '../../../../project/listings.ts';
import type { CricketSetup, Project } from '../../../../project/project.ts';
import { usedSounds } from '../../../../project/sounds.ts';
import { pictureOfBlocks } from '../../../blocks/export-picture.ts';
import { t } from '../../../i18n/translate.ts';
import { AboutBoxes } from '../../../studio/About.tsx';
import { useStudio } from '../../../studio/context.ts';
import { download } from '../../../studio/download.ts';
import { HandInButton } from '../../../studio/HandInButton.tsx';
import { downloadToOpen, saveProjectFile } from '../../../studio/saving.ts';
import { Window } from '../../../studio/Window.tsx';
import { Button } from '../../../ui/buttons.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { ShareToPlay } from './ShareToPlay.tsx';

/** Names all that the open Cricket's `.logo` file leaves out of the project. */
function newsOfLogoFile(cricket: CricketSetup, project: Project): string {
  const { crickets, invention } = project;
  const { runs, comments } = logoSummary(cricket);
  const stacks = someOf(comments.map(quote));
  return [
    crickets.length > 1 && t('crickets.logoHasOne', { name: cricket.name }),
    invention && t('keeping.logoHasNoInvention'),
    usedSounds(project) && t('keeping.logoHasNoSounds'),
    runs && stacks && t('keeping.logoRuns', { stack: quote(runs) }),
    stacks && t('keeping.logoComments', { stacks }),
  ]
    .filter(Boolean)
    .join(' ');
}

export function ShareWindow({ lesson }: { readonly lesson?: LinkedLesson }): JSX.Element {
  const studio = useStudio();
  const project = studio.project.history.present.value;
  const [news, setNews] = useState('');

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
      <AboutBoxes />
      <ShareToPlay lesson={lesson} tell={setNews} />
      <section class="share-group">
        <h3>{t('share.toKeep')}</h3>
        <div class="project-actions">
          <HandInButton />
          <Button icon={Download} label={t('projects.saveFile')} onClick={() => saveProjectFile(studio)} />
          <Button
            icon={Printer}
            label={t(project.invention ? 'print.title' : 'print.blocksOnly')}
            onClick={print}
          />
          <Button icon={FileText} label={t('projects.saveLogo')} onClick={saveLogo} />
          <Button icon={Image} label={t('projects.savePicture')} onClick={() => void savePicture()} />
        </div>
      </section>
      <div class="share-news" role="status">
        {news && (
          <p>
            <Sentence text={news} />
          </p>
        )}
      </div>
    </Window>
  );
}
