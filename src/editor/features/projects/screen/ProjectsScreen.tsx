import './screen.css';
import { Download, FolderOpen, GraduationCap, Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { IS_SINGLE_FILE } from '../../../browser/edition.ts';
import { t } from '../../../i18n/translate.ts';
import type { Stored } from '../../../model/storage/sitting.ts';
import { useStudio } from '../../../studio/context.ts';
import { nameOf } from '../../../studio/project-names.ts';
import { saveEverything } from '../../../studio/saving.ts';
import { Window } from '../../../studio/Window.tsx';
import { Button } from '../../../ui/buttons.tsx';
import { FileButton } from '../../../ui/FileButton.tsx';
import { AboutButtons, type AboutPage, AboutWindow } from '../about/AboutWindow.tsx';
import { newProject } from '../actions.ts';
import { emptyBin } from '../bin.ts';
import { type OtherFiles, openFiles } from '../opening.ts';
import { Persistence } from '../persistence.ts';
import { ProjectCard } from './ProjectCard.tsx';
import { Versions } from './Versions.tsx';

const KEPT_HERE = IS_SINGLE_FILE ? 'about.keptHere' : 'projects.keptHere';

/** What the page knows is shown at once, and what storage adds as soon as it answers. */
function useEntries(): readonly Stored[] {
  const { store } = useStudio().session;
  const [entries, setEntries] = useState(() => store.listNow());
  const waiting = store.waiting.value;
  useLayoutEffect(() => {
    let isWanted = true;
    setEntries(store.listNow());
    void store.list().then((fresh) => isWanted && setEntries(fresh));
    return () => {
      isWanted = false;
    };
  }, [waiting]);
  return entries;
}

interface ActionsProps {
  readonly binned: number;
  readonly otherFiles: OtherFiles;
  onBin(): void;
}

function Actions({ binned, otherFiles, onBin }: ActionsProps): JSX.Element {
  const studio = useStudio();
  const { windows } = studio;
  const openPicked = async (files: File[]): Promise<void> => {
    if (await openFiles(studio, files, otherFiles)) windows.close();
  };
  const create = (): void => {
    windows.leave();
    newProject(studio);
  };
  return (
    <div class="project-actions">
      <Button look="primary" icon={Plus} label={t('projects.new')} onClick={create} />
      <FileButton icon={FolderOpen} label={t('projects.openFile')} takes="files" onPick={openPicked} />
      <Button icon={Download} label={t('projects.saveAll')} onClick={() => void saveEverything(studio)} />
      <Button icon={Trash2} label={t('projects.bin', { number: binned })} onClick={onBin} />
      <Button icon={GraduationCap} label={t('teachers.title')} onClick={() => windows.openTeachers()} />
    </div>
  );
}

function Advice(): JSX.Element | null {
  const studio = useStudio();
  const { failures } = studio.session.store;
  if (failures.value.some(({ fault }) => fault === 'full')) return <p>{t('keeping.howToMakeRoom')}</p>;
  return studio.get(Persistence).mayBeCleared.value && failures.value.length === 0 ? (
    <p class="aside">{t('keeping.mayBeCleared')}</p>
  ) : null;
}

export function ProjectsScreen({ otherFiles }: { otherFiles: OtherFiles }): JSX.Element {
  const studio = useStudio();
  const entries = useEntries();
  const [page, setPage] = useState<'projects' | 'bin' | AboutPage | Stored>('projects');
  const onBack = page === 'projects' ? undefined : () => setPage('projects');
  if (page === 'stick' || page === 'licences') return <AboutWindow page={page} onBack={onBack} />;
  if (typeof page === 'object') {
    return (
      <Window class="projects" title={t('projects.versionsOf', { name: nameOf(page.text) })} onBack={onBack}>
        <Versions entry={page} />
      </Window>
    );
  }
  const isBin = page === 'bin';
  const shown = entries.filter(({ isBinned }) => isBinned === isBin);
  return (
    <Window class="projects" title={isBin ? t('projects.binTitle') : t('projects.title')} onBack={onBack}>
      {!isBin && (
        <Actions
          otherFiles={otherFiles}
          binned={entries.length - shown.length}
          onBin={() => setPage('bin')}
        />
      )}
      {isBin && shown.length > 0 && (
        <div class="project-actions">
          <Button icon={Trash2} label={t('keeping.emptyBin')} onClick={() => void emptyBin(studio)} />
        </div>
      )}
      {!isBin && <Advice />}
      <ul class="project-cards">
        {shown.map((entry) => (
          <ProjectCard key={entry.id} entry={entry} onVersions={() => setPage(entry)} />
        ))}
      </ul>
      <p class="aside">{isBin ? shown.length === 0 && t('projects.binIsEmpty') : t(KEPT_HERE)}</p>
      {!isBin && <AboutButtons onOpen={setPage} />}
    </Window>
  );
}
